package io.github.pinchmap.format.png;

import java.io.IOException;

/** How a PNG packs its pixels, and the way from that to 16-bit RGBA. */
final class PixelFormat {
    static final int GREY = 0;
    static final int RGB = 2;
    static final int PALETTE = 3;
    static final int GREY_ALPHA = 4;
    static final int RGBA = 6;

    private static final int FULL = 0xFFFF;

    private final int colorType;
    private final int depth;
    private final int samples;
    private final byte[] palette;
    private final byte[] transparency;

    PixelFormat(int colorType, int depth, byte[] palette, byte[] transparency) throws IOException {
        this.colorType = colorType;
        this.depth = depth;
        this.palette = palette;
        this.transparency = transparency;
        this.samples = switch (colorType) {
            case GREY, PALETTE -> 1;
            case GREY_ALPHA -> 2;
            case RGB -> 3;
            case RGBA -> 4;
            default -> 0;
        };
        if (samples == 0
                || Integer.bitCount(depth) != 1
                || depth < (samples == 1 ? 1 : 8)
                || depth > (colorType == PALETTE ? 8 : 16)) {
            throw new IOException("the PNG is damaged: there is no colour type " + colorType + " of depth " + depth);
        }
        if (colorType == PALETTE && palette.length < 3) {
            throw new IOException("the PNG is damaged: its palette is missing");
        }
    }

    /** The bytes that hold so many pixels. */
    int bytes(int pixels) {
        return Math.toIntExact(((long) pixels * samples * depth + 7) / 8);
    }

    /** Unpacks {@code count} pixels that start at {@code row[start]}. */
    void unpack(byte[] row, int start, int count, char[] rgba) {
        if (colorType == PALETTE) {
            unpackPalette(row, start, count, rgba);
            return;
        }
        int scale = FULL / ((1 << depth) - 1);
        int colors = samples >= 3 ? 3 : 1;
        boolean keyed = samples == colors && transparency.length >= 2 * colors;
        for (int x = 0; x < count; x++) {
            int first = x * samples;
            int red = sample(row, start, first);
            int green = colors == 3 ? sample(row, start, first + 1) : red;
            int blue = colors == 3 ? sample(row, start, first + 2) : red;
            boolean clear = keyed && red == key(0) && (colors == 1 || (green == key(1) && blue == key(2)));
            rgba[4 * x] = (char) (red * scale);
            rgba[4 * x + 1] = (char) (green * scale);
            rgba[4 * x + 2] = (char) (blue * scale);
            rgba[4 * x + 3] = (char) (samples > colors ? sample(row, start, first + colors) * scale : clear ? 0 : FULL);
        }
    }

    private void unpackPalette(byte[] row, int start, int count, char[] rgba) {
        for (int x = 0; x < count; x++) {
            int index = sample(row, start, x);
            boolean listed = 3 * index + 2 < palette.length;
            for (int channel = 0; channel < 3; channel++) {
                rgba[4 * x + channel] = (char) (listed ? 257 * (palette[3 * index + channel] & 0xFF) : 0);
            }
            rgba[4 * x + 3] = (char) (index < transparency.length ? 257 * (transparency[index] & 0xFF) : FULL);
        }
    }

    private int key(int channel) {
        return ((transparency[2 * channel] & 0xFF) << 8 | (transparency[2 * channel + 1] & 0xFF)) & ((1 << depth) - 1);
    }

    private int sample(byte[] row, int start, int index) {
        if (depth == 8) {
            return row[start + index] & 0xFF;
        }
        if (depth == 16) {
            return (row[start + 2 * index] & 0xFF) << 8 | (row[start + 2 * index + 1] & 0xFF);
        }
        int bit = index * depth;
        return (row[start + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
    }
}
