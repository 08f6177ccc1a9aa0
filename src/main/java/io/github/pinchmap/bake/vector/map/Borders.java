package io.github.pinchmap.bake.vector.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Joins the edges between unlike paints up again into the curves that they came from. */
final class Borders {
    /** How far rounding to the grid can move a point from its curve. */
    private static final double ROUNDING = 1.5;

    private final Arrangement arrangement;
    private final Faces faces;
    private final FacePaints paints;
    private final Groups endsAtPoint;
    private final BitSet taken = new BitSet();
    private final List<Border> borders = new ArrayList<>();

    private Borders(Arrangement arrangement, FacePaints paints) {
        this.arrangement = arrangement;
        this.faces = arrangement.faces();
        this.paints = paints;
        endsAtPoint = new Groups(faces.points(), 2 * faces.edges(), end -> isBorder(end / 2) ? faces.pointAt(end) : -1);
    }

    static List<Border> of(Arrangement arrangement, FacePaints paints) {
        Borders joining = new Borders(arrangement, paints);
        // Chains between junctions first; what is left is closed loops, each met at its top.
        for (boolean loops : new boolean[] {false, true}) {
            for (int point = 0; point < joining.faces.points(); point++) {
                int count = joining.endsAtPoint.size(point);
                for (int at = 0; at < count && (loops || joining.isJunction(point)); at++) {
                    joining.follow(joining.endsAtPoint.get(point, at));
                }
            }
        }
        return joining.borders;
    }

    private boolean isBorder(int edge) {
        return !arrangement.isRim(edge) && paints.ofSide(2 * edge) != paints.ofSide(2 * edge + 1);
    }

    private boolean isJunction(int point) {
        if (endsAtPoint.size(point) != 2) {
            return true;
        }
        // Two borders can meet on the rim, with a third paint between them.
        int one = endsAtPoint.get(point, 0);
        int other = endsAtPoint.get(point, 1);
        return paints.ofSide(one) != paints.ofSide(other ^ 1) || paints.ofSide(one ^ 1) != paints.ofSide(other);
    }

    /** Leaving by an end of an edge, the side of the same number is on the left. */
    private void follow(int firstEnd) {
        int end = firstEnd;
        while (end >= 0 && !taken.get(end / 2)) {
            int start = end;
            Arrangement.Source source = arrangement.source(end / 2, 0);
            int last;
            do {
                taken.set(end / 2);
                last = end ^ 1;
                end = onward(last);
            } while (end >= 0 && !taken.get(end / 2) && keepsTo(source, end));
            add(source.curve(), start, last);
        }
    }

    private int onward(int arrival) {
        int point = faces.pointAt(arrival);
        return isJunction(point) ? -1 : endsAtPoint.get(point, 0) + endsAtPoint.get(point, 1) - arrival;
    }

    /** Where two curves coincide, the edges come from either by turns. */
    @SuppressWarnings("ReferenceEquality") // Each source is made once.
    private boolean keepsTo(Arrangement.Source source, int end) {
        Arrangement.Source next = arrangement.source(end / 2, 0);
        if (next == source) {
            return true;
        }
        double x = x(end ^ 1);
        double y = y(end ^ 1);
        double t = source.curve().nearest(x, y);
        return t > 0 && t < 1 && source.curve().distance(t, x, y) <= source.stray() + next.stray() + ROUNDING;
    }

    private void add(Quadratic source, int first, int last) {
        double x0 = x(first);
        double y0 = y(first);
        double x2 = x(last);
        double y2 = y(last);
        if (x0 != x2 || y0 != y2) {
            Quadratic curve = source.isStraight()
                    ? Quadratic.line(x0, y0, x2, y2)
                    : source.part(source.nearest(x0, y0), source.nearest(x2, y2))
                            .between(x0, y0, x2, y2);
            borders.add(Border.of(curve, paints.ofSide(first), paints.ofSide(first ^ 1)));
        }
    }

    private double x(int end) {
        return (double) GridPoints.x(faces.point(faces.pointAt(end)));
    }

    private double y(int end) {
        return (double) GridPoints.y(faces.point(faces.pointAt(end)));
    }
}
