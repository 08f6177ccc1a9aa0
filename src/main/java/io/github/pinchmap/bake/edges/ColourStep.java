package io.github.pinchmap.bake.edges;

import io.github.pinchmap.raster.Difference;

/** The step in colour that one pixel lies on or beside. */
final class ColourStep {
    /** Premultiplied RGBA behind the edge, then ahead of it along the normal. */
    final float[] colours = new float[8];

    /** Whether the colours beside the step are unsteady, as in clean art they are not. */
    boolean rough;

    float normalX;
    float normalY;

    /** How far the pixel's centre is ahead of the edge along the axis nearest to the normal, in pixels. */
    float offset;

    /** How far the pixel's centre is ahead of the edge along the normal, in pixels. */
    float distance() {
        return offset * Math.max(Math.abs(normalX), Math.abs(normalY));
    }

    float contrast() {
        return Difference.squaredDistance(colours, 0, colours, 4);
    }

    /** Whether the edge passes through this pixel, so that each row or column reports it once. */
    boolean holdsEdge() {
        return offset >= -0.5f && offset < 0.5f;
    }

    EdgePoint point(int column, int row) {
        boolean alongRow = Math.abs(normalX) >= Math.abs(normalY);
        return new EdgePoint(
                column + 0.5f - (alongRow ? offset : 0),
                row + 0.5f - (alongRow ? 0 : offset),
                normalX,
                normalY,
                1 / (alongRow ? normalX : normalY),
                contrast(),
                column,
                row);
    }
}
