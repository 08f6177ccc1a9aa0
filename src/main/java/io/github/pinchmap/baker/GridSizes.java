package io.github.pinchmap.baker;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Sizes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;

/** The sizes of grid that a search tries, in a picture's proportions. */
final class GridSizes {
    private GridSizes() {}

    static Size withLongerSide(Size shape, int side) {
        return Sizes.grid(shape.width(), shape.height(), side);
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

    /**
     * The largest size within the area of one that is wanted whose sides halve evenly until they are under 16. Its
     * mip levels are true means of whole texels, and line up with one another.
     */
    static Size halvingEvenly(Size wanted) {
        List<Size> sizes = new ArrayList<>();
        for (int width : evenSidesNear(wanted.width())) {
            for (int height : evenSidesNear(wanted.height())) {
                sizes.add(new Size(width, height));
            }
        }
        sizes.removeIf(size -> size.area() > wanted.area());
        return Collections.max(sizes, Comparator.comparingLong(Size::area));
    }

    private static List<Integer> evenSidesNear(int side) {
        int unit = Math.max(1, Integer.highestOneBit(side) / 8);
        int above = (side + unit - 1) / unit * unit;
        return above - unit < Layout.MIN_SIDE ? List.of(above) : List.of(above, above - unit);
    }
}
