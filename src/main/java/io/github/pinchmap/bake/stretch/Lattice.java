package io.github.pinchmap.bake.stretch;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;

/**
 * Where a stretch map's texels, its nodes, lie: node {@code i} is at {@code i / cells} in picture UV. A clamped lattice
 * has nodes on both borders, so that they can be held exactly.
 */
record Lattice(Size size, Wrap wrap) {
    int nodes(Axis axis) {
        return axis.length(size);
    }

    int cells(Axis axis) {
        return repeats() ? nodes(axis) : Math.max(1, nodes(axis) - 1);
    }

    int count() {
        return size.width() * size.height();
    }

    boolean repeats() {
        return wrap == Wrap.REPEAT;
    }
}
