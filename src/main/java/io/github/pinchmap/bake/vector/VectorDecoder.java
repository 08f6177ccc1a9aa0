package io.github.pinchmap.bake.vector;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.bake.vector.paint.PaintDecoder;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.vector.VectorImage;
import io.github.pinchmap.raster.Scalars;

/** Draws a vector bake on the CPU. It mirrors {@code vector_colorGrad} in Vector.glsllib, for upright pixels. */
public final class VectorDecoder implements Decoder {
    /** The far picture takes over between pixels of these many of its texels. */
    private static final float HAND_OVER_START = 1.2f;

    private static final float HAND_OVER_END = 1.45f;

    private final CellWalk walk;
    private final FarPicture far;
    private final boolean repeats;

    /** Copies the bake's images. */
    public VectorDecoder(Bake bake) {
        repeats = bake.layout().wrap() == Wrap.REPEAT;
        walk = new CellWalk(VectorImage.of(bake.image(Layer.VECTOR)), repeats);
        far = new FarPicture(bake);
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        PaintDecoder.Pixel pixel = new PaintDecoder.Pixel(onPicture(u), onPicture(v), du, dv);
        float across = du * far.size().width();
        float down = dv * far.size().height();
        float longer = Math.max(across, down);
        float blur = Math.max(Math.min(across, down), longer / FarPicture.MOST_TAPS);
        float nearShare = Scalars.clamp((HAND_OVER_END - blur) / (HAND_OVER_END - HAND_OVER_START), 0, 1);
        CellWalk.Sum sum = new CellWalk.Sum(nearShare > 0 ? VectorImage.MOST_WORK : 0);
        walk.addBox(pixel, sum);
        float[] color = sum.color;
        for (int channel = 0; channel < 4; channel++) {
            color[channel] *= nearShare;
        }
        float farShare = 1 - nearShare * sum.share;
        if (farShare >= 1e-3f) {
            far.add(pixel, Math.min(Sampler.lod(blur / 2), 15), farShare, color);
        }
        for (int channel = 0; channel < 3; channel++) {
            rgba[channel] = Scalars.clamp(color[channel] / Math.max(color[3], 1e-3f), 0, 1);
        }
        rgba[3] = Scalars.clamp(color[3], 0, 1);
    }

    private float onPicture(float coordinate) {
        return repeats ? coordinate - (float) Math.floor(coordinate) : Scalars.clamp(coordinate, 0, 1);
    }
}
