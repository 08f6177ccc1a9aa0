package io.github.pinchmap;

import com.jme3.material.Material;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells a material what work its pinchmaps let it skip. The picture is the same either way. */
final class PinchShortcuts {
    private static final String SHARED = "SharedPinchMap";
    private static final String MATCHING = "SignalsMatchPinchMaps";
    static final List<String> PARAMETERS = List.of(SHARED, MATCHING);

    /** The loader makes the first, and the engine the second of a .j3m's or .j3o's texture. */
    private static final Set<Image.Format> READABLE = Set.of(Image.Format.RGBA8, Image.Format.ABGR8);

    private PinchShortcuts() {}

    static void update(Material material) {
        Texture color = material.getParamValue("PinchMap");
        Texture normal = material.getParamValue("NormalPinchMap");
        if ((color != null || normal != null)
                && material.getMaterialDef().getMaterialParam(MATCHING) != null
                && matches(material, Slot.COLOR, color)
                && matches(material, Slot.NORMAL, normal)) {
            material.setBoolean(MATCHING, true);
        }
        if (color != null
                && normal != null
                && material.getMaterialDef().getMaterialParam(SHARED) != null
                && same(material, Slot.COLOR.transformParameter(), Slot.NORMAL.transformParameter())
                && same(material, Slot.COLOR.repeatsParameter(), Slot.NORMAL.repeatsParameter())
                && same(color.getImage(), normal.getImage())) {
            material.setBoolean(SHARED, true);
        }
    }

    private static boolean matches(Material material, Slot slot, @Nullable Texture pinch) {
        Texture signal = material.getParamValue(slot.signalParameter(material.getMaterialDef()));
        return pinch == null
                || (signal != null
                        && signal.getImage().getWidth() == pinch.getImage().getWidth());
    }

    private static boolean same(Material material, String first, String second) {
        return Objects.equals(material.getParamValue(first), material.getParamValue(second));
    }

    private static boolean same(Image first, Image second) {
        if (first.getWidth() != second.getWidth()
                || first.getHeight() != second.getHeight()
                || !READABLE.contains(first.getFormat())
                || !READABLE.contains(second.getFormat())) {
            return false;
        }
        int bytes = 4 * first.getWidth() * first.getHeight();
        // The two formats hold a texel's channels in opposite orders.
        int reversal = first.getFormat() == second.getFormat() ? 0 : 3;
        for (int at = 0; at < bytes; at++) {
            if (first.getData(0).get(at) != second.getData(0).get(at ^ reversal)) {
                return false;
            }
        }
        return true;
    }
}
