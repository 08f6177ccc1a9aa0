package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Mixer;
import io.github.pinchmap.internal.pixels.Srgb;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/** The mixers of masks, blend modes and the filter steps that work on each place alone. */
final class Mixers {

    private Mixers() {}

    /** Lets through as much as the colour above is opaque, or as it is clear. */
    static Mixer byAlpha(boolean isInverse) {
        return new Mixer(Mixer.Kind.VEIL, (above, below) -> scale(below, isInverse ? 1 - above[3] : above[3]));
    }

    static Mixer byLuminance(boolean isLinear) {
        return new Mixer(Mixer.Kind.VEIL, (above, below) -> {
            if (isLinear) {
                recode(above, Srgb::decoded);
            }
            scale(below, 0.2125f * above[0] + 0.7154f * above[1] + 0.0721f * above[2]);
        });
    }

    static Mixer blending(String mode, boolean isLinear, SvgContext context) {
        BiConsumer<float[], float[]> tint = Blending.tint(mode, context);
        return inSpace(Blending.isNormal(mode) ? Mixer.Kind.OVER : Mixer.Kind.BLEND, isLinear, (above, below) -> {
            Picture.unpremultiply(above);
            float[] backdrop = below.clone();
            Picture.unpremultiply(backdrop);
            tint.accept(backdrop, above);
            Picture.premultiply(above);
            for (int channel = 0; channel < 4; channel++) {
                below[channel] = above[channel] + (1 - above[3]) * below[channel];
            }
        });
    }

    /** Changes the straight colour below, whatever lies above. */
    static Mixer changing(Consumer<float[]> change, boolean isLinear) {
        return inSpace(Mixer.Kind.ANY, isLinear, (above, below) -> {
            Picture.unpremultiply(below);
            change.accept(below);
            for (int channel = 0; channel < 4; channel++) {
                below[channel] = Scalars.clamp(below[channel], 0, 1);
            }
            Picture.premultiply(below);
        });
    }

    static Mixer compositing(FilterColors.Operator operator, boolean isLinear) {
        return inSpace(Mixer.Kind.ANY, isLinear, (above, below) -> {
            float alpha = Scalars.clamp((float) operator.apply(above[3], above[3], below[3], below[3]), 0, 1);
            for (int channel = 0; channel < 3; channel++) {
                below[channel] = Scalars.clamp(
                        (float) operator.apply(above[channel], above[3], below[channel], below[3]), 0, alpha);
            }
            below[3] = alpha;
        });
    }

    private static Mixer inSpace(Mixer.Kind kind, boolean isLinear, Mixer.Operator operator) {
        return new Mixer(
                kind,
                !isLinear
                        ? operator
                        : (above, below) -> {
                            recode(above, Srgb::decoded);
                            recode(below, Srgb::decoded);
                            operator.apply(above, below);
                            recode(below, Srgb::encoded);
                        });
    }

    private static void recode(float[] premultiplied, DoubleUnaryOperator curve) {
        float alpha = premultiplied[3];
        for (int channel = 0; channel < 3 && alpha > 0; channel++) {
            premultiplied[channel] = alpha * (float) curve.applyAsDouble(Math.min(1, premultiplied[channel] / alpha));
        }
    }

    private static void scale(float[] rgba, float share) {
        for (int channel = 0; channel < 4; channel++) {
            rgba[channel] *= share;
        }
    }
}
