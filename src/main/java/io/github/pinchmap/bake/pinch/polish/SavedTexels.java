package io.github.pinchmap.bake.pinch.polish;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.format.Texels;
import java.util.Arrays;

/** All that one random change may touch, kept so that it can be taken back: a signal texel, and its four corners. */
final class SavedTexels {
    private static final int SIGNAL = 4;

    private final Grid grid;
    private final byte[] pinch;
    private final byte[] signal;
    private final int[] places = new int[SIGNAL + 1];
    private final byte[] values = new byte[4 * places.length];

    SavedTexels(PinchTexels pinch, Texels signal) {
        this.grid = pinch.grid();
        this.pinch = pinch.texels().bytes();
        this.signal = signal.bytes();
    }

    void save(int x, int y) {
        for (int part = 0; part < places.length; part++) {
            places[part] = 4 * grid.index(x + (part & 1), y + (part >> 1 & 1));
            System.arraycopy(part == SIGNAL ? signal : pinch, places[part], values, 4 * part, 4);
        }
    }

    void restore() {
        for (int part = 0; part < places.length; part++) {
            System.arraycopy(values, 4 * part, part == SIGNAL ? signal : pinch, places[part], 4);
        }
    }

    /** Whether the texel's own place has changed in either texture; its other corners change only with the signal. */
    boolean differs() {
        int at = places[0];
        return !Arrays.equals(values, 0, 4, pinch, at, at + 4)
                || !Arrays.equals(values, 4 * SIGNAL, 4 * SIGNAL + 4, signal, at, at + 4);
    }
}
