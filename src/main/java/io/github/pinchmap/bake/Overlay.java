package io.github.pinchmap.bake;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;

import io.github.pinchmap.format.Wrap;

/** A grid laid over a picture of a known size: turns texel coordinates into source pixels and back. */
public record Overlay(Grid grid, int width, int height) {
    /** The source pixels along a texel's width. */
    public float pixelsPerTexelX() {
        return width / (float) grid.content().width();
    }

    /** The source pixels along a texel's height. */
    public float pixelsPerTexelY() {
        return height / (float) grid.content().height();
    }

    /** The longer side of a source pixel, in texels. */
    public float pixelInTexels() {
        return 1 / Math.min(pixelsPerTexelX(), pixelsPerTexelY());
    }

    /** The x in source pixels; just inside the picture where the grid clamps. */
    public float pixelX(float texelX) {
        return held(grid.u(texelX) * width, width);
    }

    /** The y in source pixels; just inside the picture where the grid clamps. */
    public float pixelY(float texelY) {
        return held(grid.v(texelY) * height, height);
    }

    /** The texel coordinate of an x in source pixels. */
    public float texelX(float pixelX) {
        return grid.texelX(pixelX / width);
    }

    /** The texel coordinate of a y in source pixels. */
    public float texelY(float pixelY) {
        return grid.texelY(pixelY / height);
    }

    /** The column of the source pixel under a texel coordinate. */
    public int column(float texelX) {
        return grid.wrap().index(floor(pixelX(texelX)), width);
    }

    /** The row of the source pixel under a texel coordinate. */
    public int row(float texelY) {
        return grid.wrap().index(floor(pixelY(texelY)), height);
    }

    private float held(float pixel, int count) {
        return grid.wrap() == Wrap.REPEAT ? pixel : clamp(pixel, 0, count - 0.01f);
    }
}
