package io.github.pinchmap.bake.vector.map;

import io.github.pinchmap.bake.Job;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Makes segments meet only at their ends, after Hobby, "Practical segment intersection with finite precision output".
 * Every end and every crossing marks its square of the grid, and a segment is led through the centre of each marked
 * square that it passes. All tests are exact, so that shared and nearly shared edges need no special case.
 */
final class SnapRounding {
    private static final int MOST_CROSSINGS = 1_000_000;
    private static final long MOST_TESTS = 600_000_000;
    private static final int FEW = 12;
    private static final int LEAST_SIDE = 8;

    /** A split that multiplies the pairs to test by more than this is parting nothing. */
    private static final double MOST_GROWTH = 1.4;

    /** A first search among one segment in so many finds most drawings that are past the limits, in far less time. */
    private static final int SAMPLING = 12;

    /** What a pair in the sample is taken to stand for. It is short of the square, to leave room for chance. */
    private static final int PAIRS_PER_SAMPLE = SAMPLING * SAMPLING * 4 / 5;

    /** Fewer tests than this in a sample are mostly chance. */
    private static final int LEAST_TELLING = 20_000;

    private static final String CROWDED = "too many of its outlines run together or meet in one place";

    private final int weight;
    private final Segments segments;
    private final Job job;
    private long tests;
    private int crossings;

    private final LongList stops = new LongList();

    /** For each stop, its segment in the high half and its index in the low. */
    private final LongList owners = new LongList();

    private final LongList marked = new LongList();

    /** Squares of the grid, both bounds included. */
    private record Box(long left, long top, long right, long bottom) {
        boolean holds(long point) {
            long x = GridPoints.x(point);
            long y = GridPoints.y(point);
            return x >= left && x <= right && y >= top && y <= bottom;
        }

        Box half(boolean inX, boolean first) {
            long middle = inX ? (left + right) / 2 : (top + bottom) / 2;
            if (inX) {
                return first ? new Box(left, top, middle, bottom) : new Box(middle + 1, top, right, bottom);
            }
            return first ? new Box(left, top, right, middle) : new Box(left, middle + 1, right, bottom);
        }
    }

    private SnapRounding(Segments segments, Job job, int weight) {
        this.weight = weight;
        this.segments = segments;
        this.job = job;
    }

    /** Gives each part of each segment to a listener, in its curve's direction. */
    static void split(Segments segments, Page page, Job job, PartListener listener) {
        // How the work grows from a thin sample to a thicker one foretells that of the whole.
        double thin = testsInSample(segments, page, job, SAMPLING * SAMPLING);
        double thick = testsInSample(segments, page, job, SAMPLING);
        TooIntricate.unless(thin < LEAST_TELLING || thick * thick / thin <= 2 * MOST_TESTS, CROWDED);
        SnapRounding rounding = new SnapRounding(segments, job, 1);
        rounding.search(IntStream.range(0, segments.count()).toArray(), new Box(0, 0, page.width(), page.height()));
        rounding.report(listener);
    }

    private static long testsInSample(Segments segments, Page page, Job job, int oneIn) {
        Random random = new Random(0);
        int[] sample = IntStream.range(0, segments.count())
                .filter(unused -> random.nextInt(oneIn) == 0)
                .toArray();
        SnapRounding rounding = new SnapRounding(segments, job, PAIRS_PER_SAMPLE);
        rounding.search(sample, new Box(0, 0, page.width(), page.height()));
        return rounding.tests;
    }

    @FunctionalInterface
    interface PartListener {
        void add(long from, long to, int curve);
    }

    private void search(int[] inside, Box box) {
        if (inside.length < 2) {
            return;
        }
        boolean wide = box.right - box.left > box.bottom - box.top;
        for (int attempt = 0; attempt < 2 && inside.length > FEW; attempt++) {
            boolean inX = wide == (attempt == 0);
            if ((inX ? box.right - box.left : box.bottom - box.top) < LEAST_SIDE) {
                continue;
            }
            int[] first = touching(inside, box.half(inX, true));
            int[] second = touching(inside, box.half(inX, false));
            double growth = ((double) first.length * first.length + (double) second.length * second.length)
                    / ((double) inside.length * inside.length);
            if (growth <= MOST_GROWTH) {
                search(first, box.half(inX, true));
                search(second, box.half(inX, false));
                return;
            }
        }
        mark(inside, box);
        if (weight == 1) {
            lead(inside);
        }
    }

    private int[] touching(int[] candidates, Box box) {
        spend(2L * candidates.length);
        int[] kept = new int[candidates.length];
        int count = 0;
        for (int segment : candidates) {
            long from = segments.start(segment);
            long to = segments.end(segment);
            if (overlaps(from, to, box.left, box.top, box.right, box.bottom)) {
                // In halves of a unit: the box's centre against the line, and how far its corners reach across it.
                long runX = GridPoints.x(to) - GridPoints.x(from);
                long runY = GridPoints.y(to) - GridPoints.y(from);
                long off = (box.left + box.right - 2 * GridPoints.x(from)) * runY
                        - (box.top + box.bottom - 2 * GridPoints.y(from)) * runX;
                if (Math.abs(off) <= (box.right - box.left + 1) * runY + (box.bottom - box.top + 1) * Math.abs(runX)) {
                    kept[count++] = segment;
                }
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private static boolean overlaps(long from, long to, long left, long top, long right, long bottom) {
        return GridPoints.y(from) <= bottom
                && GridPoints.y(to) >= top
                && Math.min(GridPoints.x(from), GridPoints.x(to)) <= right
                && Math.max(GridPoints.x(from), GridPoints.x(to)) >= left;
    }

    private void mark(int[] inside, Box box) {
        // Only a crowd that cannot be parted grows with the square of the segments.
        spend((long) inside.length * inside.length / 2 * (inside.length > 2 * FEW ? weight : 1));
        marked.clear();
        for (int at = 0; at < inside.length; at++) {
            long from = segments.start(inside[at]);
            long to = segments.end(inside[at]);
            markIfIn(box, from);
            markIfIn(box, to);
            for (int other = 0; other < at; other++) {
                long otherFrom = segments.start(inside[other]);
                long otherTo = segments.end(inside[other]);
                if (Long.signum(GridPoints.side(from, to, otherFrom)) * Long.signum(GridPoints.side(from, to, otherTo))
                        >= 0) {
                    continue;
                }
                long before = GridPoints.side(otherFrom, otherTo, from);
                long after = GridPoints.side(otherFrom, otherTo, to);
                if (Long.signum(before) * Long.signum(after) < 0) {
                    long x = rounded(GridPoints.x(from), GridPoints.x(to), Math.abs(before), Math.abs(before - after));
                    long y = rounded(GridPoints.y(from), GridPoints.y(to), Math.abs(before), Math.abs(before - after));
                    crossings += markIfIn(box, GridPoints.of(x, y)) ? weight : 0;
                }
            }
            TooIntricate.unless(crossings <= MOST_CROSSINGS, "its outlines cross over " + MOST_CROSSINGS + " times");
        }
        marked.sortDistinct();
    }

    private boolean markIfIn(Box box, long point) {
        boolean holds = box.holds(point);
        if (holds) {
            marked.add(point);
        }
        return holds;
    }

    /** The whole number nearest to from + (to - from) * part / whole, with halves going up. */
    private static long rounded(long from, long to, long part, long whole) {
        long guess = Math.round((to - from) * (part / (double) whole));
        // The products may overflow, but their difference is small and so comes out right.
        return from + guess + Math.floorDiv(2 * ((to - from) * part - guess * whole) + whole, 2 * whole);
    }

    private void lead(int[] inside) {
        spend((long) inside.length * marked.size());
        for (int segment : inside) {
            long from = segments.start(segment);
            long to = segments.end(segment);
            for (int at = 0; at < marked.size(); at++) {
                long point = marked.get(at);
                if (point != from && point != to && passes(from, to, point)) {
                    TooIntricate.unless(
                            stops.size() < 3 * MOST_CROSSINGS, "its outlines cross over " + MOST_CROSSINGS + " times");
                    owners.add((long) segment << 32 | stops.size());
                    stops.add(point);
                }
            }
        }
    }

    /** A square owns its left and top sides, so that of its corners only the top left is in it. */
    private static boolean passes(long from, long to, long centre) {
        if (!overlaps(
                from, to, GridPoints.x(centre), GridPoints.y(centre), GridPoints.x(centre), GridPoints.y(centre))) {
            return false;
        }
        long runX = GridPoints.x(to) - GridPoints.x(from);
        long reach = Math.abs(runX) + GridPoints.y(to) - GridPoints.y(from);
        long off = 2 * GridPoints.side(from, to, centre);
        return Math.abs(off) < reach || (off == reach && runX < 0);
    }

    private void spend(long more) {
        job.checkCancelled();
        tests += more;
        TooIntricate.unless(tests <= MOST_TESTS, CROWDED);
    }

    private void report(PartListener listener) {
        owners.sortDistinct();
        int next = 0;
        LongList route = new LongList();
        for (int segment = 0; segment < segments.count(); segment++) {
            long from = segments.start(segment);
            long to = segments.end(segment);
            // Turning the bits of x over makes reading order the order along a segment that runs to the left.
            long mirror = GridPoints.x(to) < GridPoints.x(from) ? 0x7FFFFFFFL : 0;
            route.clear();
            route.add(to ^ mirror);
            while (next < owners.size() && owners.get(next) >> 32 == segment) {
                route.add(stops.get((int) owners.get(next++)) ^ mirror);
            }
            route.sortDistinct();
            for (int at = 0; at < route.size(); at++) {
                long stop = route.get(at) ^ mirror;
                boolean backward = segments.isBackward(segment);
                listener.add(backward ? stop : from, backward ? from : stop, segments.curve(segment));
                from = stop;
            }
        }
    }
}
