package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Affine;
import io.github.pinchmap.internal.drawing.Beziers;
import io.github.pinchmap.internal.drawing.Contour;
import io.github.pinchmap.raster.Scalars;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** A path that is built a step at a time. */
final class SvgPath {
    /** A cubic keeps within five millionths of the radius over this much of a circle. */
    private static final double ARC_STEP = Math.PI / 4;

    private final List<Contour> contours = new ArrayList<>();
    private final Set<double[]> arcContinuations = Collections.newSetFromMap(new IdentityHashMap<>(2));
    private List<double[]> open = new ArrayList<>();
    private double startX;
    private double startY;
    private double x;
    private double y;

    static SvgPath rectangle(Rectangle2D box) {
        SvgPath path = new SvgPath();
        path.moveTo(box.getMinX(), box.getMinY());
        path.curveTo(box.getMaxX(), box.getMinY());
        path.curveTo(box.getMaxX(), box.getMaxY());
        path.curveTo(box.getMinX(), box.getMaxY());
        path.close();
        return path;
    }

    double x() {
        return x;
    }

    double y() {
        return y;
    }

    List<Contour> contours() {
        end(false);
        return contours;
    }

    /** Whether a curve starts in the middle of an arc, and so at no vertex. */
    boolean continuesArc(double[] curve) {
        return arcContinuations.contains(curve);
    }

    void moveTo(double toX, double toY) {
        end(false);
        startX = toX;
        startY = toY;
        x = toX;
        y = toY;
    }

    /** A line, a quadratic or a cubic, by its one, two or three further points. */
    void curveTo(double... points) {
        double[] curve = new double[points.length + 2];
        curve[0] = x;
        curve[1] = y;
        System.arraycopy(points, 0, curve, 2, points.length);
        open.add(curve);
        x = points[points.length - 2];
        y = points[points.length - 1];
    }

    void close() {
        if (open.isEmpty() || x != startX || y != startY) {
            curveTo(startX, startY);
        }
        end(true);
    }

    private void end(boolean closed) {
        if (!open.isEmpty()) {
            contours.add(new Contour(open, closed));
            open = new ArrayList<>();
        }
    }

    void add(PathIterator steps) {
        double[] to = new double[6];
        for (; !steps.isDone(); steps.next()) {
            switch (steps.currentSegment(to)) {
                case PathIterator.SEG_MOVETO -> moveTo(to[0], to[1]);
                case PathIterator.SEG_LINETO -> curveTo(to[0], to[1]);
                case PathIterator.SEG_QUADTO -> curveTo(to[0], to[1], to[2], to[3]);
                case PathIterator.SEG_CUBICTO -> curveTo(to);
                default -> close();
            }
        }
    }

    /** An elliptical arc, with the arguments of the path command. */
    void arcTo(double radiusX, double radiusY, double degrees, boolean large, boolean sweep, double toX, double toY) {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        // Half the chord, where the ellipse is the unit circle.
        double u = (cos * (x - toX) + sin * (y - toY)) / 2 / Math.abs(radiusX);
        double v = (cos * (y - toY) - sin * (x - toX)) / 2 / Math.abs(radiusY);
        double half = Scalars.length(u, v);
        if (!(half > 1e-9 && Double.isFinite(half))) {
            if (x != toX || y != toY) {
                curveTo(toX, toY);
            }
            return;
        }
        double growth = Math.max(1, half);
        double a = Math.abs(radiusX) * growth;
        double b = Math.abs(radiusY) * growth;
        double aside = (large == sweep ? -1 : 1) * Math.sqrt(Math.max(0, 1 / (half * half) - 1));
        double from = StrictMath.atan2(v + aside * u, u - aside * v);
        double small = 2 * StrictMath.asin(half / growth);
        double turn = (sweep ? 1 : -1) * (large ? 2 * Math.PI - small : small);
        int steps = (int) Math.max(1, Math.ceil(Math.abs(turn) / ARC_STEP - 1e-6));
        double handle = 4 / 3.0 * StrictMath.tan(turn / steps / 4);
        Affine ellipse = new Affine(a * cos, -b * sin, 0, a * sin, b * cos, 0);
        for (int step = 0; step < steps; step++) {
            double cos0 = StrictMath.cos(from + turn * step / steps);
            double sin0 = StrictMath.sin(from + turn * step / steps);
            double cos1 = StrictMath.cos(from + turn * (step + 1) / steps);
            double sin1 = StrictMath.sin(from + turn * (step + 1) / steps);
            double[] legs = Beziers.mapped(
                    new double[] {-handle * sin0, handle * cos0, handle * sin1, -handle * cos1, cos1 - cos0, sin1 - sin0
                    },
                    ellipse);
            double endX = step + 1 == steps ? toX : x + legs[4];
            double endY = step + 1 == steps ? toY : y + legs[5];
            curveTo(x + legs[0], y + legs[1], endX + legs[2], endY + legs[3], endX, endY);
            if (step > 0) {
                arcContinuations.add(open.get(open.size() - 1));
            }
        }
    }
}
