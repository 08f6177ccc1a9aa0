package io.github.pinchmap.bake.vector.map;

import java.util.function.IntUnaryOperator;

/** Items sorted into numbered groups, in flat arrays. */
final class Groups {
    private final int[] starts;
    private final int[] items;

    /** Puts each item from 0 up in its group, or in none if that is negative. */
    Groups(int groups, int count, IntUnaryOperator groupOf) {
        starts = new int[groups + 2];
        for (int item = 0; item < count; item++) {
            int group = groupOf.applyAsInt(item);
            if (group >= 0) {
                starts[group + 2]++;
            }
        }
        for (int at = 1; at < starts.length; at++) {
            starts[at] += starts[at - 1];
        }
        items = new int[starts[groups + 1]];
        for (int item = 0; item < count; item++) {
            int group = groupOf.applyAsInt(item);
            if (group >= 0) {
                items[starts[group + 1]++] = item;
            }
        }
    }

    int size(int group) {
        return starts[group + 1] - starts[group];
    }

    int get(int group, int index) {
        return items[starts[group] + index];
    }
}
