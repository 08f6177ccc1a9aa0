package io.github.pinchmap.bake.vector.map;

/** Points of the grid as single numbers, whose order is that of reading: by y, then by x. */
final class GridPoints {
    private GridPoints() {}

    static long of(long x, long y) {
        return y << 32 | x;
    }

    static long x(long point) {
        return point & 0xFFFFFFFFL;
    }

    static long y(long point) {
        return point >> 32;
    }

    /** Positive where a point lies on the side of greater x of a line that runs down, and 0 on the line. */
    static long side(long from, long to, long point) {
        return (x(point) - x(from)) * (y(to) - y(from)) - (y(point) - y(from)) * (x(to) - x(from));
    }
}
