package io.github.pinchmap.bake.vector.map;

import java.util.Arrays;

/** A growing list of numbers. */
final class LongList {
    private long[] values = new long[16];
    private int size;

    void add(long value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    long get(int index) {
        return values[index];
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    void sortDistinct() {
        Arrays.sort(values, 0, size);
        int kept = 0;
        for (int at = 0; at < size; at++) {
            if (kept == 0 || values[at] != values[kept - 1]) {
                values[kept++] = values[at];
            }
        }
        size = kept;
    }

    /** The place of a value in a sorted list. */
    int indexOf(long value) {
        return Arrays.binarySearch(values, 0, size, value);
    }
}
