package io.github.pinchmap.bake.pinch;

import java.util.Arrays;

/**
 * Gives the pinch texels two sides that differ across as many edges as can be. Links are honoured from the strongest
 * down. Where three colours meet, some link must give way, and the weakest are those in smooth regions far from any
 * edge: the border between the sides then runs there unseen, and no whole edge is lost.
 */
final class TwoColouring {
    /** What a border beside an edge costs, as a share of that edge's contrast. */
    private static final float CROWDING = 0.5f;

    private final int[] parents;
    private final boolean[] differsFromParent;
    private final byte[] ranks;

    private TwoColouring(int count) {
        parents = new int[count];
        differsFromParent = new boolean[count];
        ranks = new byte[count];
        Arrays.setAll(parents, corner -> corner);
    }

    /** Whether each of {@code count} pinch texels is on the +1 side. */
    static boolean[] of(Crossings crossings, int count) {
        long[] order = new long[2 * count];
        int links = 0;
        for (int link = 0; link < order.length; link++) {
            if (crossings.exists(link)) {
                float beside =
                        Math.min(crossings.nearbyContrast(link / 2), crossings.nearbyContrast(crossings.end(link)));
                float weight = crossings.contrast(link) > 0 ? crossings.contrast(link) : CROWDING * beside;
                order[links++] = (long) Float.floatToIntBits(weight) << 32 | link;
            }
        }
        Arrays.sort(order, 0, links);
        TwoColouring forest = new TwoColouring(count);
        while (links > 0) {
            int link = (int) order[--links];
            forest.join(link / 2, crossings.end(link), crossings.contrast(link) > 0);
        }
        boolean[] plus = new boolean[count];
        for (int corner = 0; corner < count; corner++) {
            plus[corner] = forest.differsFromRoot(corner);
        }
        return plus;
    }

    private void join(int first, int second, boolean differ) {
        int firstRoot = root(first);
        int secondRoot = root(second);
        if (firstRoot != secondRoot) {
            int child = ranks[firstRoot] < ranks[secondRoot] ? firstRoot : secondRoot;
            int parent = child == firstRoot ? secondRoot : firstRoot;
            differsFromParent[child] = differsFromRoot(first) ^ differsFromRoot(second) ^ differ;
            parents[child] = parent;
            ranks[parent] = (byte) Math.max(ranks[parent], ranks[child] + 1);
        }
    }

    private int root(int corner) {
        int at = corner;
        while (parents[at] != at) {
            at = parents[at];
        }
        return at;
    }

    private boolean differsFromRoot(int corner) {
        boolean differs = false;
        for (int at = corner; parents[at] != at; at = parents[at]) {
            differs ^= differsFromParent[at];
        }
        return differs;
    }
}
