package io.github.pinchmap.internal.maps;

import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.internal.model.MapUse;
import io.github.pinchmap.internal.model.ModelMap;
import java.util.List;
import java.util.Optional;

/** How a difference between two of a map's values shows, once its materials have blended it or cut it out. */
final class Showing {
    /** Where a channel crosses a level, a pixel comes or goes, which makes so much error. */
    private record Cutoff(int channel, float level, float error) {}

    private final Cutoff[] cutoffs;

    /** The alpha from which colour shows in full: 1 if it blends, and 0 if alpha hides nothing. */
    private final float fullAlpha;

    Showing(ModelMap map) {
        cutoffs = map.uses().stream()
                .flatMap(use -> cutoff(use).stream())
                .distinct()
                .toArray(Cutoff[]::new);
        fullAlpha = !map.hidesColour()
                ? 0
                : (float) map.uses().stream()
                        .mapToDouble(use ->
                                blends(use) ? 1 : cutoff(use).map(Cutoff::level).orElse(1f))
                        .min()
                        .orElse(1);
    }

    /** The squared error per colour channel. */
    float error(float[] wanted, float[] found) {
        float wantedShare = wanted[3] >= fullAlpha ? 1 : wanted[3] / fullAlpha;
        float foundShare = found[3] >= fullAlpha ? 1 : found[3] / fullAlpha;
        float sum = (wanted[3] - found[3]) * (wanted[3] - found[3]);
        for (int channel = 0; channel < 3; channel++) {
            float difference = wantedShare * wanted[channel] - foundShare * found[channel];
            sum += difference * difference;
        }
        float error = sum / 3;
        for (Cutoff cutoff : cutoffs) {
            if ((wanted[cutoff.channel] < cutoff.level) != (found[cutoff.channel] < cutoff.level)) {
                error = Math.max(error, cutoff.error);
            }
        }
        return error;
    }

    private static Optional<Cutoff> cutoff(MapUse use) {
        boolean isAlphaMap = use.parameter().equals("AlphaMap");
        if (!(isAlphaMap || use.kind().equals(Optional.of(Kind.COLOR)))
                || !(use.material().getParamValue("AlphaDiscardThreshold") instanceof Float level && level > 0)) {
            return Optional.empty();
        }
        float tint = 1;
        for (String name : List.of("BaseColor", "Diffuse", "Color")) {
            tint *= use.material().getParamValue(name) instanceof ColorRGBA color ? color.a : 1;
        }
        return Optional.of(new Cutoff(isAlphaMap ? 0 : 3, level / tint, blends(use) ? level * level : 1));
    }

    private static boolean blends(MapUse use) {
        return use.material().getAdditionalRenderState().getBlendMode() == RenderState.BlendMode.Alpha;
    }
}
