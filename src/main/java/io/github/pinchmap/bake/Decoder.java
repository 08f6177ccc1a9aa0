package io.github.pinchmap.bake;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Picture;

/** Draws a bake on the CPU as its shader does with gamma correction off. Safe on many threads at once. */
@FunctionalInterface
public interface Decoder {
    /** Fills straight RGBA for a screen pixel that lies at a picture UV and is {@code du} by {@code dv} large. */
    void decode(float u, float v, float du, float dv, float[] rgba);

    /** The whole picture, upright. */
    default Picture render(Size size) {
        float du = 1f / size.width();
        float dv = 1f / size.height();
        return Picture.painted(
                size.width(), size.height(), (x, y, rgba) -> decode((x + 0.5f) * du, (y + 0.5f) * dv, du, dv, rgba));
    }
}
