package io.github.pinchmap.bake.pinch.polish;

import java.util.Arrays;

/**
 * Remembers what each sample of a cell costs on one side of the edge, for the last few ways that the side was filled.
 * Most changes move only the edge, or alter only one side, and then cost no fetches.
 */
final class SideCosts {
    /** Stands for a cost that has not been worked out. */
    static final float UNKNOWN = -1;

    private static final int SLOT_BITS = 7;

    private final long[] keys = new long[2 << SLOT_BITS];
    private final float[][] costs = new float[keys.length][0];

    /** A key that also depends on one more value. */
    static long with(long key, long value) {
        return (Long.rotateLeft(key, 29) ^ value) * 0x9E3779B97F4A7C15L + 1;
    }

    /** The costs under a key, to be read and filled in. They hold until the same side is asked for again. */
    float[] of(int side, long key, int samples) {
        int slot = (int) (key >>> (Long.SIZE - SLOT_BITS)) * 2 + (side > 0 ? 1 : 0);
        if (keys[slot] != key || costs[slot].length < samples) {
            keys[slot] = key;
            costs[slot] = costs[slot].length < samples ? new float[samples] : costs[slot];
            Arrays.fill(costs[slot], UNKNOWN);
        }
        return costs[slot];
    }
}
