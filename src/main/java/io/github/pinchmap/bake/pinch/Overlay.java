package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Scalars;

/** A grid laid over a picture of a known size: turns texel coordinates into source pixels and back. */
record Overlay(Grid grid, int width, int height) {
    /** The grid as the labels see it: where it clamps, only cells with a ring of labels round them can pinch. */
    Grid lattice() {
        Content content = grid.content();
        int right = Math.min(content.x() + content.width(), grid.width() - 1);
        int bottom = Math.min(content.y() + content.height(), grid.height() - 1);
        return grid.wrap() == Wrap.REPEAT
                ? grid
                : new Grid(grid.size(), new Content(1, 1, right - 1, bottom - 1), grid.wrap());
    }

    /** Whether a pinch texel may pinch: it must not reach a border that has no margin. */
    boolean mayPinch(int x, int y) {
        Content content = grid.content();
        return grid.wrap() == Wrap.REPEAT
                || (mayPinch(x, content.x(), content.width(), grid.width())
                        && mayPinch(y, content.y(), content.height(), grid.height()));
    }

    private static boolean mayPinch(int corner, int first, int shown, int count) {
        return corner >= (first == 0 ? 2 : 1) && corner <= (first + shown == count ? count - 3 : first + shown);
    }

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
