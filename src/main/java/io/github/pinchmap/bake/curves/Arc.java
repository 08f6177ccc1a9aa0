package io.github.pinchmap.bake.curves;

/**
 * A piece of a parabola, seen from a texel's corner or centre: the form in which samples and segments are stored.
 * Along {@code normal.turned()} it runs between two ends, and its height along the normal is
 * {@code -distance - curvature * (along - vertex)² / 2}.
 */
record Arc(Vector normal, double distance, double curvature, double from, double to, double vertex) {
    /** How far an end can lie from the origin; further than a texel's diagonal. */
    static final double REACH = 1.575;

    /** The tightest bend, a radius of half a texel. */
    static final double MOST_CURVATURE = 2;

    /** What stands for no curve at all. */
    static final Arc NOWHERE = new Arc(new Vector(1, 0), 4095, 0, 0, 0, 0);

    /** A sample of the distance and its gradient, with the bend and the extent of the curve that it was taken from. */
    static Arc sample(Vector gradient, double distance, double curvature, double from, double to) {
        return new Arc(gradient, distance, curvature, from, to, 0);
    }

    /** A quadratic Bézier segment whose control point lies midway between its ends. */
    static Arc segment(Vector normal, double distance, double curvature, double from, double to) {
        double vertex = (from + to) / 2;
        return distance >= 0
                ? new Arc(normal, distance, curvature, from, to, vertex)
                : new Arc(normal.times(-1), -distance, -curvature, -to, -from, -vertex);
    }

    /** How far a point, given from the origin, lies above or below the whole parabola. */
    double deviation(Vector point) {
        double along = normal.cross(point) - vertex;
        return Math.abs(normal.dot(point) + distance + curvature * along * along / 2);
    }

    /** At least the distance from the piece to a point, and close to it nearby. */
    double miss(Vector point) {
        double along = normal.cross(point);
        return deviation(point) + Math.max(0, Math.max(from - along, along - to));
    }
}
