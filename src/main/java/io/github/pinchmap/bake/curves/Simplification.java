package io.github.pinchmap.bake.curves;

import java.util.ArrayList;
import java.util.List;

/** Removes detail too fine for a texel from curves that are listed in the order of their paths. */
final class Simplification {
    /** Curves shorter than this are joined with their neighbours. */
    private static final double TINY = 0.05;

    /** A path that spans less has no length, and draws nothing. */
    private static final double NOTHING = 0.01;

    /** The cosine of 50°. A sharper kink is a corner that someone meant. */
    private static final double CORNER = 0.643;

    /** A texel is this long at most, so longer lines rarely crowd one. */
    private static final double SHORTEST_LINE = 1.5;

    private static final double STRAIGHT_SAG = 0.05;

    private Simplification() {}

    /** Smooth curves in place of runs of tiny ones, such as a plotter's polyline. Corners stay. */
    static List<Quadratic> curved(List<Quadratic> curves) {
        List<Quadratic> joined = joined(curves, TINY);
        List<Quadratic> rounded = new ArrayList<>();
        double from = 0;
        for (int index = 0; index < joined.size(); index++) {
            Quadratic curve = joined.get(index);
            Quadratic next = joined.get(Math.min(index + 1, joined.size() - 1));
            double cut = roundingOfKink(curve, next);
            double to = 1 - cut / curve.length();
            if (to - from > 1e-9) {
                rounded.add(curve.part(from, to));
            }
            from = cut / next.length();
            if (cut > 0) {
                rounded.add(new Quadratic(curve.at(to), curve.end(), next.at(from)));
            }
        }
        return rounded;
    }

    /** Lines in place of all curves. */
    static List<Quadratic> straight(List<Quadratic> curves) {
        List<Quadratic> lines = new ArrayList<>();
        for (Quadratic curve : curves) {
            int parts = (int) Math.max(1, Math.ceil(Math.sqrt(curve.sag() / STRAIGHT_SAG)));
            for (int part = 0; part < parts; part++) {
                lines.add(Quadratic.line(curve.at(part / (double) parts), curve.at((part + 1) / (double) parts)));
            }
        }
        return joined(lines, SHORTEST_LINE);
    }

    /** How much of each curve gives way to an arc between them: none for a corner, or between long curves. */
    private static double roundingOfKink(Quadratic curve, Quadratic next) {
        double cosine = curve.tangent(1).dot(next.tangent(0));
        double shorter = Math.min(curve.length(), next.length());
        boolean rounds = meet(curve, next) && cosine > CORNER && cosine < Strokes.SMOOTH && shorter < 1;
        return rounds ? shorter / 2 : 0;
    }

    /** Replaces each run of short curves by lines of about the given length. */
    private static List<Quadratic> joined(List<Quadratic> curves, double shortest) {
        List<Quadratic> joined = new ArrayList<>();
        int index = 0;
        while (index < curves.size()) {
            Quadratic run = curves.get(index++);
            Quadratic longest = run;
            while (index < curves.size() && continues(run, curves.get(index), shortest)) {
                run = Quadratic.line(run.start(), curves.get(index++).end());
                longest = run.length() > longest.length() ? run : longest;
            }
            // A tiny loop comes back to its start, and still makes a dot.
            if (longest.length() >= NOTHING) {
                joined.add(run.length() >= NOTHING ? run : longest);
            }
        }
        return joined;
    }

    private static boolean continues(Quadratic run, Quadratic next, double shortest) {
        double longer = Math.max(run.length(), next.length());
        return longer < shortest
                && meet(run, next)
                && (longer < TINY || run.tangent(1).dot(next.tangent(0)) > CORNER);
    }

    private static boolean meet(Quadratic curve, Quadratic next) {
        return curve.end().distance(next.start()) < NOTHING;
    }
}
