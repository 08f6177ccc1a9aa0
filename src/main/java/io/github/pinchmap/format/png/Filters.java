package io.github.pinchmap.format.png;

/** PNG's five row filters. A row starts with one pixel of zeros, which stands for what lies left of the image. */
final class Filters {
    static final int NONE = 0;
    static final int SUB = 1;
    static final int UP = 2;
    static final int AVERAGE = 3;
    static final int PAETH = 4;

    private Filters() {}

    /** Restores a row in place; {@code step} is the bytes in a pixel. */
    static void undo(int filter, byte[] row, byte[] above, int step) {
        // A loop for each filter: the JIT would compile a shared one afresh for each that it meets.
        switch (filter) {
            case SUB -> undoSub(row, step);
            case UP -> undoUp(row, above);
            case AVERAGE -> undoAverage(row, above, step);
            case PAETH -> undoPaeth(row, above, step);
            default -> {}
        }
    }

    private static void undoSub(byte[] row, int step) {
        for (int at = step; at < row.length; at++) {
            row[at] += row[at - step];
        }
    }

    private static void undoUp(byte[] row, byte[] above) {
        for (int at = 0; at < row.length; at++) {
            row[at] += above[at];
        }
    }

    private static void undoAverage(byte[] row, byte[] above, int step) {
        for (int at = step; at < row.length; at++) {
            row[at] += (byte) predicted(AVERAGE, row, above, at, step);
        }
    }

    private static void undoPaeth(byte[] row, byte[] above, int step) {
        for (int at = step; at < row.length; at++) {
            row[at] += (byte) paeth(row[at - step] & 0xFF, above[at] & 0xFF, above[at - step] & 0xFF);
        }
    }

    /** Writes the filter's number and then the filtered row, without its leading zeros. */
    static void apply(int filter, byte[] row, byte[] above, int step, byte[] out) {
        out[0] = (byte) filter;
        for (int at = step; at < row.length; at++) {
            out[1 + at - step] = (byte) (row[at] - predicted(filter, row, above, at, step));
        }
    }

    private static int predicted(int filter, byte[] row, byte[] above, int at, int step) {
        return switch (filter) {
            case SUB -> row[at - step];
            case UP -> above[at];
            case AVERAGE -> ((row[at - step] & 0xFF) + (above[at] & 0xFF)) >> 1;
            case PAETH -> paeth(row[at - step] & 0xFF, above[at] & 0xFF, above[at - step] & 0xFF);
            default -> 0;
        };
    }

    private static int paeth(int left, int up, int corner) {
        int fromLeft = Math.abs(up - corner);
        int fromUp = Math.abs(left - corner);
        int fromCorner = Math.abs(left + up - 2 * corner);
        return fromLeft <= fromUp && fromLeft <= fromCorner ? left : fromUp <= fromCorner ? up : corner;
    }
}
