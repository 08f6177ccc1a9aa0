package io.github.pinchmap.baker;

import static io.github.pinchmap.baker.BakeOptions.require;

import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Picture;
import java.util.function.ToLongFunction;

/** Sizes in a picture's proportions. */
final class Sizes {
    private Sizes() {}

    static int longerSide(Size size) {
        return Math.max(size.width(), size.height());
    }

    static Size of(Picture picture) {
        return new Size(picture.width(), picture.height());
    }

    static Size withLongerSide(Size shape, int side) {
        double scale = side / (double) longerSide(shape);
        return new Size(scaled(shape.width(), scale), scaled(shape.height(), scale));
    }

    /** The largest size within a budget, of at most {@code longest} a side. */
    static Size within(long maxBytes, Size shape, int longest, ToLongFunction<Size> bytes) {
        int side = Math.max(Layout.MIN_SIDE, longest);
        while (side > Layout.MIN_SIDE && bytes.applyAsLong(withLongerSide(shape, side)) > maxBytes) {
            side--;
        }
        Size size = withLongerSide(shape, side);
        require(
                bytes.applyAsLong(size) <= maxBytes,
                "no bake fits in " + maxBytes + " bytes; the smallest takes " + bytes.applyAsLong(size));
        return size;
    }

    private static int scaled(int side, double scale) {
        return (int) Math.max(Layout.MIN_SIDE, Math.round(side * scale));
    }
}
