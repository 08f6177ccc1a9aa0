package io.github.pinchmap.bake.curves;

import io.github.pinchmap.raster.Scalars;

/** A point or a direction in the plane. */
record Vector(double x, double y) {
    Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y);
    }

    Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y);
    }

    Vector times(double factor) {
        return new Vector(x * factor, y * factor);
    }

    Vector toward(Vector other, double amount) {
        return new Vector(x * (1 - amount) + other.x * amount, y * (1 - amount) + other.y * amount);
    }

    double dot(Vector other) {
        return x * other.x + y * other.y;
    }

    /** The dot product of {@link #turned} with the other. */
    double cross(Vector other) {
        return x * other.y - y * other.x;
    }

    /** A quarter turn, from x toward y. */
    Vector turned() {
        return new Vector(-y, x);
    }

    double length() {
        return Scalars.length(x, y);
    }

    double distance(Vector other) {
        return minus(other).length();
    }

    /** The direction; that of x for a vector of no length. */
    Vector unit() {
        double length = length();
        return length > 0 ? new Vector(x / length, y / length) : new Vector(1, 0);
    }
}
