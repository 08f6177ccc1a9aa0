package io.github.pinchmap.bake.vector;

import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.bake.vector.paint.PaintDecoder;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Scalars;

/** Filters a vector bake's far picture. It mirrors Vector/Far.glsllib. */
final class FarPicture {
    static final int MOST_TAPS = 16;

    private static final float LEVEL_FADE = 2.5f;
    private static final float TWO_TAPS = 1.6f;

    private final Sampler sampler;
    private final Size size;
    private final boolean isWhite;

    /** A pixel's extent along one axis of a far level of so many texels, which is read two at a time. */
    private record FarSpan(float low, float high, int count) {
        static FarSpan of(float centre, float extent, int count) {
            float size = Scalars.clamp(extent * count, 1, 2 * MOST_TAPS);
            return new FarSpan(centre * count - size / 2, centre * count + size / 2, count);
        }

        float at(float fraction) {
            return (low + fraction * (high - low)) / count;
        }

        float share(int first) {
            return both(first) / (high - low);
        }

        float tap(int first) {
            return (first + 0.5f + Scalars.clamp(high - first - 1, 0, 1) / both(first)) / count;
        }

        private float both(int first) {
            return Math.min(high, first + 2f) - Math.max(low, first);
        }
    }

    FarPicture(Bake bake) {
        Texels far = bake.image(Layer.FAR);
        sampler = new Sampler(far, bake.layout().wrap());
        size = far.size();
        isWhite = far.channels() == 1;
    }

    Size size() {
        return size;
    }

    /** Adds a share of a pixel's colour to a premultiplied sum. */
    void add(PaintDecoder.Pixel pixel, float lod, float share, float[] sum) {
        float finer = Math.min(LEVEL_FADE * ((int) lod + 1 - lod), 1);
        addLevel(pixel, (int) lod, share * finer, sum);
        if (finer < 1) {
            addLevel(pixel, (int) lod + 1, share * (1 - finer), sum);
        }
    }

    private void addLevel(PaintDecoder.Pixel pixel, int level, float share, float[] sum) {
        FarSpan across = FarSpan.of(pixel.u(), pixel.du(), Math.max(size.width() >> level, 1));
        FarSpan down = FarSpan.of(pixel.v(), pixel.dv(), Math.max(size.height() >> level, 1));
        float[] rgba = new float[4];
        if (isWhite && Math.max(across.high - across.low, down.high - down.low) < TWO_TAPS) {
            for (float third : new float[] {1f / 3, 2f / 3}) {
                sampler.textureLod(across.at(third), down.at(third), level, rgba);
                for (int channel = 0; channel < 4; channel++) {
                    sum[channel] += rgba[0] * share / 2;
                }
            }
            return;
        }
        for (int row = Scalars.floor(down.low); row < down.high; row += 2) {
            for (int column = Scalars.floor(across.low); column < across.high; column += 2) {
                sampler.textureLod(across.tap(column), down.tap(row), level, rgba);
                for (int channel = 0; channel < 4; channel++) {
                    sum[channel] += rgba[isWhite ? 0 : channel] * share * across.share(column) * down.share(row);
                }
            }
        }
    }
}
