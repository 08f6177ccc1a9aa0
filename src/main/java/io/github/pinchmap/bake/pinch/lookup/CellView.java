package io.github.pinchmap.bake.pinch.lookup;

import static io.github.pinchmap.raster.Scalars.mix;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.format.Texels;

/** What each side of one cell shows close up, for the fits. It reads both textures afresh on entering a cell. */
public final class CellView {
    public final PinchLookup lookup;

    private final Grid grid;
    private final byte[] signal;

    /** The three by three signal texels that the cell can reach. */
    private final float[] reach = new float[36];

    /** The signal has the pinchmap's size. */
    public CellView(PinchTexels pinch, Texels signal) {
        this.grid = pinch.grid();
        this.lookup = new PinchLookup(pinch);
        this.signal = signal.bytes();
    }

    public void enter(int x, int y) {
        lookup.enter(x, y);
        for (int near = 0; near < 9; near++) {
            int at = 4 * grid.index(x - 1 + near % 3, y - 1 + near / 3);
            for (int channel = 0; channel < 4; channel++) {
                reach[4 * near + channel] = (signal[at + channel] & 0xFF) * (1f / 255);
            }
        }
    }

    /** The premultiplied colour of a side, -1 or +1, at the lookup's point. */
    public void side(float side, float[] out, int offset) {
        lookup.side(side);
        fetch(lookup.shiftX(), lookup.shiftY(), out, offset);
    }

    /** Three premultiplied colours at the lookup's point: the -1 side's, the +1 side's, and a pixel's on the edge. */
    public void bothSidesAndBetween(float[] out) {
        side(-1, out, 0);
        float minusX = lookup.shiftX();
        float minusY = lookup.shiftY();
        side(1, out, 4);
        fetch((minusX + lookup.shiftX()) / 2, (minusY + lookup.shiftY()) / 2, out, 8);
    }

    /** The premultiplied signal at this shift from the lookup's point. */
    private void fetch(float shiftX, float shiftY, float[] out, int offset) {
        float x = lookup.inCellX + shiftX + 0.5f;
        float y = lookup.inCellY + shiftY + 0.5f;
        int at = (x < 1 ? 0 : 4) + (y < 1 ? 0 : 12);
        x = x < 1 ? x : x - 1;
        y = y < 1 ? y : y - 1;
        float alpha = blend(at + 3, x, y);
        out[offset] = alpha * blend(at, x, y);
        out[offset + 1] = alpha * blend(at + 1, x, y);
        out[offset + 2] = alpha * blend(at + 2, x, y);
        out[offset + 3] = alpha;
    }

    private float blend(int at, float x, float y) {
        return mix(mix(reach[at], reach[at + 4], x), mix(reach[at + 12], reach[at + 16], x), y);
    }
}
