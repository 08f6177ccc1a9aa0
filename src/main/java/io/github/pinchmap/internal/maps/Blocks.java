package io.github.pinchmap.internal.maps;

import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Scalars;

/** What block compression, BC1 to BC4, leaves of texels. It serves to measure that, and writes no such file. */
public final class Blocks {
    private static final int[] COLOR_LEVELS = {31, 63, 31};
    private static final int REFITS = 3;

    private Blocks() {}

    /** For RGBA texels whose sides are multiples of four. Grey is kept as alpha is. */
    static Texels compressed(Texels texels, boolean isGrey) {
        Texels result = new Texels(texels.size(), isGrey ? 1 : 4);
        Parallel.forEach(texels.size().height() / 4, row -> {
            float[][] block = new float[16][4];
            for (int left = 0; left < texels.size().width(); left += 4) {
                for (int at = 0; at < 64; at++) {
                    block[at / 4][at % 4] =
                            texels.get(left + at / 4 % 4, 4 * row + at / 16, isGrey ? 0 : at % 4) / 255f;
                }
                compress(block);
                for (int at = 0; at < 16; at++) {
                    for (int channel = 0; channel < result.channels(); channel++) {
                        int value = Math.round(255 * block[at][isGrey ? 3 : channel]);
                        result.set(left + at % 4, 4 * row + at / 4, channel, value);
                    }
                }
            }
        });
        return result;
    }

    /** Four colours between two of 16 bits, which are refitted by least squares, and eight alphas between two. */
    public static void compress(float[][] block) {
        float[][] ends = farthestPair(block);
        float[] places = places(block, ends);
        for (int round = 0; round < REFITS; round++) {
            ends = refitted(block, places, ends);
            places = places(block, ends);
        }
        float least = 1;
        float most = 0;
        for (float[] texel : block) {
            least = Math.min(least, texel[3]);
            most = Math.max(most, texel[3]);
        }
        float step = Math.max(most - least, 1e-6f) / 7;
        for (int at = 0; at < block.length; at++) {
            for (int channel = 0; channel < 3; channel++) {
                block[at][channel] = Scalars.mix(ends[0][channel], ends[1][channel], places[at]);
            }
            block[at][3] = least + step * Math.round((block[at][3] - least) / step);
        }
    }

    private static float[][] farthestPair(float[][] block) {
        float[][] pair = {block[0], block[0]};
        for (float[] one : block) {
            for (float[] other : block) {
                if (along(one, other, other) > along(pair[0], pair[1], pair[1])) {
                    pair = new float[][] {one, other};
                }
            }
        }
        return pair;
    }

    private static float[] places(float[][] block, float[][] ends) {
        float length = Math.max(along(ends[0], ends[1], ends[1]), 1e-9f);
        float[] places = new float[block.length];
        for (int at = 0; at < block.length; at++) {
            places[at] = Math.round(3 * Scalars.clamp(along(ends[0], ends[1], block[at]) / length, 0, 1)) / 3f;
        }
        return places;
    }

    private static float[][] refitted(float[][] block, float[] places, float[][] ends) {
        float[][] fitted = new float[2][3];
        for (int channel = 0; channel < 3; channel++) {
            float place = 0;
            float value = 0;
            float squares = 0;
            float products = 0;
            for (int at = 0; at < block.length; at++) {
                place += places[at] / block.length;
                value += block[at][channel] / block.length;
                squares += places[at] * places[at] / block.length;
                products += places[at] * block[at][channel] / block.length;
            }
            float spread = squares - place * place;
            float slope = spread > 1e-6f ? (products - place * value) / spread : ends[1][channel] - ends[0][channel];
            for (int end = 0; end < 2; end++) {
                float exact = Scalars.clamp(value + slope * (end - place), 0, 1);
                fitted[end][channel] = Math.round(exact * COLOR_LEVELS[channel]) / (float) COLOR_LEVELS[channel];
            }
        }
        return fitted;
    }

    /** The dot product of the ways from one colour to two others. */
    private static float along(float[] from, float[] to, float[] color) {
        float sum = 0;
        for (int channel = 0; channel < 3; channel++) {
            sum += (to[channel] - from[channel]) * (color[channel] - from[channel]);
        }
        return sum;
    }
}
