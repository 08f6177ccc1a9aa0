package io.github.pinchmap.bake.vector.map;

import io.github.pinchmap.raster.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Turns curves into monotone quadratics that end on the grid. What lies off the page is pressed onto its rim. */
final class Quadratics {
    /** Enough halvings to bring the largest coordinate that is taken down to a grid unit. */
    private static final int DEEPEST = 160;

    private static final double FARTHEST = 1e45;
    /** In handles' lengths. Tangents that meet further out are all but parallel. */
    private static final double FARTHEST_CONTROL = 12;

    private static final int MOST_PARTS = 4;
    private static final double[] PROBES = {0.17, 0.33, 0.5, 0.67, 0.83};

    /** A turn so near to a curve's end is not worth a curve of its own. */
    private static final double NEAR_END = 0.02;

    private final Page page;
    private final Consumer<Quadratic> listener;

    Quadratics(Page page, Consumer<Quadratic> listener) {
        this.page = page;
        this.listener = listener;
    }

    /** Takes two, three or four points, which the scales turn into grid units. */
    void add(double[] curve, double scaleX, double scaleY) {
        double[] p = new double[curve.length];
        double size = 0;
        for (int at = 0; at < p.length; at++) {
            double value = curve[at] * (at % 2 == 0 ? scaleX : scaleY);
            p[at] = Double.isNaN(value) ? 0 : Math.max(-FARTHEST, Math.min(FARTHEST, value));
            size = Math.max(size, Math.abs(p[at] - p[at % 2]));
        }
        if (p.length == 4) {
            clip(Quadratic.line(p[0], p[1], p[2], p[3]), 0);
        } else {
            addCubic(p.length == 8 ? p : raised(p), page.toleranceFor(size), 0);
        }
    }

    private void addCubic(double[] p, double tolerance, int depth) {
        if (depth == DEEPEST || isOffPage(p) || isStraight(p, tolerance)) {
            clip(Quadratic.line(p[0], p[1], p[6], p[7]), 0);
            return;
        }
        if (!isFarLargerThanPage(p)) {
            for (int parts = 0; parts <= MOST_PARTS; parts++) {
                List<Quadratic> fitted = parts == 0 ? single(p, tolerance) : pairs(p, parts, tolerance);
                if (!fitted.isEmpty()) {
                    fitted.forEach(quadratic -> splitAtTurns(quadratic, tolerance));
                    return;
                }
            }
        }
        addCubic(part(p, 0, 0.5), tolerance, depth + 1);
        addCubic(part(p, 0.5, 1), tolerance, depth + 1);
    }

    /** The quadratic that a cubic is already, or else the one with its tangents, if that keeps to it. */
    private static List<Quadratic> single(double[] p, double tolerance) {
        double twist = Scalars.length(p[6] - 3 * p[4] + 3 * p[2] - p[0], p[7] - 3 * p[5] + 3 * p[3] - p[1]);
        if (twist <= 2 * tolerance) {
            double x = (3 * (p[2] + p[4]) - p[0] - p[6]) / 4;
            return List.of(new Quadratic(p[0], p[1], x, (3 * (p[3] + p[5]) - p[1] - p[7]) / 4, p[6], p[7]));
        }
        // A handle of no length leaves the tangent to the other.
        int first = p[2] == p[0] && p[3] == p[1] ? 4 : 2;
        int last = p[4] == p[6] && p[5] == p[7] ? 2 : 4;
        double outX = p[first] - p[0];
        double outY = p[first + 1] - p[1];
        double inX = p[6] - p[last];
        double inY = p[7] - p[last + 1];
        double turn = outX * inY - outY * inX;
        double ahead = ((p[6] - p[0]) * inY - (p[7] - p[1]) * inX) / turn;
        double behind = ((p[7] - p[1]) * outX - (p[6] - p[0]) * outY) / turn;
        if (!(ahead > 0 && behind > 0 && ahead + behind < FARTHEST_CONTROL)) {
            return List.of();
        }
        List<Quadratic> fitted =
                List.of(new Quadratic(p[0], p[1], p[0] + ahead * outX, p[1] + ahead * outY, p[6], p[7]));
        return keepTo(fitted, p, tolerance) ? fitted : List.of();
    }

    private static boolean keepTo(List<Quadratic> fitted, double[] p, double tolerance) {
        for (double t : PROBES) {
            double x = blossom(p, 0, t, t, t);
            double y = blossom(p, 1, t, t, t);
            boolean isNear = false;
            for (int at = 0; at < fitted.size() && !isNear; at++) {
                // The curve that is likelier to be near comes first.
                Quadratic curve = fitted.get(t > 0.5 ? fitted.size() - 1 - at : at);
                isNear = curve.distance(curve.nearest(x, y), x, y) <= tolerance;
            }
            if (!isNear) {
                return false;
            }
        }
        return true;
    }

    /** Two quadratics for each part keep the tangents, so that no zoom finds a corner. Empty if they stray. */
    private static List<Quadratic> pairs(double[] cubic, int parts, double tolerance) {
        List<Quadratic> fitted = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            double[] p = part(cubic, part / (double) parts, (part + 1.0) / parts);
            double firstX = p[0] + 0.75 * (p[2] - p[0]);
            double firstY = p[1] + 0.75 * (p[3] - p[1]);
            double secondX = p[6] + 0.75 * (p[4] - p[6]);
            double secondY = p[7] + 0.75 * (p[5] - p[7]);
            double middleX = (firstX + secondX) / 2;
            double middleY = (firstY + secondY) / 2;
            Quadratic first = new Quadratic(p[0], p[1], firstX, firstY, middleX, middleY);
            Quadratic second = new Quadratic(middleX, middleY, secondX, secondY, p[6], p[7]);
            if (!keepTo(List.of(first, second), p, tolerance)) {
                return List.of();
            }
            fitted.add(first);
            fitted.add(second);
        }
        return fitted;
    }

    private void splitAtTurns(Quadratic curve, double tolerance) {
        double inX = turn(curve.x0(), curve.x1(), curve.x2(), tolerance);
        double inY = turn(curve.y0(), curve.y1(), curve.y2(), tolerance);
        double from = 0;
        for (double to : new double[] {Math.min(inX, inY), Math.max(inX, inY), 1}) {
            if (to > from) {
                Quadratic part = curve.part(from, to);
                clip(part.between(part.x0(), part.y0(), part.x2(), part.y2()), 0);
                from = to;
            }
        }
    }

    /** Where a coordinate turns back, or 1 if it does not to any effect. */
    private static double turn(double start, double control, double end, double tolerance) {
        double bend = start - 2 * control + end;
        double t = (start - control) / bend;
        double fromEnd = Math.min(t, 1 - t);
        boolean matters = fromEnd > NEAR_END || fromEnd * Math.abs(bend) > tolerance;
        return fromEnd > 0 && matters ? t : 1;
    }

    private void clip(Quadratic curve, int side) {
        if (side == 4) {
            double x0 = onPage(curve.x0(), page.width());
            double y0 = onPage(curve.y0(), page.height());
            double x2 = onPage(curve.x2(), page.width());
            double y2 = onPage(curve.y2(), page.height());
            if (x0 != x2 || y0 != y2) {
                boolean straight = curve.isStraight() || x0 == x2 || y0 == y2;
                listener.accept(straight ? Quadratic.line(x0, y0, x2, y2) : curve.between(x0, y0, x2, y2));
            }
            return;
        }
        boolean inX = side < 2;
        int value = side % 2 == 0 ? 0 : inX ? page.width() : page.height();
        for (Quadratic part : curve.crosses(inX, value) ? curve.cut(inX, value) : new Quadratic[] {curve}) {
            clip(part, side + 1);
        }
    }

    private static double onPage(double value, int most) {
        return Math.max(0, Math.min(most, Math.rint(value)));
    }

    private boolean isOffPage(double[] p) {
        return most(p, 0) <= 0 || most(p, 1) <= 0 || least(p, 0) >= page.width() || least(p, 1) >= page.height();
    }

    private boolean isFarLargerThanPage(double[] p) {
        return most(p, 0) - least(p, 0) + most(p, 1) - least(p, 1) > 16.0 * (page.width() + page.height());
    }

    private static boolean isStraight(double[] p, double tolerance) {
        Quadratic chord = Quadratic.line(p[0], p[1], p[6], p[7]);
        return chord.distance(chord.nearest(p[2], p[3]), p[2], p[3]) <= tolerance / 4
                && chord.distance(chord.nearest(p[4], p[5]), p[4], p[5]) <= tolerance / 4;
    }

    private static double least(double[] p, int axis) {
        return Math.min(Math.min(p[axis], p[2 + axis]), Math.min(p[4 + axis], p[6 + axis]));
    }

    private static double most(double[] p, int axis) {
        return Math.max(Math.max(p[axis], p[2 + axis]), Math.max(p[4 + axis], p[6 + axis]));
    }

    private static double[] raised(double[] p) {
        return new double[] {
            p[0],
            p[1],
            (p[0] + 2 * p[2]) / 3,
            (p[1] + 2 * p[3]) / 3,
            (p[4] + 2 * p[2]) / 3,
            (p[5] + 2 * p[3]) / 3,
            p[4],
            p[5]
        };
    }

    private static double[] part(double[] p, double from, double to) {
        double[] part = new double[8];
        for (int at = 0; at < 8; at++) {
            int point = at / 2;
            part[at] = blossom(p, at % 2, point > 0 ? to : from, point > 1 ? to : from, point > 2 ? to : from);
        }
        return part;
    }

    private static double blossom(double[] p, int axis, double r, double s, double t) {
        double first = (1 - r) * p[axis] + r * p[2 + axis];
        double second = (1 - r) * p[2 + axis] + r * p[4 + axis];
        double third = (1 - r) * p[4 + axis] + r * p[6 + axis];
        return (1 - t) * ((1 - s) * first + s * second) + t * ((1 - s) * second + s * third);
    }
}
