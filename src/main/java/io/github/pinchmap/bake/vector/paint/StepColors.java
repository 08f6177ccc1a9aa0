package io.github.pinchmap.bake.vector.paint;

import io.github.pinchmap.internal.drawing.Mixer;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.drawing.PaintColors;
import java.util.List;
import java.util.stream.Stream;

/** Works out a list of steps at a point of the page. */
final class StepColors {

    private StepColors() {}

    /** Premultiplied. */
    static float[] at(List<PaintStep> steps, double x, double y) {
        float[] sum = new float[4];
        float[] saved = new float[steps.size()];
        int depth = 0;
        float light = 1;
        for (PaintStep step : steps) {
            if (step instanceof PaintStep.Open open) {
                saved[depth++] = light * (1 - open.opacity());
                light *= open.opacity();
            } else if (step instanceof PaintStep.Close) {
                light += saved[--depth];
            } else {
                float[] layer = step instanceof PaintStep.Tint tint ? tint.values() : new float[4];
                float opacity = 1;
                if (step instanceof PaintStep.Varying varying) {
                    PaintColors.at(varying.source(), x, y, layer);
                    opacity = varying.opacity();
                } else if (step instanceof PaintStep.Mix mix) {
                    layer = at(mix.below(), x, y);
                    mix.mixer().operator().apply(at(mix.above(), x, y), layer);
                    opacity = mix.opacity();
                }
                for (int channel = 0; channel < 4; channel++) {
                    sum[channel] += light * opacity * layer[channel];
                }
                light *= 1 - opacity * layer[3];
            }
        }
        return sum;
    }

    /** The gradients, pictures and themed colours that go into a step. */
    static Stream<Paint> sources(PaintStep step) {
        if (step instanceof PaintStep.Mix mix) {
            return Stream.concat(mix.above().stream(), mix.below().stream()).flatMap(StepColors::sources);
        }
        return step instanceof PaintStep.Varying varying ? Stream.of(varying.source()) : Stream.empty();
    }

    /** Whether a step has no colour but the one that a game may replace. */
    static boolean isThemed(PaintStep step) {
        if (step instanceof PaintStep.Mix mix) {
            return mix.mixer().kind() == Mixer.Kind.VEIL && mix.below().stream().allMatch(StepColors::isThemed);
        }
        return step instanceof PaintStep.Varying varying
                ? varying.source().isThemed()
                : !(step instanceof PaintStep.Tint);
    }
}
