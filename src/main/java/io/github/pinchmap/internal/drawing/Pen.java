package io.github.pinchmap.internal.drawing;

/**
 * How a line is stroked, as in SVG.
 *
 * @param miterLimit the longest miter, in widths
 */
public record Pen(double width, Cap cap, Join join, double miterLimit) {
    /** The shape of an open end. */
    public enum Cap {
        BUTT,
        ROUND,
        SQUARE
    }

    /** The shape of a corner. */
    public enum Join {
        MITER,
        ROUND,
        BEVEL
    }
}
