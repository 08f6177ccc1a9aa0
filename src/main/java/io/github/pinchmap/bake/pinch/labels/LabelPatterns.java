package io.github.pinchmap.bake.pinch.labels;

/**
 * What the four by four labels round a pinch texel make of it. Bit {@code 4 * row + column} of a window is set for a
 * +1 label. A cell is the square between four pinch texels, and covers one label.
 */
final class LabelPatterns {
    /** All four labels that touch the texel are -1. */
    static final int MINUS = 0;

    /** All four labels that touch the texel are +1. */
    static final int PLUS = 1;

    /** The labels differ, and the cells round the texel can be pinched. */
    static final int ACTIVE = 2;

    /** The labels differ, and a cell round the texel holds a forbidden pattern. */
    static final int BROKEN = 3;

    /** Per window: the state if no cell were forbidden, and from bit 2 on, one bit for each cell that is. */
    private static final byte[] TABLE = tabulate();

    private LabelPatterns() {}

    /** The state, counting only the cells whose bits are set in {@code shownCells}. */
    static int state(int window, int shownCells) {
        int entry = TABLE[window];
        return (entry >> 2 & shownCells) == 0 ? entry & 3 : BROKEN;
    }

    /** The x of d, which points to the +1 labels among the two by two at a window's top left; in a chequer, up. */
    static int directionX(int window) {
        return isChequered(window) ? 1 - 2 * (window & 1) : surplus(window & 0x22, window & 0x11);
    }

    static int directionY(int window) {
        return isChequered(window) ? -1 : surplus(window & 0x30, window & 0x03);
    }

    private static int surplus(int ahead, int behind) {
        return Integer.signum(Integer.bitCount(ahead) - Integer.bitCount(behind));
    }

    /** Whether the middle one of three by three labels, at the top left of a window, is a forbidden cell. */
    static boolean isForbidden(int window) {
        boolean topLeft = isActive(window);
        boolean topRight = isActive(window >> 1);
        boolean bottomLeft = isActive(window >> 4);
        boolean bottomRight = isActive(window >> 5);
        int differing = (window >> 5 & 1) == 0 ? window : ~window;
        // Section 4.4: all four corners active, or just two opposite ones.
        boolean crowded = topLeft == bottomRight && topRight == bottomLeft && (topLeft || topRight);
        // Not in the paper: two active corners with no change of label between them let the other side through.
        boolean neck = (topLeft && topRight && (differing >> 1 & 1) == 0)
                || (topLeft && bottomLeft && (differing >> 4 & 1) == 0)
                || (topRight && bottomRight && (differing >> 6 & 1) == 0)
                || (bottomLeft && bottomRight && (differing >> 9 & 1) == 0);
        boolean crossing =
                isChequered(window) || isChequered(window >> 1) || isChequered(window >> 4) || isChequered(window >> 5);
        return crowded || neck || crossing;
    }

    private static boolean isActive(int window) {
        return (window & 0x33) != 0 && (window & 0x33) != 0x33;
    }

    private static boolean isChequered(int window) {
        return (window & 0x33) == 0x21 || (window & 0x33) == 0x12;
    }

    private static byte[] tabulate() {
        int[] forbidden = new int[0x778];
        for (int cell = 0; cell < forbidden.length; cell++) {
            forbidden[cell] = isForbidden(cell) ? 1 : 0;
        }
        byte[] table = new byte[1 << 16];
        for (int window = 0; window < table.length; window++) {
            int cells = forbidden[window & 0x777]
                    | forbidden[window >> 1 & 0x777] << 1
                    | forbidden[window >> 4 & 0x777] << 2
                    | forbidden[window >> 5 & 0x777] << 3;
            table[window] = (byte) (isActive(window >> 5) ? ACTIVE | cells << 2 : window >> 5 & 1);
        }
        return table;
    }
}
