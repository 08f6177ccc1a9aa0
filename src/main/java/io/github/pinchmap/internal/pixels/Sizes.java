package io.github.pinchmap.internal.pixels;

import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Picture;

/** Measures sizes, and scales them in proportion. */
public final class Sizes {
    private Sizes() {}

    /** A picture's size in pixels. */
    public static Size of(Picture picture) {
        return new Size(picture.width(), picture.height());
    }

    /** The greater of the width and the height. */
    public static int longerSide(Size size) {
        return Math.max(size.width(), size.height());
    }

    /** The lesser of the two. */
    public static int shorterSide(Size size) {
        return Math.min(size.width(), size.height());
    }

    /** Whether both sides lie between two bounds, or on them. */
    public static boolean isWithin(Size size, int least, int most) {
        return shorterSide(size) >= least && longerSide(size) <= most;
    }

    /** Whether a bake's grid may have this size. */
    public static boolean suitsGrid(Size size) {
        return isWithin(size, Layout.MIN_SIDE, Layout.MAX_SIDE);
    }

    /** The size in some proportions that has this longer side, with neither side under {@code least}. */
    public static Size scaled(double width, double height, int longerSide, int least) {
        double scale = longerSide / Math.max(width, height);
        return new Size(
                (int) Math.max(least, Math.round(width * scale)), (int) Math.max(least, Math.round(height * scale)));
    }

    /** The same for a bake's grid. */
    public static Size grid(double width, double height, int longerSide) {
        return scaled(width, height, longerSide, Layout.MIN_SIDE);
    }
}
