package io.github.pinchmap.internal.method;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** All that the format, the loader, the materials and the baker's options need to know of one method. */
public interface MethodDescription {
    /** The description of a method. */
    static MethodDescription of(Method method) {
        return switch (method) {
            case PINCHMAP -> new PinchDescription();
            case SILMAP -> new SilmapDescription();
            case BILEVEL -> new BilevelDescription();
            case CURVES -> new CurvesDescription();
            case STRETCH -> new StretchDescription();
            case VECTOR -> new VectorDescription();
            case SHARPENED -> new SharpenedDescription();
        };
    }

    /** The methods whose descriptions pass a test, in their order. */
    static List<Method> where(Predicate<MethodDescription> test) {
        return Arrays.stream(Method.values())
                .filter(method -> test.test(of(method)))
                .collect(Collectors.toList());
    }

    /** The methods that the baker has, in their order. */
    static List<Method> baked() {
        return where(method -> method.input() != Input.TEXTURE);
    }

    /** What a message calls one of its bakes. */
    String title();

    /** What the method is for, in a line of the command line's help. */
    String summary();

    /** The first format version that has all that one of its bakes uses. */
    default int version(Layout layout) {
        return version();
    }

    /** The first format version that has it. */
    default int version() {
        return 1;
    }

    /** What its baker reads. */
    default Input input() {
        return Input.PICTURE;
    }

    /** The kinds of bake that it makes, and so the slots that it can fill. */
    default Set<Kind> kinds() {
        return EnumSet.of(Kind.COLOR, Kind.NORMAL);
    }

    /** Whether an option that not every method has applies to this one. */
    default boolean takes(MethodOption choice) {
        return choice == MethodOption.MASK || choice == MethodOption.HEIGHTS;
    }

    /** Whether the baker tries it when it is left to pick the method. */
    default boolean isAutomatic() {
        return true;
    }

    /** Whether the baker tries it on a raster picture when it is left to pick the method. */
    default boolean isForAnyPicture() {
        return isAutomatic() && input() == Input.PICTURE;
    }

    /** Whether a bake may bring its signal's mip level 1, as {@link LayerUse#FAR_SIGNAL}. */
    default boolean takesFarSignal() {
        return false;
    }

    /** About what a texel of its grid costs, for sizing a source to a budget. */
    default int usualBytesPerTexel() {
        return 8;
    }

    /** Its own images, with the grid layer first. */
    List<LayerUse> layers();

    /** The layers that every bake has. */
    default List<Layer> requiredLayers() {
        return List.copyOf(layers().stream().map(LayerUse::layer).collect(Collectors.toList()));
    }

    /** How a layer is used, whether it is required or not. */
    default LayerUse use(Layer layer) {
        for (LayerUse use : layers()) {
            if (use.layer() == layer) {
                return use;
            }
        }
        if (layer == Layer.FAR && takesFarSignal()) {
            return LayerUse.FAR_SIGNAL;
        }
        return layer == Layer.SIGNAL
                ? LayerUse.SIGNAL
                : FurtherMap.of(layer).map(FurtherMap::use).orElseGet(() -> LayerUse.data(layer, null));
    }

    /** Whether a layer is the lower mip levels of another, and so no texture of its own. */
    default boolean isLowerMips(Layer layer) {
        return use(layer).lowerMipsOf() != null;
    }

    /** Whether a layer is a game's own texture, in whatever file format and size that has. */
    default boolean isKept(Layer layer) {
        return false;
    }

    /** The bytes per texel of a bake's layer. */
    default int channels(Layout layout, Layer layer) {
        return use(layer).channels();
    }

    /** The settings that every bake has. */
    default List<Setting> settings() {
        return List.of();
    }

    /** The cells across and down that show the picture. */
    default Size cells(Content content) {
        return new Size(content.width(), content.height());
    }

    /** Throws {@link IllegalArgumentException} where the images' sizes do not go together. */
    default void check(Layout layout, Function<Layer, Size> sizes) {}

    /** Throws {@link IllegalArgumentException} where images that fit the layout hold what no baker writes. */
    default void checkImages(Layout layout, Map<Layer, Texels> images) {}

    /** What {@code info} says of a bake besides its layout, by name. */
    default Map<String, Number> figures(Bake bake) {
        return Map.of();
    }

    /** Its material parameters, but for the textures of its layers. */
    List<Parameter> parameters();

    /** The values that a bake gives its {@link Parameter.Role#BAKED baked} parameters. */
    default Map<String, Object> values(Layout layout, Set<Layer> layers) {
        return Map.of();
    }

    /** The {@link Parameter.Role#SHORTCUT shortcuts} that hold for a material as it stands. */
    default List<String> shortcuts(MaterialState material) {
        return List.of();
    }

    /** The GLSL that sets its {@link ShaderGlue#define} for a slot, where no parameter of its own does. */
    default String derivedDefines() {
        return "";
    }

    /** How the materials' shaders read a slot that it fills; empty if as an ordinary texture. */
    Optional<ShaderGlue> glue();
}
