package io.github.pinchmap.bake.vector.cells;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.vector.VectorImage;

/** Where the leaves' work lies, on the finest grid that a far picture may have. */
final class WorkMap {
    /** A far picture of 256 texels a side, on the usual grid. More would cost more bytes than the curves. */
    private static final int FINEST = 8;

    /** No far picture helps a few dense specks, so this share of the page may stay too busy. */
    private static final double SPECKS = 0.003;

    private final int columns;
    private final int rows;
    private final float[] work;

    WorkMap(Size grid) {
        columns = FINEST * grid.width();
        rows = FINEST * grid.height();
        work = new float[columns * rows];
    }

    /** A large leaf is spread over its area: a pixel meets at most a few of them. */
    void add(Cell leaf, int amount) {
        int unit = VectorImage.CELL / FINEST;
        int side = Math.max(1, leaf.width() / unit);
        for (int at = 0; at < side * side; at++) {
            work[(leaf.top() / unit + at / side) * columns + leaf.left() / unit + at % side] +=
                    amount / (float) (side * side);
        }
    }

    /** The hand-over is half done at about a far texel a pixel, and such a pixel can touch two by two. */
    int farTexelsNeeded() {
        int perCell = 1;
        while (perCell < FINEST && overloaded(2 * FINEST / perCell) > SPECKS) {
            perCell *= 2;
        }
        return perCell;
    }

    /** The share of the page on which a square of this side holds too much. */
    private double overloaded(int side) {
        double count = 0;
        for (int top = 0; top < rows; top += side / 2) {
            for (int left = 0; left < columns; left += side / 2) {
                float sum = 0;
                for (int y = top; y < Math.min(top + side, rows); y++) {
                    for (int x = left; x < Math.min(left + side, columns); x++) {
                        sum += work[y * columns + x];
                    }
                }
                count += sum > 2 * VectorImage.MOST_WORK ? 1 : 0;
            }
        }
        return count * side * side / 4 / columns / rows;
    }
}
