package io.github.pinchmap.bake.curves;

import java.util.function.DoubleConsumer;

/** A quadratic Bézier curve, with a parameter from 0 to 1. */
record Quadratic(Vector start, Vector control, Vector end) {
    static Quadratic line(Vector start, Vector end) {
        return new Quadratic(start, start.toward(end, 0.5), end);
    }

    Vector at(double t) {
        return blossom(t, t);
    }

    /** The unit tangent, also at an end that the control point lies on. */
    Vector tangent(double t) {
        Vector velocity = control.minus(start).toward(end.minus(control), t);
        return velocity.dot(velocity) > 1e-18
                ? velocity.unit()
                : end.minus(start).unit();
    }

    Quadratic part(double from, double to) {
        return new Quadratic(at(from), blossom(from, to), at(to));
    }

    Quadratic reversed() {
        return new Quadratic(end, control, start);
    }

    Quadratic moved(Vector by) {
        return new Quadratic(start.plus(by), control.plus(by), end.plus(by));
    }

    /** The length, closely for a gentle curve. */
    double length() {
        return (2 * start.distance(end) + start.distance(control) + control.distance(end)) / 3;
    }

    /** How far the curve's middle lies from its chord's. */
    double sag() {
        return control.distance(start.toward(end, 0.5)) / 2;
    }

    /** Hands over every parameter strictly between 0 and 1 at which the curve has this x. */
    void whereX(double x, DoubleConsumer parameters) {
        solve(start.x() - x, control.x() - x, end.x() - x, parameters);
    }

    /** Hands over every parameter strictly between 0 and 1 at which the curve has this y. */
    void whereY(double y, DoubleConsumer parameters) {
        solve(start.y() - y, control.y() - y, end.y() - y, parameters);
    }

    private static void solve(double first, double middle, double last, DoubleConsumer roots) {
        double a = first - 2 * middle + last;
        double halfB = middle - first;
        double discriminant = halfB * halfB - a * first;
        if (discriminant < 0) {
            return;
        }
        // This form stays exact when the curve is a line and a is zero.
        double q = -halfB - Math.copySign(Math.sqrt(discriminant), halfB);
        offer(first / q, roots);
        offer(q / a, roots);
    }

    private static void offer(double root, DoubleConsumer roots) {
        if (root > 0 && root < 1) {
            roots.accept(root);
        }
    }

    private Vector blossom(double a, double b) {
        return start.toward(control, a).toward(control.toward(end, a), b);
    }
}
