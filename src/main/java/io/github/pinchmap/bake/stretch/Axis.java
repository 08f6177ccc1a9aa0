package io.github.pinchmap.bake.stretch;

import io.github.pinchmap.format.Size;

/** A direction of stretch. Both models treat the two apart, and this lets one piece of code serve both. */
enum Axis {
    U(0),
    V(1);

    /** Its place in a pair of values. */
    final int slot;

    Axis(int slot) {
        this.slot = slot;
    }

    Axis other() {
        return this == U ? V : U;
    }

    int of(int x, int y) {
        return this == U ? x : y;
    }

    int length(Size size) {
        return of(size.width(), size.height());
    }

    /** Where an element lies in a row-major array. */
    int index(Size size, int along, int across) {
        return this == U ? across * size.width() + along : along * size.width() + across;
    }
}
