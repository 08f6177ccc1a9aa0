package io.github.pinchmap.bake.pinch.polish;

import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgeMap;

/** The picture under each cell, as patches: each has a premultiplied mean colour, then its standard deviation. */
final class SourcePatches {
    static final int SIDE = 6;
    static final int VALUES = 5;

    private static final int SAMPLES = 4;

    private final EdgeMap edges;
    private final Overlay overlay;
    private final float[][] cells;

    SourcePatches(EdgeMap edges, Overlay overlay) {
        this.edges = edges;
        this.overlay = overlay;
        this.cells = new float[overlay.grid().count()][];
    }

    /** A cell's patches, row by row. They are read when first asked for, so only one thread may ask for a cell. */
    float[] of(int x, int y) {
        int cell = overlay.grid().index(x, y);
        if (cells[cell] == null) {
            cells[cell] = new float[VALUES * SIDE * SIDE];
            for (int patch = 0; patch < SIDE * SIDE; patch++) {
                read(SIDE * x + patch % SIDE, SIDE * y + patch / SIDE, cells[cell], VALUES * patch);
            }
        }
        return cells[cell];
    }

    private void read(int column, int row, float[] out, int at) {
        float[] colour = new float[4];
        float share = 1f / (SAMPLES * SAMPLES);
        float left = overlay.pixelX(column / (float) SIDE);
        float top = overlay.pixelY(row / (float) SIDE);
        float stepX = overlay.pixelsPerTexelX() / (SIDE * SAMPLES);
        float stepY = overlay.pixelsPerTexelY() / (SIDE * SAMPLES);
        for (int down = 0; down < SAMPLES; down++) {
            for (int across = 0; across < SAMPLES; across++) {
                // A tilted lattice, so that level and upright edges cannot hide between its lines.
                float x = left + stepX * (across + (down + 0.5f) / SAMPLES);
                float y = top + stepY * (down + 1 - (across + 0.5f) / SAMPLES);
                edges.crispAt(x, y, colour, 0);
                for (int channel = 0; channel < 4; channel++) {
                    out[at + channel] += share * colour[channel];
                    out[at + 4] += share * colour[channel] * colour[channel];
                }
            }
        }
        for (int channel = 0; channel < 4; channel++) {
            out[at + 4] -= out[at + channel] * out[at + channel];
        }
        out[at + 4] = (float) Math.sqrt(Math.max(0, out[at + 4]));
    }
}
