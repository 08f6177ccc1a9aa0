package io.github.pinchmap;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.binding.FollowingMaps;
import io.github.pinchmap.internal.binding.LayerTextures;
import io.github.pinchmap.internal.binding.Parameters;
import io.github.pinchmap.internal.binding.StretchOwner;
import io.github.pinchmap.internal.method.LayerUse;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.Placement;
import io.github.pinchmap.internal.method.Slot;
import io.github.pinchmap.internal.method.StretchDescription;
import io.github.pinchmap.internal.words.Escapes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a .j3m that draws a bake as {@link BakedTexture#applyTo} does, with no loader registered. */
public final class MaterialText {
    /** In the order of a slot's signals. */
    private static final List<String> DEFINITIONS = List.of(Pinchmaps.UNSHADED, Pinchmaps.LIGHTING, Pinchmaps.PBR);

    /** The engine splits a .j3m at these before it looks at quotes, and has no escapes. */
    private static final Pattern UNQUOTABLE = Pattern.compile("[;{}]|//|[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}]");

    private MaterialText() {}

    /**
     * The text of a material, to be saved as UTF-8. The bake is flipped, as {@link Pinchmaps#load} flips it.
     *
     * @param assetFolder where the bake's images lie in the game's assets, such as {@code Textures/Signs}; may be empty
     * @param definition {@link Pinchmaps#UNSHADED}, {@link Pinchmaps#LIGHTING} or {@link Pinchmaps#PBR}
     * @throws IllegalArgumentException with a remedy, if a .j3m cannot hold an image's path
     */
    public static String write(Descriptor descriptor, String assetFolder, String definition) {
        return write(descriptor, assetFolder, definition, "", "");
    }

    /** The same, for a picture with transparency: it blends, and what is clear hides nothing and casts no shadow. */
    public static String writeBlended(Descriptor descriptor, String assetFolder, String definition) {
        return write(
                descriptor,
                assetFolder,
                definition,
                "        AlphaDiscardThreshold : 0.02\n",
                "    Transparent On\n    AdditionalRenderState {\n        Blend Alpha\n    }\n");
    }

    private static String write(
            Descriptor descriptor, String assetFolder, String definition, String moreParameters, String moreBlocks) {
        if (!DEFINITIONS.contains(definition)) {
            throw new IllegalArgumentException(definition + " is not one of Pinchmap's three material definitions");
        }
        Layout layout = descriptor.layout();
        if (layout.kind() == Kind.DATA) {
            throw new IllegalArgumentException(
                    "these materials would read data as sRGB; use applyTo, or your own shader");
        }
        Slot slot = Slot.of(layout.kind());
        List<Slot.Signal> signals = slot.signals();
        Map<Layer, Size> sizes = new EnumMap<>(Layer.class);
        descriptor.files().forEach((layer, file) -> sizes.put(layer, file.size()));
        Map<String, Object> values = Parameters.ofSlot(
                layout,
                sizes,
                Placement.of(layout, true),
                signals.get(Math.min(DEFINITIONS.indexOf(definition), signals.size() - 1))
                        .parameter());
        values.putAll(FollowingMaps.savedValues(descriptor.files().keySet(), definition));
        values.putAll(Parameters.ofLowerMips(layout));
        if (descriptor.files().containsKey(Layer.STRETCH)) {
            values.putAll(Parameters.ofStretch(layout, Placement.of(layout, true)));
            values.put(StretchDescription.OWNERS, StretchOwner.of(slot).bit());
        }
        String folder = assetFolder.isEmpty() || assetFolder.endsWith("/") ? assetFolder : assetFolder + "/";
        StringBuilder text = new StringBuilder("Material Baked : " + definition + " {\n    MaterialParameters {\n");
        values.forEach((name, value) -> text.append("        " + name + " : ")
                .append(value instanceof Layer layer ? texture(descriptor, layer, folder) : plain(value))
                .append('\n'));
        return text.append(moreParameters + "    }\n" + moreBlocks + "}\n").toString();
    }

    private static Descriptor.ImageFile file(Descriptor descriptor, Layer layer) {
        return Objects.requireNonNull(descriptor.files().get(layer));
    }

    private static String texture(Descriptor descriptor, Layer layer, String folder) {
        LayerUse use = MethodDescription.of(descriptor.layout().method()).use(layer);
        return "Min" + LayerTextures.minFilter(use) + " Wrap" + LayerTextures.wrapMode(descriptor.layout()) + " "
                + quoted(folder + file(descriptor, layer).name());
    }

    private static String quoted(String path) {
        Matcher unquotable = UNQUOTABLE.matcher(path);
        if (unquotable.find()) {
            boolean printable = unquotable.group().matches("[;{}/]+");
            throw refusal(path, printable ? "'" + unquotable.group() + "'" : "a control character");
        }
        if (path.contains("\"") && path.contains("'")) {
            throw refusal(path, "both kinds of quotation mark");
        }
        return path.contains("\"") ? "'" + path + "'" : '"' + path + '"';
    }

    private static IllegalArgumentException refusal(String path, String what) {
        return new IllegalArgumentException("a .j3m cannot refer to " + Escapes.shown(path)
                + ", because the path holds " + what + "; rename the file or folder");
    }

    private static String plain(Object value) {
        if (value instanceof Vector4f vector) {
            return numbers(vector.x, vector.y, vector.z, vector.w);
        }
        if (value instanceof Vector3f vector) {
            return numbers(vector.x, vector.y, vector.z);
        }
        if (value instanceof ColorRGBA color) {
            return numbers(color.r, color.g, color.b, color.a);
        }
        return value instanceof Float number ? numbers(number) : value.toString();
    }

    /** Nine digits give back any float, and unlike {@link Float#toString} are the same on every JDK. */
    private static String numbers(Float... values) {
        return Arrays.stream(values)
                .map(value -> new BigDecimal(value).round(new MathContext(9)).stripTrailingZeros())
                .map(BigDecimal::toPlainString)
                .collect(Collectors.joining(" "));
    }
}
