package io.github.pinchmap.bake.vector.map;

import java.util.Arrays;

/** Straight stand-ins for the curves, on which it is worked out what lies over what. Each runs in reading order. */
final class Segments {
    /** Memory and time grow with this, and a real drawing of the most curves stays well under it. */
    private static final int MOST = 4_000_000;

    private long[] starts = new long[256];
    private long[] ends = new long[256];
    private int[] sources = new int[256];
    private int count;

    static void requireRoom(double count) {
        TooIntricate.unless(count <= MOST, "its curves are too long and too many");
    }

    /** Adds a part of a curve, in the curve's own direction. */
    void add(long from, long to, int curve) {
        if (from == to) {
            return;
        }
        if (count == starts.length) {
            int room = Math.min(2 * count, MOST);
            requireRoom(count + 1);
            starts = Arrays.copyOf(starts, room);
            ends = Arrays.copyOf(ends, room);
            sources = Arrays.copyOf(sources, room);
        }
        starts[count] = Math.min(from, to);
        ends[count] = Math.max(from, to);
        sources[count++] = from < to ? curve : ~curve;
    }

    int count() {
        return count;
    }

    long start(int segment) {
        return starts[segment];
    }

    long end(int segment) {
        return ends[segment];
    }

    int curve(int segment) {
        return Math.max(sources[segment], ~sources[segment]);
    }

    /** Whether its curve runs against reading order. */
    boolean isBackward(int segment) {
        return sources[segment] < 0;
    }
}
