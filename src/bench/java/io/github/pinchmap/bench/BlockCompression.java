package io.github.pinchmap.bench;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.raster.Scalars;

/** A picture as a BC3 (DXT5) texture shows it: one byte a texel, in blocks of four by four. */
final class BlockCompression {
    private static final int[] COLOR_LEVELS = {31, 63, 31};
    private static final int REFITS = 3;

    private BlockCompression() {}

    /** The largest such texture within so many bytes, and no larger than the picture. */
    static Decoder of(Picture picture, long bytes) {
        double scale = Math.min(1, Math.sqrt(bytes / (double) picture.width() / picture.height()));
        Size size = new Size(blocks(picture.width() * scale), blocks(picture.height() * scale));
        // As an ordinary texture is made, with colour bled under what is clear.
        Picture scaled = Baker.ordinary(picture, 4 * size.area(), Wrap.CLAMP).render(size);
        Picture means = Resampling.box(picture, size.width(), size.height());
        Texels texels = new Texels(size, 4);
        for (int top = 0; top < size.height(); top += 4) {
            for (int left = 0; left < size.width(); left += 4) {
                float[][] block = new float[16][4];
                for (int at = 0; at < 16; at++) {
                    Picture from = means.get(left + at % 4, top + at / 4, 3) > 0 ? means : scaled;
                    from.get(left + at % 4, top + at / 4, block[at]);
                    block[at][3] = means.get(left + at % 4, top + at / 4, 3);
                }
                compress(block);
                for (int at = 0; at < 64; at++) {
                    texels.set(left + at / 4 % 4, top + at / 16, at % 4, Math.round(255 * block[at / 4][at % 4]));
                }
            }
        }
        return new Sampler(texels, Wrap.CLAMP)::textureGrad;
    }

    private static int blocks(double side) {
        return Math.max(4, (int) side / 4 * 4);
    }

    /** Four colours between two of 16 bits, which are refitted by least squares, and eight alphas between two. */
    private static void compress(float[][] block) {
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
