package io.github.pinchmap.bake.pinch.labels;

/**
 * How much of the other side's colour shows in a cell with a forbidden pattern, once each of its pinch texels serves
 * one side only. A window is as in {@link LabelPatterns}, with the three by three labels round the cell at its top
 * left.
 */
final class ColourLeaks {
    private static final int NINE = 0x777;

    /** Corners whose places are blended, a bit for each in reading order: along the four sides, and in the middle. */
    private static final int[] BLENDS = {0b0011, 0b1100, 0b0101, 0b1010, 0b1111};

    private static final float[] TABLE = tabulate();

    private ColourLeaks() {}

    /** The sum of the squared leaks, given which corners are on the +1 side. */
    static float of(int window, int plusCorners) {
        return TABLE[(window & NINE) << 4 | plusCorners];
    }

    private static float[] tabulate() {
        float[] table = new float[(NINE + 1) << 4];
        for (int window = 0; window <= NINE; window++) {
            if (window == (window & NINE) && LabelPatterns.isForbidden(window)) {
                for (int blend : BLENDS) {
                    add(window, blend, 0, table, window << 4);
                    add(~window, blend, 15, table, window << 4);
                }
            }
        }
        return table;
    }

    /** Adds a blend's leak on the +1 side to the entries in which all its corners serve that side. */
    private static void add(int window, int blend, int inversion, float[] table, int first) {
        float x = 0;
        float y = 0;
        int active = 0;
        for (int corner = 0; corner < 4; corner++) {
            int four = window >> ((corner & 1) + 4 * (corner >> 1)) & 0x33;
            if ((blend >> corner & 1) != 0) {
                if (four == 0) {
                    return;
                }
                active |= four == 0x33 ? 0 : 1 << corner;
                x += 0.5f + (corner & 1) + 0.5f * LabelPatterns.directionX(four);
                y += 0.5f + (corner >> 1) + 0.5f * LabelPatterns.directionY(four);
            }
        }
        float leak = minusShare(window, x / Integer.bitCount(blend), y / Integer.bitCount(blend));
        for (int signs = 0; signs < 16; signs++) {
            table[first + (signs ^ inversion)] += (signs & active) == active ? leak * leak : 0;
        }
    }

    private static float minusShare(int window, float x, float y) {
        float share = 0;
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                if ((window >> (4 * row + column) & 1) == 0) {
                    share += Math.max(0, 1 - Math.abs(x - column)) * Math.max(0, 1 - Math.abs(y - row));
                }
            }
        }
        return share;
    }
}
