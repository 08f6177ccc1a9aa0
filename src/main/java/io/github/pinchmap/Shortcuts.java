package io.github.pinchmap;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells a material what work its bakes let it skip. The picture is the same either way. */
final class Shortcuts {
    private static final String SHARED = "SharedPinchMap";
    private static final String MATCHING = "SignalsMatchPinchMaps";
    private static final String OPAQUE = "BakedOpaque";
    private static final String CUT_OUT = "BakedCutOut";
    static final List<String> PARAMETERS = List.of(SHARED, MATCHING, OPAQUE, CUT_OUT);

    /** The loader makes the first, and the engine the second of a .j3m's or .j3o's texture. */
    private static final Set<Image.Format> READABLE = Set.of(Image.Format.RGBA8, Image.Format.ABGR8);

    private Shortcuts() {}

    static void update(Material material) {
        for (Slot slot : Slot.values()) {
            Object transform = material.getParamValue(slot.transformParameter());
            offer(material, slot.onlyFlippedParameter(), Parameters.flip(true).equals(transform));
        }
        ColorRGBA foreground = material.getParamValue("BakedForeground");
        ColorRGBA background = material.getParamValue("BakedBackground");
        if (foreground != null && background != null) {
            offer(material, OPAQUE, foreground.a == 1 && background.a == 1);
            offer(material, CUT_OUT, background.a == 0);
        }
        Texture color = material.getParamValue("PinchMap");
        Texture normal = material.getParamValue("NormalPinchMap");
        offer(
                material,
                MATCHING,
                (color != null || normal != null)
                        && matches(material, Slot.COLOR, color)
                        && matches(material, Slot.NORMAL, normal));
        offer(
                material,
                SHARED,
                color != null
                        && normal != null
                        && same(material, Slot.COLOR.transformParameter(), Slot.NORMAL.transformParameter())
                        && same(material, Slot.COLOR.repeatsParameter(), Slot.NORMAL.repeatsParameter())
                        && same(color.getImage(), normal.getImage()));
    }

    /** A custom material need not know a shortcut. */
    private static void offer(Material material, String parameter, boolean holds) {
        if (holds && material.getMaterialDef().getMaterialParam(parameter) != null) {
            material.setBoolean(parameter, true);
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
