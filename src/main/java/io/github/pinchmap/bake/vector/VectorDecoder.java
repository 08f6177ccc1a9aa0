package io.github.pinchmap.bake.vector;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.bake.vector.paint.PaintDecoder;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.vector.VectorImage;
import io.github.pinchmap.raster.Scalars;

/** Draws a vector bake on the CPU. It mirrors {@code vector_colorGrad} in Vector.glsllib, for upright pixels. */
public final class VectorDecoder implements Decoder {
    /** The far picture takes over between pixels of these many of its texels. */
    private static final float HAND_OVER_START = 1.2f;

    private static final float HAND_OVER_END = 1.45f;
    private static final float LEVEL_FADE = 2.5f;
    private static final float TWO_TAPS = 1.6f;
    private static final int MOST_TAPS = 16;

    private final CellWalk walk;
    private final Sampler far;
    private final Size farSize;
    private final boolean repeats;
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

    /** Copies the bake's images. */
    public VectorDecoder(Bake bake) {
        repeats = bake.layout().wrap() == Wrap.REPEAT;
        walk = new CellWalk(VectorImage.of(bake.image(Layer.VECTOR)), repeats);
        far = new Sampler(bake.image(Layer.FAR), bake.layout().wrap());
        isWhite = bake.image(Layer.FAR).channels() == 1;
        farSize = bake.image(Layer.FAR).size();
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        PaintDecoder.Pixel pixel = new PaintDecoder.Pixel(onPicture(u), onPicture(v), du, dv);
        float across = du * farSize.width();
        float down = dv * farSize.height();
        float longer = Math.max(across, down);
        float blur = Math.max(Math.min(across, down), longer / MOST_TAPS);
        float nearShare = Scalars.clamp((HAND_OVER_END - blur) / (HAND_OVER_END - HAND_OVER_START), 0, 1);
        CellWalk.Sum sum = new CellWalk.Sum(nearShare > 0 ? VectorImage.MOST_WORK : 0);
        walk.addBox(pixel, sum);
        float[] color = sum.color;
        for (int channel = 0; channel < 4; channel++) {
            color[channel] *= nearShare;
        }
        float farShare = 1 - nearShare * sum.share;
        if (farShare >= 1e-3f) {
            float lod = Math.min(Sampler.lod(blur / 2), 15);
            float finer = Math.min(LEVEL_FADE * ((int) lod + 1 - lod), 1);
            addFarLevel(pixel, (int) lod, farShare * finer, color);
            if (finer < 1) {
                addFarLevel(pixel, (int) lod + 1, farShare * (1 - finer), color);
            }
        }
        for (int channel = 0; channel < 3; channel++) {
            rgba[channel] = Scalars.clamp(color[channel] / Math.max(color[3], 1e-3f), 0, 1);
        }
        rgba[3] = Scalars.clamp(color[3], 0, 1);
    }

    private void addFarLevel(PaintDecoder.Pixel pixel, int level, float share, float[] sum) {
        FarSpan across = FarSpan.of(pixel.u(), pixel.du(), Math.max(farSize.width() >> level, 1));
        FarSpan down = FarSpan.of(pixel.v(), pixel.dv(), Math.max(farSize.height() >> level, 1));
        float[] rgba = new float[4];
        if (isWhite && Math.max(across.high - across.low, down.high - down.low) < TWO_TAPS) {
            for (float third : new float[] {1f / 3, 2f / 3}) {
                far.textureLod(across.at(third), down.at(third), level, rgba);
                for (int channel = 0; channel < 4; channel++) {
                    sum[channel] += rgba[0] * share / 2;
                }
            }
            return;
        }
        for (int row = Scalars.floor(down.low); row < down.high; row += 2) {
            for (int column = Scalars.floor(across.low); column < across.high; column += 2) {
                far.textureLod(across.tap(column), down.tap(row), level, rgba);
                for (int channel = 0; channel < 4; channel++) {
                    sum[channel] += rgba[isWhite ? 0 : channel] * share * across.share(column) * down.share(row);
                }
            }
        }
    }

    private float onPicture(float coordinate) {
        return repeats ? coordinate - (float) Math.floor(coordinate) : Scalars.clamp(coordinate, 0, 1);
    }
}
