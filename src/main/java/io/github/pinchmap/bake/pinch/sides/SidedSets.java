package io.github.pinchmap.bake.pinch.sides;

import java.util.Arrays;

/** Disjoint sets whose members each know whether they are on the same side as their set's root. */
final class SidedSets {
    private final int[] parents;
    private final boolean[] differsFromParent;
    private final byte[] ranks;

    SidedSets(int count) {
        parents = new int[count];
        differsFromParent = new boolean[count];
        ranks = new byte[count];
        Arrays.setAll(parents, member -> member);
    }

    /** Puts two members on different sides or on one, unless they share a set and so are settled already. */
    void join(int first, int second, boolean differ) {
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

    int root(int member) {
        int at = member;
        while (parents[at] != at) {
            at = parents[at];
        }
        return at;
    }

    boolean differsFromRoot(int member) {
        boolean differs = false;
        for (int at = member; parents[at] != at; at = parents[at]) {
            differs ^= differsFromParent[at];
        }
        return differs;
    }
}
