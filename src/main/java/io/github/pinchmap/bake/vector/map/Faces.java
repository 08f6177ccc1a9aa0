package io.github.pinchmap.bake.vector.map;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The edges that segments lie on, and the face on either side of each, found by a sweep in reading order. An edge has
 * two sides, numbered 2 e for that of lesser x and 2 e + 1 for that of greater; a level edge has the first below it.
 */
final class Faces {
    /** The face round the page. */
    static final int OUTSIDE = 0;

    private final Segments segments;
    private final LongList points = new LongList();
    private final int[] edgeOfSegment;

    /** For each edge, its start's number and its end's. */
    private final int[] ends;

    private final int[] faceOfSide;
    private final int[] merged;
    private int edges;
    private int faces = 1;

    /** A place in the sweep's order. The next edge of a chain takes it over, which spares most searches. */
    private static final class Place {
        int edge;

        Place(int edge) {
            this.edge = edge;
        }
    }

    /** The segments must meet only at their ends, or be equal. */
    Faces(Segments segments) {
        this.segments = segments;
        for (int segment = 0; segment < segments.count(); segment++) {
            points.add(segments.start(segment));
            points.add(segments.end(segment));
        }
        points.sortDistinct();
        edgeOfSegment = new int[segments.count()];
        ends = new int[2 * segments.count()];
        faceOfSide = new int[2 * segments.count()];
        merged = new int[segments.count() + 1];
        Arrays.setAll(merged, face -> face);
        sweep();
    }

    private void sweep() {
        int[] startOf = new int[segments.count()];
        Arrays.setAll(startOf, segment -> points.indexOf(segments.start(segment)));
        Groups leaving = new Groups(points.size(), startOf.length, segment -> startOf[segment]);
        for (int point = 0; point < points.size(); point++) {
            addEdges(point, leaving);
        }
        Groups arriving = new Groups(points.size(), edges, edge -> ends[2 * edge + 1]);
        TreeSet<Place> open = new TreeSet<>((one, other) -> compare(one.edge, other.edge));
        Place[] places = new Place[edges];
        int next = 0;
        for (int point = 0; point < points.size(); point++) {
            int first = next;
            while (next < edges && ends[2 * next] == point) {
                next++;
            }
            if (arriving.size(point) == 1 && next - first == 1) {
                int before = arriving.get(point, 0);
                places[first] = places[before];
                places[first].edge = first;
                System.arraycopy(faceOfSide, 2 * before, faceOfSide, 2 * first, 2);
                continue;
            }
            int leftmost = -1;
            int rightmost = -1;
            for (int at = 0; at < arriving.size(point); at++) {
                int edge = arriving.get(point, at);
                open.remove(places[edge]);
                leftmost = leftmost < 0 || compare(edge, leftmost) < 0 ? edge : leftmost;
                rightmost = rightmost < 0 || compare(edge, rightmost) > 0 ? edge : rightmost;
            }
            int left = leftmost >= 0 ? faceOfSide[2 * leftmost] : faceBefore(open, first);
            int right = rightmost >= 0 ? faceOfSide[2 * rightmost + 1] : left;
            for (int edge = first; edge < next; edge++) {
                faceOfSide[2 * edge] = left;
                left = edge == next - 1 ? right : faces++;
                faceOfSide[2 * edge + 1] = left;
                places[edge] = new Place(edge);
                open.add(places[edge]);
            }
            merge(left, right);
        }
        Arrays.setAll(faceOfSide, side -> root(faceOfSide[side]));
    }

    private int faceBefore(NavigableSet<Place> open, int edge) {
        Place before = open.lower(new Place(edge));
        return before == null ? OUTSIDE : faceOfSide[2 * before.edge + 1];
    }

    /** Those that leave a point, from left to right. */
    private void addEdges(int point, Groups leaving) {
        Integer[] order = new Integer[leaving.size(point)];
        Arrays.setAll(order, at -> leaving.get(point, at));
        long from = points.get(point);
        Arrays.sort(order, (one, other) -> Long.signum(GridPoints.side(from, segments.end(other), segments.end(one))));
        for (int at = 0; at < order.length; at++) {
            if (at == 0 || segments.end(order[at]) != segments.end(order[at - 1])) {
                ends[2 * edges] = point;
                ends[2 * edges++ + 1] = points.indexOf(segments.end(order[at]));
            }
            edgeOfSegment[order[at]] = edges - 1;
        }
    }

    /** From left to right, for two edges that the sweep meets at once. */
    private int compare(int one, int other) {
        if (ends[2 * one] < ends[2 * other]) {
            return -compare(other, one);
        }
        long probe = point(ends[2 * one] == ends[2 * other] ? ends[2 * one + 1] : ends[2 * one]);
        return Long.signum(GridPoints.side(point(ends[2 * other]), point(ends[2 * other + 1]), probe));
    }

    private void merge(int one, int other) {
        int first = root(one);
        int second = root(other);
        merged[Math.max(first, second)] = Math.min(first, second);
    }

    private int root(int face) {
        int at = face;
        while (merged[at] != at) {
            merged[at] = merged[merged[at]];
            at = merged[at];
        }
        return at;
    }

    int edges() {
        return edges;
    }

    /** One more than the highest number of a face. Not every number is in use. */
    int faces() {
        return faces;
    }

    int points() {
        return points.size();
    }

    int edgeOf(int segment) {
        return edgeOfSegment[segment];
    }

    int face(int side) {
        return faceOfSide[side];
    }

    /** The number of the point at an end: 2 e is the edge's start, and 2 e + 1 its end. */
    int pointAt(int end) {
        return ends[end];
    }

    long point(int number) {
        return points.get(number);
    }
}
