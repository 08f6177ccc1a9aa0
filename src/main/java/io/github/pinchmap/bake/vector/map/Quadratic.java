package io.github.pinchmap.bake.vector.map;

import io.github.pinchmap.raster.Scalars;

/** A quadratic Bézier curve in grid units. A straight one has its control point on its start. */
public record Quadratic(double x0, double y0, double x1, double y1, double x2, double y2) {
    /** A straight curve. */
    public static Quadratic line(double x0, double y0, double x2, double y2) {
        return new Quadratic(x0, y0, x0, y0, x2, y2);
    }

    /** Whether it is a straight line. */
    boolean isStraight() {
        return x1 == x0 && y1 == y0;
    }

    double x(double t) {
        return blossom(x0, x1, x2, t, t);
    }

    double y(double t) {
        return blossom(y0, y1, y2, t, t);
    }

    /** The same curve, run backward. */
    Quadratic reversed() {
        return isStraight() ? line(x2, y2, x0, y0) : new Quadratic(x2, y2, x1, y1, x0, y0);
    }

    /** The stretch between two parameters. */
    Quadratic part(double from, double to) {
        return new Quadratic(
                x(from), y(from), blossom(x0, x1, x2, from, to), blossom(y0, y1, y2, from, to), x(to), y(to));
    }

    /** This curve, bent a little to end at two points, and monotone between them. */
    Quadratic between(double fromX, double fromY, double toX, double toY) {
        return new Quadratic(
                fromX,
                fromY,
                held(x1 + (fromX - x0 + toX - x2) / 2, fromX, toX),
                held(y1 + (fromY - y0 + toY - y2) / 2, fromY, toY),
                toX,
                toY);
    }

    /** Whether x, or else y, passes a value strictly between the ends. */
    public boolean crosses(boolean inX, double value) {
        return inX
                ? Math.min(x0, x2) < value && value < Math.max(x0, x2)
                : Math.min(y0, y2) < value && value < Math.max(y0, y2);
    }

    /** The two parts of a monotone curve that {@link #crosses} a value. They meet at a point of the grid. */
    public Quadratic[] cut(boolean inX, double value) {
        if (isStraight()) {
            double x = inX ? value : Math.rint(along(y0, y2, value, x0, x2));
            double y = inX ? Math.rint(along(x0, x2, value, y0, y2)) : value;
            return new Quadratic[] {line(x0, y0, x, y), line(x, y, x2, y2)};
        }
        double t = inX ? root(x0, x1, x2, value) : root(y0, y1, y2, value);
        double x = inX ? value : Math.rint(x(t));
        double y = inX ? Math.rint(y(t)) : value;
        return new Quadratic[] {part(0, t).between(x0, y0, x, y), part(t, 1).between(x, y, x2, y2)};
    }

    /** The parameter of the point nearest to one that lies close to a gently bent curve. */
    double nearest(double x, double y) {
        double chordX = x2 - x0;
        double chordY = y2 - y0;
        double t = held(((x - x0) * chordX + (y - y0) * chordY) / (chordX * chordX + chordY * chordY + 1e-9), 0, 1);
        if (isStraight()) {
            return Math.sqrt(t);
        }
        for (int step = 0; step < 5; step++) {
            double alongX = 2 * (x1 - x0 + t * (x0 - 2 * x1 + x2));
            double alongY = 2 * (y1 - y0 + t * (y0 - 2 * y1 + y2));
            double move = ((x - x(t)) * alongX + (y - y(t)) * alongY) / (alongX * alongX + alongY * alongY + 1e-9);
            t = held(t + held(move, -0.25, 0.25), 0, 1);
        }
        return t;
    }

    double distance(double t, double x, double y) {
        return Scalars.length(x(t) - x, y(t) - y);
    }

    /** From the nearer end, since the other may be astronomically far. */
    private static double along(double from, double to, double value, double start, double end) {
        return Math.abs(value - from) < Math.abs(value - to)
                ? start + (end - start) * ((value - from) / (to - from))
                : end + (start - end) * ((value - to) / (from - to));
    }

    private static double root(double start, double control, double end, double value) {
        double sign = Math.signum(end - start);
        double b = sign * (control - start);
        double c = sign * (value - start);
        double a = sign * (end - start) - 2 * b;
        return held(c / (b + Math.sqrt(Math.max(b * b + a * c, 0))), 0, 1);
    }

    private static double blossom(double start, double control, double end, double s, double t) {
        return (1 - s) * (1 - t) * start + (s * (1 - t) + t * (1 - s)) * control + s * t * end;
    }

    private static double held(double value, double bound, double otherBound) {
        return Math.max(Math.min(bound, otherBound), Math.min(Math.max(bound, otherBound), value));
    }
}
