package io.github.pinchmap.internal.drawing;

import io.github.pinchmap.raster.Scalars;
import java.util.ArrayList;
import java.util.List;

/** Builds closed loops from lines and from quadratics that are fitted to smooth tracks. */
final class Tracer {
    private static final int DEEPEST = 10;
    private static final int MOST_PARTS = 8;

    /** A smooth curve: for each t its x and y, and the x and y of a unit vector along it, forwards or backwards. */
    @FunctionalInterface
    interface Track {
        double[] at(double t);
    }

    private final List<double[]> curves = new ArrayList<>();
    private final double tolerance;
    private int loopStart;
    private boolean started;
    private double x;
    private double y;

    Tracer(double tolerance) {
        this.tolerance = tolerance;
    }

    List<double[]> curves() {
        return curves;
    }

    /** Draws a line, or starts a loop. A step far shorter than the tolerance is left to the next curve. */
    void lineTo(double toX, double toY) {
        if (started && Scalars.length(toX - x, toY - y) <= tolerance / 8) {
            return;
        }
        if (started) {
            curves.add(new double[] {x, y, toX, toY});
        }
        started = true;
        x = toX;
        y = toY;
    }

    void close() {
        if (curves.size() > loopStart) {
            double[] first = curves.get(loopStart);
            lineTo(first[0], first[1]);
            double[] last = curves.get(curves.size() - 1);
            System.arraycopy(first, 0, last, last.length - 2, 2);
        }
        loopStart = curves.size();
        started = false;
    }

    /** Goes straight to the track's point at {@code from}, and along it to {@code to}. */
    void follow(Track track, double from, double to) {
        double[] start = track.at(from);
        lineTo(start[0], start[1]);
        fit(track, from, start, to, track.at(to), 0);
    }

    /** Turns about a centre, from one angle to another. */
    void arc(double centreX, double centreY, double radius, double from, double to) {
        follow(
                angle -> {
                    double cos = StrictMath.cos(angle);
                    double sin = StrictMath.sin(angle);
                    return new double[] {centreX + radius * cos, centreY + radius * sin, -sin, cos};
                },
                from,
                to);
    }

    private void fit(Track track, double from, double[] start, double to, double[] end, int depth) {
        double[] quadratic = alongTangents(start, end);
        double error = 0;
        for (double share = 0.25; share < 1; share += 0.25) {
            error = Math.max(error, distance(quadratic, track.at(from + share * (to - from)), share));
        }
        // Far from the origin the numbers themselves are coarser than the tolerance.
        double allowed = Math.max(0.7 * tolerance, 1e-10 * (Math.abs(start[0]) + Math.abs(start[1])));
        if (error > allowed && depth < DEEPEST) {
            // The error falls with the fourth power of the length.
            int parts = quadratic.length == 4
                    ? 2
                    : (int) Math.min(MOST_PARTS, Math.ceil(1.05 * Math.sqrt(Math.sqrt(error / allowed))));
            double[] last = start;
            for (int part = 1; part <= parts; part++) {
                double t = from + (to - from) * part / parts;
                double[] next = part == parts ? end : track.at(t);
                fit(track, t - (to - from) / parts, last, t, next, depth + 1);
                last = next;
            }
        } else if (quadratic.length == 4 || Beziers.reach(quadratic) < tolerance / 4) {
            lineTo(end[0], end[1]);
        } else {
            curves.add(new double[] {x, y, quadratic[2], quadratic[3], end[0], end[1]});
            x = end[0];
            y = end[1];
        }
    }

    /** The quadratic with both ends' tangents, or the chord where they do not meet beside it. */
    private static double[] alongTangents(double[] start, double[] end) {
        double chordX = end[0] - start[0];
        double chordY = end[1] - start[1];
        double along = (chordX * end[3] - chordY * end[2]) / (start[2] * end[3] - start[3] * end[2]);
        double legX = along * start[2];
        double legY = along * start[3];
        double share = (legX * chordX + legY * chordY) / (chordX * chordX + chordY * chordY);
        return share > 0 && share < 1 && Math.abs(along) < Scalars.length(chordX, chordY)
                ? new double[] {start[0], start[1], start[0] + legX, start[1] + legY, end[0], end[1]}
                : new double[] {start[0], start[1], end[0], end[1]};
    }

    private static double distance(double[] curve, double[] point, double guess) {
        double t = guess;
        for (int step = 0; step < 3; step++) {
            double dx = Beziers.velocity(curve, 0, t);
            double dy = Beziers.velocity(curve, 1, t);
            double along = (point[0] - Beziers.at(curve, 0, t)) * dx + (point[1] - Beziers.at(curve, 1, t)) * dy;
            t += along / (dx * dx + dy * dy + Double.MIN_NORMAL);
            t = t < 0 ? 0 : t > 1 ? 1 : t;
        }
        return Scalars.length(point[0] - Beziers.at(curve, 0, t), point[1] - Beziers.at(curve, 1, t));
    }
}
