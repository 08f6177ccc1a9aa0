package io.github.pinchmap.bake.curves;

import io.github.pinchmap.format.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A stretch of a stroke that lies in one texel. */
record TexelVisit(Stroke stroke, double from, double to, int x, int y) {
    /** A stroke that only grazes a corner is left to that corner's sample. */
    private static final double SHORTEST = 1e-3;

    private static final double ON_BORDER = -0.5 + 1e-6;

    /** Cuts a stroke at the texels' borders. What runs along a border visits the texels on both sides. */
    static List<TexelVisit> allOf(Stroke stroke, Size size) {
        List<TexelVisit> visits = new ArrayList<>();
        for (int piece = 0; piece < stroke.pieces().size(); piece++) {
            Quadratic curve = stroke.pieces().get(piece);
            double from = 0;
            for (double to : crossings(curve, size)) {
                Vector middle = curve.at((from + to) / 2);
                int x = texel(middle.x(), size.width());
                int y = texel(middle.y(), size.height());
                append(visits, new TexelVisit(stroke, stroke.place(piece, from), stroke.place(piece, to), x, y));
                from = to;
            }
        }
        if (stroke.isClosed() && visits.size() > 1 && visits.get(0).sharesTexel(visits.get(visits.size() - 1))) {
            TexelVisit last = visits.remove(visits.size() - 1);
            visits.set(0, visits.get(0).between(last.from - stroke.length(), visits.get(0).to));
        }
        visits.removeIf(visit -> visit.x < 0 || visit.y < 0 || visit.length() < SHORTEST);
        for (TexelVisit visit : List.copyOf(visits)) {
            visit.addAcrossBorder(visits);
        }
        return visits;
    }

    double length() {
        return to - from;
    }

    TexelVisit between(double start, double end) {
        return new TexelVisit(stroke, start, end, x, y);
    }

    List<TexelVisit> halves() {
        return List.of(between(from, (from + to) / 2), between((from + to) / 2, to));
    }

    /** The point at a place on the stroke, from the texel's centre. */
    Vector at(double place) {
        return stroke.at(place).minus(new Vector(x + 0.5, y + 0.5));
    }

    /** The furthest that the visit gets from a segment of its texel. */
    double miss(Arc segment) {
        double most = 0;
        for (int quarter = 0; quarter <= 4; quarter++) {
            most = Math.max(most, segment.miss(at(from + length() * quarter / 4)));
        }
        return most;
    }

    /** Whether {@link #miss} is below a bound. It rarely is, which the first point shows. */
    boolean follows(Arc segment, double bound) {
        return segment.miss(at(from)) < bound && miss(segment) < bound;
    }

    private void addAcrossBorder(List<TexelVisit> visits) {
        Vector middle = at((from + to) / 2);
        if (x > 0 && middle.x() < ON_BORDER) {
            visits.add(new TexelVisit(stroke, from, to, x - 1, y));
        } else if (y > 0 && middle.y() < ON_BORDER) {
            visits.add(new TexelVisit(stroke, from, to, x, y - 1));
        }
    }

    private boolean sharesTexel(TexelVisit other) {
        return x == other.x && y == other.y;
    }

    private static void append(List<TexelVisit> visits, TexelVisit visit) {
        int last = visits.size() - 1;
        if (last >= 0 && (visits.get(last).sharesTexel(visit) || visit.length() < 1e-9)) {
            visits.set(last, visits.get(last).between(visits.get(last).from, visit.to));
        } else {
            visits.add(visit);
        }
    }

    /** The texel that holds a coordinate, or -1 off the canvas. */
    private static int texel(double coordinate, int count) {
        double nudged = coordinate + 1e-9;
        return nudged < 0 || coordinate > count + 1e-9 ? -1 : Math.min((int) nudged, count - 1);
    }

    /** The parameters at which a curve crosses a border, in order, and then 1. */
    private static double[] crossings(Quadratic curve, Size size) {
        DoubleStream.Builder found = DoubleStream.builder().add(1);
        double[] xs = {curve.start().x(), curve.control().x(), curve.end().x()};
        double[] ys = {curve.start().y(), curve.control().y(), curve.end().y()};
        Arrays.sort(xs);
        Arrays.sort(ys);
        for (int x = (int) Math.max(0, Math.ceil(xs[0])); x <= Math.min(size.width(), xs[2]); x++) {
            curve.whereX(x, found);
        }
        for (int y = (int) Math.max(0, Math.ceil(ys[0])); y <= Math.min(size.height(), ys[2]); y++) {
            curve.whereY(y, found);
        }
        double[] crossings = found.build().toArray();
        Arrays.sort(crossings);
        return crossings;
    }
}
