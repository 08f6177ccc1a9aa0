package io.github.pinchmap.internal.font;

import java.nio.ByteBuffer;
import java.util.IntSummaryStatistics;

/** Rebuilds TrueType's glyphs from the streams into which WOFF2 sorts them, without their hints. */
final class Woff2Glyphs {
    private static final int HEADER = 36;

    /** The flags of a composite glyph's part. */
    private static final int WORD_OFFSETS = 0x1;

    private static final int ONE_SCALE = 0x8;
    private static final int MORE_PARTS = 0x20;
    private static final int TWO_SCALES = 0x40;
    private static final int MATRIX = 0x80;
    private static final int HINTED = 0x100;

    private final ByteBuffer contourCounts;
    private final ByteBuffer pointCounts;
    private final ByteBuffer flags;
    private final ByteBuffer steps;
    private final ByteBuffer parts;
    private final ByteBuffer bounds;

    private final ByteBuffer glyphs;
    private final ByteBuffer offsets;
    private final short[] lefts;

    Woff2Glyphs(ByteBuffer table) {
        int count = table.getChar(4);
        table.position(HEADER);
        contourCounts = stream(table, 0);
        pointCounts = stream(table, 1);
        flags = stream(table, 2);
        steps = stream(table, 3);
        parts = stream(table, 4);
        // It starts with a bit for each glyph whose bounds follow.
        bounds = stream(table, 5).position((count + 31) / 32 * 4);
        glyphs = ByteBuffer.allocate(12 * count + 2 * pointCounts.limit() + 5 * flags.limit() + parts.limit());
        offsets = ByteBuffer.allocate(4 * count + 4).putInt(0);
        lefts = new short[count];
        for (int glyph = 0; glyph < count; glyph++) {
            add(glyph);
            offsets.putInt(glyphs.position());
        }
    }

    ByteBuffer glyphs() {
        return glyphs.slice(0, glyphs.position());
    }

    ByteBuffer offsets() {
        return offsets.slice(0, offsets.position());
    }

    short[] lefts() {
        return lefts;
    }

    private void add(int glyph) {
        short contours = contourCounts.getShort();
        if (contours == 0) {
            return;
        }
        int start = glyphs.position();
        glyphs.putShort(contours).putLong(0);
        if (contours < 0) {
            addParts();
        } else {
            addPoints(contours, start + 2);
        }
        if ((bounds.get(glyph / 8) & (0x80 >> (glyph % 8))) != 0) {
            glyphs.putLong(start + 2, bounds.getLong());
        }
        lefts[glyph] = glyphs.getShort(start + 2);
    }

    private void addParts() {
        boolean isHinted = false;
        int part;
        do {
            part = parts.getChar();
            isHinted |= (part & HINTED) != 0;
            glyphs.putChar((char) (part & ~HINTED));
            int scales = (part & ONE_SCALE) != 0 ? 1 : (part & TWO_SCALES) != 0 ? 2 : (part & MATRIX) != 0 ? 4 : 0;
            for (int word = 0; word < 2 + (part & WORD_OFFSETS) + scales; word++) {
                glyphs.putShort(parts.getShort());
            }
        } while ((part & MORE_PARTS) != 0);
        if (isHinted) {
            count(steps);
        }
    }

    private void addPoints(int contours, int boundsAt) {
        int points = 0;
        for (int contour = 0; contour < contours; contour++) {
            points += count(pointCounts);
            glyphs.putChar((char) (points - 1));
        }
        glyphs.putShort((short) 0);
        int[][] moves = new int[2][Math.min(points, flags.remaining())];
        for (int point = 0; point < points; point++) {
            byte flag = flags.get();
            glyphs.put((byte) (flag < 0 ? 0 : 1));
            int[] move = move(flag & 0x7F);
            moves[0][point] = move[0];
            moves[1][point] = move[1];
        }
        // The length of its hints.
        count(steps);
        for (int axis = 0; axis < 2; axis++) {
            IntSummaryStatistics extent = new IntSummaryStatistics();
            int place = 0;
            for (int move : moves[axis]) {
                glyphs.putShort((short) move);
                place += move;
                extent.accept(place);
            }
            glyphs.putShort(boundsAt + 2 * axis, (short) extent.getMin());
            glyphs.putShort(boundsAt + 2 * axis + 4, (short) extent.getMax());
        }
    }

    /** The step to the next point, by the format's table of triplets. */
    private int[] move(int kind) {
        int first = steps.get() & 0xFF;
        int xSign = (kind & 1) * 2 - 1;
        int ySign = (kind & 2) - 1;
        if (kind < 20) {
            int along = xSign * (((kind % 10) >> 1 << 8) + first);
            return kind < 10 ? new int[] {0, along} : new int[] {along, 0};
        }
        int x;
        int y;
        if (kind < 84) {
            x = 1 + ((kind - 20) & 0x30) + (first >> 4);
            y = 1 + (((kind - 20) & 0x0C) << 2) + (first & 0x0F);
        } else if (kind < 120) {
            x = 1 + (((kind - 84) / 12) << 8) + first;
            y = 1 + (((kind - 84) % 12) >> 2 << 8) + (steps.get() & 0xFF);
        } else if (kind < 124) {
            int rest = steps.getChar();
            x = (first << 4) + (rest >> 12);
            y = rest & 0xFFF;
        } else {
            x = (first << 8) + (steps.get() & 0xFF);
            y = steps.getChar();
        }
        return new int[] {xSign * x, ySign * y};
    }

    /** What the format calls a 255UInt16. */
    private static int count(ByteBuffer bytes) {
        int first = bytes.get() & 0xFF;
        return switch (first) {
            case 253 -> bytes.getChar();
            case 254 -> 2 * 253 + (bytes.get() & 0xFF);
            case 255 -> 253 + (bytes.get() & 0xFF);
            default -> first;
        };
    }

    private static ByteBuffer stream(ByteBuffer table, int index) {
        ByteBuffer stream = table.slice(table.position(), table.getInt(8 + 4 * index));
        table.position(table.position() + stream.limit());
        return stream;
    }
}
