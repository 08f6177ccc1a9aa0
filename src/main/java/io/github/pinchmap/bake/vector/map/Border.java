package io.github.pinchmap.bake.vector.map;

/**
 * A monotone curve between two paints, which never runs up. For one that runs down, {@code right} is on the side of
 * greater x; so for one that runs level toward greater x, it is above.
 */
public record Border(Quadratic curve, int left, int right) {
    /** The border along a curve of either direction. */
    static Border of(Quadratic curve, int left, int right) {
        return curve.y2() < curve.y0() ? new Border(curve.reversed(), right, left) : new Border(curve, left, right);
    }
}
