package io.github.pinchmap.bake.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chains loose curves into strokes, whichever paths they came from, and drops duplicates. */
final class Strokes {
    /** The cosine of 1.5°, a kink that rounded coordinates in a file can make. */
    static final double SMOOTH = 0.99966;

    /** The cosine of 20°, the most that one piece turns. */
    private static final double GENTLE = 0.94;

    private static final int DEEPEST_SPLIT = 7;
    private static final int MOST_CANDIDATES = 64;

    private final List<Quadratic> curves = new ArrayList<>();
    private final Map<Spot, List<Integer>> endingAt = new HashMap<>();
    private final boolean[] used;
    private final double smooth;

    /** A point, so coarsely that ends which are meant to meet are equal. */
    private record Spot(long x, long y) {
        Spot(Vector point) {
            this(Math.round(point.x() * 256), Math.round(point.y() * 256));
        }
    }

    private Strokes(List<Quadratic> loose, double smooth) {
        this.smooth = smooth;
        Set<List<Spot>> seen = new HashSet<>();
        for (Quadratic curve : loose) {
            Spot start = new Spot(curve.start());
            Spot control = new Spot(curve.control());
            Spot end = new Spot(curve.end());
            if (!seen.contains(List.of(end, control, start)) && seen.add(List.of(start, control, end))) {
                addGentle(curve, 0);
            }
        }
        used = new boolean[curves.size()];
    }

    /** Strokes that run on through every smooth joint. */
    static List<Stroke> chained(List<Quadratic> curves) {
        return new Strokes(curves, SMOOTH).all();
    }

    /** A stroke for each line. */
    static List<Stroke> unchained(List<Quadratic> lines) {
        return new Strokes(lines, Double.POSITIVE_INFINITY).all();
    }

    /** Splits until direction and speed vary little. What stays sharp is a cusp, and becomes a corner. */
    private void addGentle(Quadratic curve, int depth) {
        Vector first = curve.control().minus(curve.start());
        Vector second = curve.end().minus(curve.control());
        double legs = first.length() + second.length();
        boolean straight = Math.abs(first.cross(second)) < 1e-5 * legs && first.dot(second) >= 0;
        boolean even = Math.abs(first.length() - second.length()) < 0.2 * legs;
        if (straight || depth == DEEPEST_SPLIT) {
            add(Quadratic.line(curve.start(), curve.end()));
        } else if (even && first.unit().dot(second.unit()) > GENTLE) {
            add(curve);
        } else {
            addGentle(curve.part(0, 0.5), depth + 1);
            addGentle(curve.part(0.5, 1), depth + 1);
        }
    }

    private void add(Quadratic curve) {
        if (curve.length() > 1e-6) {
            for (Vector end : List.of(curve.start(), curve.end())) {
                endingAt.computeIfAbsent(new Spot(end), spot -> new ArrayList<>(2))
                        .add(curves.size());
            }
            curves.add(curve);
        }
    }

    private List<Stroke> all() {
        List<Stroke> strokes = new ArrayList<>();
        for (int index = 0; index < curves.size(); index++) {
            if (!used[index]) {
                used[index] = true;
                List<Quadratic> pieces = new ArrayList<>(List.of(curves.get(index)));
                extend(pieces);
                Collections.reverse(pieces);
                pieces.replaceAll(Quadratic::reversed);
                extend(pieces);
                strokes.add(new Stroke(pieces, fit(pieces.get(pieces.size() - 1), pieces.get(0)) > smooth));
            }
        }
        return strokes;
    }

    /** Appends the smoothest continuation for as long as there is one. */
    private void extend(List<Quadratic> pieces) {
        while (true) {
            Quadratic last = pieces.get(pieces.size() - 1);
            List<Integer> candidates = endingAt.getOrDefault(new Spot(last.end()), List.of());
            int best = -1;
            double bestFit = smooth;
            for (int index : candidates.subList(0, Math.min(candidates.size(), MOST_CANDIDATES))) {
                double fit = used[index] ? -1 : fit(last, following(last, curves.get(index)));
                if (fit > bestFit) {
                    best = index;
                    bestFit = fit;
                }
            }
            if (best < 0) {
                return;
            }
            used[best] = true;
            pieces.add(following(last, curves.get(best)));
        }
    }

    private static Quadratic following(Quadratic last, Quadratic next) {
        return last.end().distance(next.start()) <= last.end().distance(next.end()) ? next : next.reversed();
    }

    /** The cosine of the kink from one curve into the next, or -1 if they do not meet. */
    private static double fit(Quadratic curve, Quadratic next) {
        return new Spot(curve.end()).equals(new Spot(next.start()))
                ? curve.tangent(1).dot(next.tangent(0))
                : -1;
    }
}
