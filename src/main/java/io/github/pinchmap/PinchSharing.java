package io.github.pinchmap;

import com.jme3.material.Material;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import java.util.Objects;
import java.util.Set;

/** Notices when a material's two slots have the same pinchmap, so that its shader looks it up once. */
final class PinchSharing {
    static final String PARAMETER = "SharedPinchMap";

    /** The loader makes the first, and the engine the second of a .j3m's or .j3o's texture. */
    private static final Set<Image.Format> READABLE = Set.of(Image.Format.RGBA8, Image.Format.ABGR8);

    private PinchSharing() {}

    static void update(Material material) {
        Texture color = material.getParamValue("PinchMap");
        Texture normal = material.getParamValue("NormalPinchMap");
        if (color != null
                && normal != null
                && material.getMaterialDef().getMaterialParam(PARAMETER) != null
                && same(material, Slot.COLOR.transformParameter(), Slot.NORMAL.transformParameter())
                && same(material, Slot.COLOR.repeatsParameter(), Slot.NORMAL.repeatsParameter())
                && same(color.getImage(), normal.getImage())) {
            material.setBoolean(PARAMETER, true);
        }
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
