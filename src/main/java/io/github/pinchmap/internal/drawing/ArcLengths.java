package io.github.pinchmap.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Measures along curves that follow each other. */
public final class ArcLengths {
    /** The steps of t in a curve, each of which is measured by three-point Gauss quadrature. */
    private static final int STEPS = 16;

    private static final double GAUSS_NODE = Math.sqrt(0.6);

    private final List<double[]> curves;
    private final double[] distances;

    /** A ruler along at least one curve. */
    public ArcLengths(List<double[]> curves) {
        this.curves = curves;
        distances = new double[curves.size() * STEPS + 1];
        for (int step = 0; step + 1 < distances.length; step++) {
            double from = (double) (step % STEPS) / STEPS;
            distances[step + 1] = distances[step] + length(curves.get(step / STEPS), from, from + 1.0 / STEPS);
        }
    }

    /** The length of all the curves. */
    public double length() {
        return distances[distances.length - 1];
    }

    private static double length(double[] curve, double from, double to) {
        double middle = (from + to) / 2;
        double reach = (to - from) / 2 * GAUSS_NODE;
        double sides = Beziers.speed(curve, middle - reach) + Beziers.speed(curve, middle + reach);
        return (to - from) * (5 * sides + 8 * Beziers.speed(curve, middle)) / 18;
    }

    /** A curve's index plus the t in it, at a distance from the start. */
    private double place(double distance) {
        int found = Arrays.binarySearch(distances, distance);
        int step = found >= 0 ? found : -found - 2;
        if (found >= 0 || step < 0 || step == distances.length - 1) {
            return (double) Math.max(0, step) / STEPS;
        }
        double[] curve = curves.get(step / STEPS);
        double from = (double) (step % STEPS) / STEPS;
        double rest = distance - distances[step];
        double t = from + rest / (distances[step + 1] - distances[step]) / STEPS;
        for (int round = 0; round < 4; round++) {
            t -= (length(curve, from, t) - rest) / (Beziers.speed(curve, t) + Double.MIN_NORMAL);
            t = Math.max(from, Math.min(from + 1.0 / STEPS, t));
        }
        int index = step / STEPS;
        return index + t;
    }

    /** The x and y at a distance from the start, then the unit vector along the curve there. */
    public double[] at(double distance) {
        double place = place(distance);
        int index = Math.min((int) place, curves.size() - 1);
        double[] curve = curves.get(index);
        double t = place - index;
        double[] heading = t < 0.5
                ? Beziers.startDirection(Beziers.part(curve, t, 1))
                : Beziers.endDirection(Beziers.part(curve, 0, t));
        return new double[] {Beziers.at(curve, 0, t), Beziers.at(curve, 1, t), heading[0], heading[1]};
    }

    /** The curves between two distances. Where there are none, a very short line keeps the direction. */
    List<double[]> between(double start, double end) {
        double from = place(start);
        double to = place(end);
        List<double[]> parts = new ArrayList<>();
        for (int index = (int) from; index < to; index++) {
            double first = Math.max(0, from - index);
            double last = Math.min(1, to - index);
            if (last - first > 1e-9) {
                parts.add(Beziers.part(curves.get(index), first, last));
            }
        }
        if (parts.isEmpty()) {
            double[] at = at(start);
            double step = 1e-9 * (Math.abs(at[0]) + Math.abs(at[1]) + length());
            parts.add(new double[] {at[0], at[1], at[0] + step * at[2], at[1] + step * at[3]});
        }
        return parts;
    }
}
