package io.github.pinchmap.bake.curves;

import io.github.pinchmap.format.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Cuts curves down to those that can show on the canvas. */
final class Clipping {
    /** A curve on the rectangle's border counts as inside, whatever its rounding. */
    private static final double SLACK = 1e-4;

    private final double left;
    private final double top;
    private final double right;
    private final double bottom;

    private Clipping(Size size, double marginX, double marginY) {
        left = -marginX - SLACK;
        top = -marginY - SLACK;
        right = size.width() + marginX + SLACK;
        bottom = size.height() + marginY + SLACK;
    }

    /** The parts within a margin round the canvas. */
    static List<Quadratic> clipped(List<Quadratic> curves, Size size, double margin) {
        Clipping clipping = new Clipping(size, margin, margin);
        List<Quadratic> inside = new ArrayList<>();
        curves.forEach(curve -> clipping.addInside(curve, inside));
        return inside;
    }

    /** The curves of a tile, and as much of the tiles round it as can be nearer to any of its points. */
    static List<Quadratic> tiled(List<Quadratic> curves, Size size) {
        Clipping clipping = new Clipping(size, size.width() / 2.0 + 2, size.height() / 2.0 + 2);
        List<Quadratic> inside = new ArrayList<>();
        for (int row = -1; row <= 1; row++) {
            for (int column = -1; column <= 1; column++) {
                Vector shift = new Vector(column * size.width(), row * size.height());
                curves.forEach(curve -> clipping.addInside(curve.moved(shift), inside));
            }
        }
        return inside;
    }

    private void addInside(Quadratic curve, List<Quadratic> inside) {
        if (holds(curve.start(), 0) && holds(curve.control(), 0) && holds(curve.end(), 0)) {
            inside.add(curve);
            return;
        }
        TreeSet<Double> cuts = new TreeSet<>(List.of(1.0));
        curve.whereX(left, cuts::add);
        curve.whereX(right, cuts::add);
        curve.whereY(top, cuts::add);
        curve.whereY(bottom, cuts::add);
        double from = 0;
        for (double to : cuts) {
            Quadratic part = curve.part(from, to);
            // The ends are tested too, since astronomic coordinates leave the cuts anywhere.
            if (holds(part.at(0.5), 0) && holds(part.start(), 1) && holds(part.end(), 1)) {
                inside.add(part);
            }
            from = to;
        }
    }

    private boolean holds(Vector point, double slack) {
        return point.x() >= left - slack
                && point.x() <= right + slack
                && point.y() >= top - slack
                && point.y() <= bottom + slack;
    }
}
