package io.github.pinchmap.bake.curves;

/** Samples the unsigned distance and its gradient at a texel corner, and how far along the curve they hold. */
final class DistanceSamples {
    /** How far the curve may stray from a sample's parabola before the sample ends. */
    private static final double TOLERANCE = 0.025;

    private static final double STEP = 0.4;
    private static final int STEPS = 8;

    private DistanceSamples() {}

    static Arc at(int x, int y, NearestCurves nearest) {
        Stroke stroke = nearest.stroke(x, y);
        if (stroke == null) {
            return Arc.NOWHERE;
        }
        Vector corner = new Vector(x, y);
        double place = nearest.place(x, y);
        Vector away = corner.minus(stroke.at(place));
        Vector tangent = stroke.tangent(place);
        double past = away.dot(tangent);
        if (Math.abs(past) > Arc.REACH) {
            return Arc.sample(away.unit(), away.length(), 0, 0, 0);
        }
        // Just past a curve's end the sample is of the curve drawn on, so that it also serves beside the curve.
        if (stroke.isStraight()) {
            Arc line = endless(away, tangent, 0, 0);
            double start = line.normal().cross(stroke.at(0).minus(corner));
            double end = line.normal().cross(stroke.at(stroke.length()).minus(corner));
            return Arc.sample(line.normal(), line.distance(), 0, Math.min(start, end), Math.max(start, end));
        }
        double curvature = curvature(stroke, place);
        Arc arc = endless(away, tangent, curvature, past / Math.max(1 - curvature * tangent.cross(away), 0.25));
        if (arc.deviation(away.times(-1)) > TOLERANCE / 4
                || Math.abs(arc.normal().cross(away)) > Arc.REACH) {
            arc = endless(away, tangent, 0, 0);
        }
        double step = Math.copySign(STEP, arc.normal().cross(tangent));
        double from = end(arc, corner, stroke, place, -step, -1);
        double to = end(arc, corner, stroke, place, step, 1);
        return Arc.sample(arc.normal(), arc.distance(), arc.curvature(), from, to);
    }

    /** A sample with no ends yet, taken some way onward from a point of a curve that goes on bending alike. */
    private static Arc endless(Vector away, Vector tangent, double curvature, double onward) {
        Vector bent = tangent.turned().times(curvature * onward);
        Vector normal = tangent.plus(bent).unit().turned();
        double height = normal.dot(away.minus(tangent.plus(bent.times(0.5)).times(onward)));
        return height < 0
                ? Arc.sample(normal.times(-1), -height, curvature, 0, 0)
                : Arc.sample(normal, height, -curvature, 0, 0);
    }

    /** The mean over about a texel, since that of a chain of quadratics jumps at every joint. */
    private static double curvature(Stroke stroke, double place) {
        double before = stroke.held(place - STEP);
        double after = stroke.held(place + STEP);
        Vector turn = stroke.tangent(after).minus(stroke.tangent(before));
        double curvature = stroke.tangent(place).cross(turn) / (after - before);
        return Math.max(-Arc.MOST_CURVATURE, Math.min(Arc.MOST_CURVATURE, curvature));
    }

    /** Walks along the stroke until it ends, turns back or leaves the parabola. */
    private static double end(Arc arc, Vector corner, Stroke stroke, double place, double step, int sign) {
        double end = arc.normal().cross(stroke.at(place).minus(corner));
        double strayed = 0;
        for (int count = 1; count <= STEPS && sign * end < Arc.REACH; count++) {
            Vector point = stroke.at(place + count * step).minus(corner);
            double along = arc.normal().cross(point);
            double deviation = arc.deviation(point);
            if (sign * along <= sign * end) {
                break;
            }
            if (deviation > TOLERANCE) {
                return end + (along - end) * (TOLERANCE - strayed) / (deviation - strayed);
            }
            end = along;
            strayed = deviation;
        }
        return end;
    }
}
