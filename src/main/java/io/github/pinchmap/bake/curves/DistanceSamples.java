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
        double forward = tangent.cross(away) < 0 ? 1 : -1;
        Vector normal = tangent.turned().times(-forward);
        double distance = normal.dot(away);
        if (stroke.isStraight()) {
            double from = -forward * (place + past);
            double to = from + forward * stroke.length();
            return Arc.sample(normal, distance, 0, Math.min(from, to), Math.max(from, to));
        }
        double curvature = Math.abs(past) > STEP ? 0 : forward * curvature(stroke, place);
        Arc endless = Arc.sample(normal, distance, curvature, 0, 0);
        double from = end(endless, corner, stroke, place, -forward * STEP, -1);
        double to = end(endless, corner, stroke, place, forward * STEP, 1);
        return Arc.sample(normal, distance, curvature, from, to);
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
