package io.github.pinchmap.bake.vector.map;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.raster.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongPredicate;

/** A drawing's outlines as edges that do not cross, each knowing the curves that it stands for. */
final class Arrangement {
    /** The curve of a segment on the page's rim. */
    private static final int RIM = 0;

    /** How far a segment may stray from its curve, as a share of the tolerance. Only crossings move by it. */
    private static final double STRAY = 1.0 / 3;

    /** One curve in so many is flattened first, to foretell how many segments all would make. */
    private static final int SAMPLING = 16;

    /** A curve of an outline, and how far its segments stray from it. */
    record Source(Quadratic curve, int outline, double stray) {}

    private final Page page;
    private final List<Source> sources = new ArrayList<>(List.of(new Source(Quadratic.line(0, 0, 0, 0), 0, 0)));
    private final Segments parts = new Segments();
    private final int[] cornerWindings;
    private final Faces faces;
    private final Groups partsOfEdge;

    Arrangement(List<Outline> outlines, double scaleX, double scaleY, Page page, Job job) {
        this.page = page;
        cornerWindings = new int[outlines.size()];
        Segments.requireRoom(leastChords(outlines, scaleX, scaleY));
        Segments chords = new Segments();
        for (int at = 0; at < outlines.size(); at++) {
            job.checkCancelled();
            int outline = at;
            Quadratics quadratics = new Quadratics(page, curve -> flatten(curve, outline, chords));
            outlines.get(at).curves().forEach(curve -> quadratics.add(curve, scaleX, scaleY));
        }
        SnapRounding.split(chords, page, job, (from, to, curve) -> add(parts, from, to, curve));
        addRim();
        faces = new Faces(parts);
        partsOfEdge =
                new Groups(faces.edges(), parts.count(), part -> parts.curve(part) == RIM ? -1 : faces.edgeOf(part));
    }

    Faces faces() {
        return faces;
    }

    /** How often each outline winds round the top of the page's left side. */
    int[] cornerWindings() {
        return cornerWindings.clone();
    }

    /** The inner side of the rim there: the sweep's first edge runs down from the corner. */
    int cornerSide() {
        return 1;
    }

    boolean isRim(int edge) {
        return partsOfEdge.size(edge) == 0;
    }

    /** How many curves run along an edge. */
    int curvesOn(int edge) {
        return partsOfEdge.size(edge);
    }

    Source source(int edge, int index) {
        return sources.get(parts.curve(partsOfEdge.get(edge, index)));
    }

    /** What that curve adds to its outline's winding, from the edge's first side to its second. */
    int winding(int edge, int index) {
        return parts.isBackward(partsOfEdge.get(edge, index)) ? -1 : 1;
    }

    /** From a sample of the curves. It is short of their likeliest count, to leave room for chance. */
    private double leastChords(List<Outline> outlines, double scaleX, double scaleY) {
        int[] count = {0};
        Quadratics quadratics = new Quadratics(page, curve -> count[0] += chordsOf(curve));
        Random random = new Random(0);
        for (Outline outline : outlines) {
            for (double[] curve : outline.curves()) {
                if (random.nextInt(SAMPLING) == 0) {
                    quadratics.add(curve, scaleX, scaleY);
                }
            }
        }
        return 0.9 * SAMPLING * count[0];
    }

    private static double sag(Quadratic curve) {
        return curve.isStraight()
                ? 0
                : Scalars.length(curve.x0() - 2 * curve.x1() + curve.x2(), curve.y0() - 2 * curve.y1() + curve.y2())
                        / 4;
    }

    private int chordsOf(Quadratic curve) {
        double size = Scalars.length(curve.x2() - curve.x0(), curve.y2() - curve.y0());
        return (int) Math.max(1, Math.ceil(Math.sqrt(sag(curve) / Math.max(1, STRAY * page.toleranceFor(4 * size)))));
    }

    private void flatten(Quadratic curve, int outline, Segments chords) {
        int count = chordsOf(curve);
        sources.add(new Source(curve, outline, sag(curve) / count / count));
        long from = GridPoints.of((long) curve.x0(), (long) curve.y0());
        for (int step = 1; step <= count; step++) {
            double t = step / (double) count;
            long to = GridPoints.of(Math.round(curve.x(t)), Math.round(curve.y(t)));
            add(chords, from, to, sources.size() - 1);
            from = to;
        }
    }

    /** What lies on the rim parts nothing on the page, and counts only toward the winding at its corner. */
    private void add(Segments segments, long from, long to, int curve) {
        long x = GridPoints.x(from);
        long y = GridPoints.y(from);
        if (x == 0 && GridPoints.x(to) == 0) {
            cornerWindings[sources.get(curve).outline()] += (y == 0 ? 1 : 0) - (GridPoints.y(to) == 0 ? 1 : 0);
        } else if (!(x == page.width() && GridPoints.x(to) == x)
                && !((y == 0 || y == page.height()) && GridPoints.y(to) == y)) {
            segments.add(from, to, curve);
        }
    }

    private void addRim() {
        LongList stops = new LongList();
        for (int corner = 0; corner < 4; corner++) {
            stops.add(GridPoints.of(corner % 2 == 0 ? 0 : page.width(), corner < 2 ? 0 : page.height()));
        }
        for (int end = 0; end < 2 * parts.count(); end++) {
            long point = end % 2 == 0 ? parts.start(end / 2) : parts.end(end / 2);
            if (GridPoints.x(point) % page.width() == 0 || GridPoints.y(point) % page.height() == 0) {
                stops.add(point);
            }
        }
        stops.sortDistinct();
        addSide(stops, point -> GridPoints.x(point) == 0);
        addSide(stops, point -> GridPoints.x(point) == page.width());
        addSide(stops, point -> GridPoints.y(point) == 0);
        addSide(stops, point -> GridPoints.y(point) == page.height());
    }

    private void addSide(LongList stops, LongPredicate onSide) {
        long from = -1;
        for (int at = 0; at < stops.size(); at++) {
            if (onSide.test(stops.get(at))) {
                if (from >= 0) {
                    parts.add(from, stops.get(at), RIM);
                }
                from = stops.get(at);
            }
        }
    }
}
