package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Scalars;

/** A grid laid over a picture of a known size: turns texel coordinates into source pixels and back. */
record Overlay(Grid grid, int width, int height) {
    float pixelsPerTexelX() {
        return width / (float) grid.content().width();
    }

    float pixelsPerTexelY() {
        return height / (float) grid.content().height();
    }

    /** The longer side of a source pixel, in texels. */
    float pixelInTexels() {
        return 1 / Math.min(pixelsPerTexelX(), pixelsPerTexelY());
    }

    /** The position in source pixels; just inside the picture where the grid clamps. */
    float pixelX(float texelX) {
        return held(grid.u(texelX) * width, width);
    }

    float pixelY(float texelY) {
        return held(grid.v(texelY) * height, height);
    }

    /** The column of the source pixel under a texel coordinate. */
    int column(float texelX) {
        return grid.wrap().index(Scalars.floor(pixelX(texelX)), width);
    }

    int row(float texelY) {
        return grid.wrap().index(Scalars.floor(pixelY(texelY)), height);
    }

    private float held(float pixel, int count) {
        return grid.wrap() == Wrap.REPEAT ? pixel : Scalars.clamp(pixel, 0, count - 0.01f);
    }
}
