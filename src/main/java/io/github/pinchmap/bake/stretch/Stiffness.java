package io.github.pinchmap.bake.stretch;

import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;

/** A mask as one number a pixel, from 0 (black or transparent: elastic) to 1 (white: rigid). */
final class Stiffness {
    final Size size;
    final float[] values;

    Stiffness(Picture mask) {
        // No map is finer than this.
        Picture held =
                Resampling.box(mask, Math.min(mask.width(), Layout.MAX_SIDE), Math.min(mask.height(), Layout.MAX_SIDE));
        size = Sizes.of(held);
        values = new float[held.width() * held.height()];
        Parallel.forEach(held.height(), y -> {
            float[] rgba = new float[4];
            for (int x = 0; x < held.width(); x++) {
                held.premultiplied(x, y, rgba, 0);
                values[y * held.width() + x] = (rgba[0] + rgba[1] + rgba[2]) / 3;
            }
        });
    }
}
