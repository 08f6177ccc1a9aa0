package io.github.pinchmap.bake.curves;

/**
 * Fits a segment to a visit. It passes through the points where the stroke enters and leaves the texel, and its middle,
 * so neighbours meet, and their tangents err alike where they do. It is drawn on past both points, because a
 * pixel in the texel can be nearest to the curve just outside.
 */
final class SegmentFit {
    /** No pixel of a texel is nearest to a point further from its centre, measured along the curve. */
    private static final double SPAN = 0.85;

    /** The shares of the way there to try, until the stroke stays within the tolerance of the parabola. */
    private static final double[] OVERHANGS = {1, 0.6, 0.3, 0.1, 0};

    private static final double TOLERANCE = 0.025;

    /** A shorter visit does not show how its stroke bends. */
    private static final double SHORTEST = 0.3;

    private static final int ROUNDS = 4;

    private SegmentFit() {}

    static Arc of(TexelVisit visit) {
        Stroke stroke = visit.stroke();
        double before = SPAN + visit.at(visit.from()).dot(stroke.tangent(visit.from()));
        double after = SPAN - visit.at(visit.to()).dot(stroke.tangent(visit.to()));
        if (stroke.isStraight()) {
            return line(visit.at(visit.from() - before), visit.at(visit.to() + after));
        }
        double widening = Math.max(0, SHORTEST - visit.length()) / 2;
        double from = stroke.held(visit.from() - widening);
        double to = stroke.held(visit.to() + widening);
        Vector entry = visit.at(from);
        Vector middle = visit.at((from + to) / 2);
        Vector exit = visit.at(to);
        for (double overhang : OVERHANGS) {
            Vector first = visit.at(Math.min(from, visit.from() - overhang * before));
            Vector last = visit.at(Math.max(to, visit.to() + overhang * after));
            Arc arc = parabola(first, entry, middle, exit, last);
            if (Math.max(arc.miss(first), arc.miss(last)) < TOLERANCE && arc.miss(middle) < TOLERANCE) {
                return arc;
            }
        }
        return line(visit.at(visit.from()), visit.at(visit.to()));
    }

    private static Arc line(Vector first, Vector last) {
        Vector normal = first.minus(last).unit().turned();
        double from = CurveImage.endBelow(normal.cross(first));
        return Arc.segment(normal, -normal.dot(first), 0, from, CurveImage.endAbove(normal.cross(last)));
    }

    /** Turns the frame until the parabola's vertex lies midway between its ends, as they will be stored. */
    private static Arc parabola(Vector first, Vector entry, Vector middle, Vector exit, Vector last) {
        Vector normal = first.minus(last).unit().turned();
        double from = 0;
        double to = 0;
        double curvature = 0;
        double distance = 0;
        for (int round = 0; round <= ROUNDS; round++) {
            if (round < ROUNDS - 1) {
                from = CurveImage.endBelow(Math.min(normal.cross(first), normal.cross(entry)));
                to = CurveImage.endAbove(Math.max(normal.cross(last), normal.cross(exit)));
            }
            double a = normal.cross(entry) - (from + to) / 2;
            double m = normal.cross(middle) - (from + to) / 2;
            double b = normal.cross(exit) - (from + to) / 2;
            if (!(a + 1e-6 < m && m + 1e-6 < b)) {
                return Arc.NOWHERE;
            }
            double slopeBefore = normal.dot(middle.minus(entry)) / (m - a);
            double slopeAfter = normal.dot(exit.minus(middle)) / (b - m);
            curvature = CurveImage.storedCurvature(2 * (slopeBefore - slopeAfter) / (b - a));
            double atEntry = normal.dot(entry) + curvature * a * a / 2;
            double atExit = normal.dot(exit) + curvature * b * b / 2;
            distance = -(atEntry + atExit) / 2;
            if (round < ROUNDS) {
                normal = normal.minus(normal.turned().times((atExit - atEntry) / (b - a)))
                        .unit();
            }
        }
        return Arc.segment(normal, distance, curvature, from, to);
    }
}
