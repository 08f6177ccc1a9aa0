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
    private static final int MOST_TAPS = 16;

    private final CellWalk walk;
    private final Sampler far;
    private final Size farSize;
    private final boolean repeats;
    private final boolean isWhite;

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
            addFar(pixel, across >= down ? longer : blur, across >= down ? blur : longer, farShare, color);
        }
        for (int channel = 0; channel < 3; channel++) {
            rgba[channel] = Scalars.clamp(color[channel] / Math.max(color[3], 1e-3f), 0, 1);
        }
        rgba[3] = Scalars.clamp(color[3], 0, 1);
    }

    private void addFar(PaintDecoder.Pixel pixel, float width, float height, float share, float[] sum) {
        float texel = Math.max(Math.max(Math.min(width, height) / 3, Math.max(width, height) / 24), 1);
        int pairs = (int) Math.ceil(Math.max(width, height) / (1.75f * texel));
        int columns = width >= height ? pairs : Math.min(pairs, 2);
        int rows = width >= height ? Math.min(pairs, 2) : pairs;
        float stepU = apart(width, texel, columns) / farSize.width();
        float stepV = apart(height, texel, rows) / farSize.height();
        float[] rgba = new float[4];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                float u = pixel.u() + (column + 0.5f - columns / 2f) * stepU;
                far.textureLod(u, pixel.v() + (row + 0.5f - rows / 2f) * stepV, Sampler.lod(texel), rgba);
                for (int channel = 0; channel < 4; channel++) {
                    sum[channel] += rgba[isWhite ? 0 : channel] * share / (rows * columns);
                }
            }
        }
    }

    private static float apart(float size, float texel, int taps) {
        return (float) Math.sqrt(Math.max(size * size - 3 * texel * texel, 0) / Math.max(taps * taps - 1, 1));
    }

    private float onPicture(float coordinate) {
        return repeats ? coordinate - (float) Math.floor(coordinate) : Scalars.clamp(coordinate, 0, 1);
    }
}
