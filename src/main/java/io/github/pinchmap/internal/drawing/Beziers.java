package io.github.pinchmap.internal.drawing;

import io.github.pinchmap.raster.Scalars;

/** Arithmetic on curves that are the x and y of two, three or four Bézier points. An axis is 0 for x and 1 for y. */
public final class Beziers {
    private Beziers() {}

    /** One coordinate of the point at {@code t}. */
    public static double at(double[] curve, int axis, double t) {
        double s = 1 - t;
        return switch (curve.length) {
            case 4 -> s * curve[axis] + t * curve[2 + axis];
            case 6 -> s * (s * curve[axis] + 2 * t * curve[2 + axis]) + t * t * curve[4 + axis];
            default ->
                s * s * (s * curve[axis] + 3 * t * curve[2 + axis])
                        + t * t * (3 * s * curve[4 + axis] + t * curve[6 + axis]);
        };
    }

    /** One coordinate of the first derivative. */
    public static double velocity(double[] curve, int axis, double t) {
        double s = 1 - t;
        double first = curve[2 + axis] - curve[axis];
        return switch (curve.length) {
            case 4 -> first;
            case 6 -> 2 * (s * first + t * (curve[4 + axis] - curve[2 + axis]));
            default ->
                3
                        * (s * s * first
                                + 2 * s * t * (curve[4 + axis] - curve[2 + axis])
                                + t * t * (curve[6 + axis] - curve[4 + axis]));
        };
    }

    /** One coordinate of the second derivative. */
    static double acceleration(double[] curve, int axis, double t) {
        if (curve.length == 4) {
            return 0;
        }
        double first = curve[axis] - 2 * curve[2 + axis] + curve[4 + axis];
        return curve.length == 6
                ? 2 * first
                : 6 * ((1 - t) * first + t * (curve[2 + axis] - 2 * curve[4 + axis] + curve[6 + axis]));
    }

    static double speed(double[] curve, double t) {
        return Scalars.length(velocity(curve, 0, t), velocity(curve, 1, t));
    }

    /** The length of the control polygon, which the curve's never exceeds. */
    static double reach(double[] curve) {
        double length = 0;
        for (int at = 2; at < curve.length; at += 2) {
            length += Scalars.length(curve[at] - curve[at - 2], curve[at + 1] - curve[at - 1]);
        }
        return length;
    }

    /** The part between two values of t. */
    static double[] part(double[] curve, double from, double to) {
        int degree = curve.length / 2 - 1;
        double[] part = new double[curve.length];
        for (int axis = 0; axis < 2; axis++) {
            part[axis] = at(curve, axis, from);
            part[2 * degree + axis] = at(curve, axis, to);
            if (degree > 1) {
                part[2 + axis] = part[axis] + velocity(curve, axis, from) * (to - from) / degree;
            }
            if (degree > 2) {
                part[4 + axis] = part[6 + axis] - velocity(curve, axis, to) * (to - from) / degree;
            }
        }
        return part;
    }

    /** The same curve, run backwards. */
    public static double[] reversed(double[] curve) {
        double[] reversed = new double[curve.length];
        for (int at = 0; at < curve.length; at += 2) {
            reversed[at] = curve[curve.length - 2 - at];
            reversed[at + 1] = curve[curve.length - 1 - at];
        }
        return reversed;
    }

    /** Whether the curve never leaves its start. */
    public static boolean isPoint(double[] curve) {
        for (int at = 2; at < curve.length; at++) {
            if (curve[at] != curve[at % 2]) {
                return false;
            }
        }
        return true;
    }

    /** The unit vector along which the curve leaves its start; along x for a point. */
    public static double[] startDirection(double[] curve) {
        double least = 1e-7 * reach(curve);
        for (int at = 2; at < curve.length; at += 2) {
            double length = Scalars.length(curve[at] - curve[0], curve[at + 1] - curve[1]);
            if (length > least) {
                return new double[] {(curve[at] - curve[0]) / length, (curve[at + 1] - curve[1]) / length};
            }
        }
        return new double[] {1, 0};
    }

    /** The unit vector along which the curve reaches its end. */
    public static double[] endDirection(double[] curve) {
        double[] back = startDirection(reversed(curve));
        return isPoint(curve) ? back : new double[] {-back[0], -back[1]};
    }

    /** The curve under a map. */
    public static double[] mapped(double[] curve, Affine map) {
        double[] mapped = new double[curve.length];
        for (int at = 0; at < curve.length; at += 2) {
            mapped[at] = map.x(curve[at], curve[at + 1]);
            mapped[at + 1] = map.y(curve[at], curve[at + 1]);
        }
        return mapped;
    }

    /** The least and the greatest value of one coordinate on the curve itself. */
    public static double[] range(double[] curve, int axis) {
        double end = curve[curve.length - 2 + axis];
        double[] range = {Math.min(curve[axis], end), Math.max(curve[axis], end)};
        double c = velocity(curve, axis, 0);
        double b = acceleration(curve, axis, 0);
        double a = (acceleration(curve, axis, 1) - b) / 2;
        double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
        for (double t : new double[] {q / a, c / q}) {
            if (t > 0 && t < 1) {
                range[0] = Math.min(range[0], at(curve, axis, t));
                range[1] = Math.max(range[1], at(curve, axis, t));
            }
        }
        return range;
    }
}
