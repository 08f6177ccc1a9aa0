package io.github.pinchmap.bake.curves;

import io.github.pinchmap.raster.Curves;
import io.github.pinchmap.raster.Picture;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The way from curves to a point by brute force over a fine polyline, with none of the baker's code. */
final class Truth {
    private final List<Run> runs = new ArrayList<>();

    private record Run(Rectangle2D bounds, List<Vector> points) {}

    Truth(Curves curves) {
        for (int curve = 0; curve < curves.count(); curve++) {
            double[] p = curves.controlPoints(curve);
            double bend = Math.hypot(p[0] - 2 * p[2] + p[4], p[1] - 2 * p[3] + p[5]);
            int count = 1 + (int) (6 * Math.sqrt(bend));
            for (int run = 0; run < count; run++) {
                List<Vector> points = new ArrayList<>();
                for (int step = 0; step <= 16; step++) {
                    double t = (run + step / 16.0) / count;
                    points.add(new Vector(
                            (1 - t) * (1 - t) * p[0] + 2 * t * (1 - t) * p[2] + t * t * p[4],
                            (1 - t) * (1 - t) * p[1] + 2 * t * (1 - t) * p[3] + t * t * p[5]));
                }
                Rectangle2D bounds =
                        new Rectangle2D.Double(points.get(0).x(), points.get(0).y(), 0, 0);
                points.forEach(point -> bounds.add(point.x(), point.y()));
                runs.add(new Run(bounds, points));
            }
        }
    }

    /** Points on the canvas that lie on curves of some length. */
    List<Vector> points() {
        return runs.stream()
                .filter(run -> run.bounds.getWidth() + run.bounds.getHeight() > 0.02)
                .flatMap(run -> run.points.stream())
                .filter(point -> Math.min(point.x(), point.y()) >= 0 && Math.max(point.x(), point.y()) <= Figures.SIDE)
                .toList();
    }

    /** The way from the nearest curve, or any way of the length {@code reach} if none is nearer. */
    Vector way(double x, double y, double reach) {
        Vector point = new Vector(x, y);
        Vector best = new Vector(reach, 0);
        double least = reach;
        for (Run run : runs) {
            Rectangle2D box = run.bounds;
            if (x < box.getMinX() - least
                    || x > box.getMaxX() + least
                    || y < box.getMinY() - least
                    || y > box.getMaxY() + least) {
                continue;
            }
            for (int at = 1; at < run.points.size(); at++) {
                Vector along = run.points.get(at).minus(run.points.get(at - 1));
                Vector away = point.minus(run.points.get(at - 1));
                double t = Math.max(0, Math.min(1, away.dot(along) / (along.dot(along) + 1e-30)));
                Vector way = away.minus(along.times(t));
                if (way.length() < least) {
                    least = way.length();
                    best = way;
                }
            }
        }
        return best;
    }

    /** How many degrees a pixel's normal is from that of a wall with this slope, which rises along the way. */
    static double degreesOff(Picture normals, int x, int y, Vector way, double slope) {
        double[] wanted = {-slope * way.unit().x(), slope * way.unit().y(), 1};
        double dot = 0;
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double value = 2 * normals.get(x, y, axis) - 1;
            dot += value * wanted[axis];
            squared += value * value;
        }
        return Math.toDegrees(Math.acos(Math.min(1, dot / Math.sqrt(squared * (1 + slope * slope)))));
    }
}
