package io.github.pinchmap.cli;

import io.github.pinchmap.internal.pixels.Srgb;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Squared errors per colour channel between two renderings of a model, over the pixels that either draws. */
final class ViewErrors {
    /** In texels: three boxes this wide blur about as making a texture and then filtering it does. */
    private static final float[] BOXES = {0.5f, 1, 1.5f};

    private ViewErrors() {}

    static double plain(Picture original, Picture other) {
        return outside(original, List.of(other));
    }

    /** The same, but a pixel is right if some blur of the other, by up to a texel, gives it. Blur is not forgiven. */
    static double allowingSharper(Picture original, Picture other, float pixelsPerTexel) {
        List<Picture> softer = new ArrayList<>(List.of(other));
        // A card filters in linear light.
        Picture linear = curved(other, Srgb::decoded);
        for (float box : BOXES) {
            // Mip levels blur a texture by about a pixel, however small its texels are.
            int radius = Scalars.clamp(Math.round(box * pixelsPerTexel / 2), 1, other.width() / 8);
            Picture blurred = linear;
            for (int pass = 0; pass < 6; pass++) {
                blurred = boxedAndTurned(blurred, radius);
            }
            softer.add(curved(blurred, Srgb::encoded));
        }
        return outside(original, softer);
    }

    /** By how much a picture lies outside the range of some others, of which the first is as it was drawn. */
    private static double outside(Picture original, List<Picture> others) {
        double sum = 0;
        int drawn = 0;
        for (int y = 0; y < original.height(); y++) {
            for (int x = 0; x < original.width(); x++) {
                if (original.get(x, y, 3) + others.get(0).get(x, y, 3) > 0) {
                    drawn++;
                    for (int channel = 0; channel < 3; channel++) {
                        float below = 1;
                        float above = 1;
                        for (Picture other : others) {
                            float difference = other.get(x, y, channel) - original.get(x, y, channel);
                            below = Math.min(below, difference);
                            above = Math.min(above, -difference);
                        }
                        double miss = Math.max(0, Math.max(below, above));
                        sum += miss * miss;
                    }
                }
            }
        }
        return sum / (3 * Math.max(1, drawn));
    }

    private static Picture curved(Picture picture, DoubleUnaryOperator curve) {
        return Picture.painted(picture.width(), picture.height(), (x, y, rgba) -> {
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] = (float) curve.applyAsDouble(picture.get(x, y, channel));
            }
        });
    }

    /** Blurs the rows, which become the columns. */
    private static Picture boxedAndTurned(Picture picture, int radius) {
        Picture turned = new Picture(/* width= */ picture.height(), /* height= */ picture.width());
        float[] sums = new float[picture.width() + 1];
        for (int y = 0; y < picture.height(); y++) {
            for (int channel = 0; channel < 3; channel++) {
                for (int x = 0; x < picture.width(); x++) {
                    sums[x + 1] = sums[x] + picture.get(x, y, channel);
                }
                for (int x = 0; x < picture.width(); x++) {
                    int from = Math.max(0, x - radius);
                    int to = Math.min(picture.width(), x + radius + 1);
                    turned.set(y, x, channel, (sums[to] - sums[from]) / (to - from));
                }
            }
        }
        return turned;
    }
}
