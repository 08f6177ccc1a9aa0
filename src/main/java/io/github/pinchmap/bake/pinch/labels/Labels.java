package io.github.pinchmap.bake.pinch.labels;

import io.github.pinchmap.bake.Grid;

/** The side, -1 or +1, that each signal texel is on. Pinch texel (x, y) sits on the top left corner of label (x, y). */
final class Labels {
    private final Grid grid;
    private final char[] windows;
    private final byte[] shownCells;

    /** For each bit of a window, the pinch texel that sees one label there, or -1. */
    private final int[] affected = new int[16];

    /** All -1. */
    Labels(Grid grid) {
        this.grid = grid;
        this.windows = new char[grid.count()];
        this.shownCells = new byte[grid.count()];
        for (int corner = 0; corner < shownCells.length; corner++) {
            int x = corner % grid.width();
            int y = corner / grid.width();
            for (int cell = 0; cell < 4; cell++) {
                shownCells[corner] |= (byte) (grid.shows(x - 1 + (cell & 1), y - 1 + (cell >> 1)) ? 1 << cell : 0);
            }
        }
    }

    Grid grid() {
        return grid;
    }

    boolean isPlus(int texel) {
        return (windows[texel] >> 10 & 1) != 0;
    }

    /** -1 or +1; outside the grid, the label that wraps or is nearest. */
    int sign(int x, int y) {
        return isPlus(grid.index(x, y)) ? 1 : -1;
    }

    /** A pinch texel's state in {@link LabelPatterns}. Cells in the hidden margin may hold any pattern. */
    int state(int corner) {
        return LabelPatterns.state(windows[corner], shownCells[corner]);
    }

    /** A window of {@link LabelPatterns} whose top left two by two labels touch a pinch texel. */
    int window(int corner) {
        return windows[corner] >> 5;
    }

    void flip(int texel) {
        findAffected(texel);
        for (int bit = 0; bit < affected.length; bit++) {
            if (affected[bit] >= 0) {
                windows[affected[bit]] ^= (char) (1 << bit);
            }
        }
    }

    /** Flips a label, and returns the change in cost. */
    float flip(int texel, LabelCosts costs) {
        findAffected(texel);
        float change = 0;
        for (int bit = 0; bit < affected.length; bit++) {
            int corner = affected[bit];
            if (corner >= 0) {
                change -= costs.of(corner, state(corner));
                windows[corner] ^= (char) (1 << bit);
                change += costs.of(corner, state(corner));
            }
        }
        return change;
    }

    private void findAffected(int texel) {
        int width = grid.width();
        int x = texel % width;
        int y = texel / width;
        if (x > 0 && y > 0 && x < width - 2 && y < grid.height() - 2) {
            for (int bit = 0; bit < affected.length; bit++) {
                affected[bit] = texel + (2 - (bit >> 2)) * width + 2 - (bit & 3);
            }
            return;
        }
        for (int bit = 0; bit < affected.length; bit++) {
            int column = x + 2 - (bit & 3);
            int row = y + 2 - (bit >> 2);
            affected[bit] = grid.has(column, row) ? grid.index(column, row) : -1;
        }
    }
}
