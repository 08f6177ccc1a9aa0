package io.github.pinchmap;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * A PNG's values exactly as stored. The engine's own loader needs AWT, lightens some grey images (which optimisers
 * make of colourless RGBA ones) and does not notice damage.
 */
final class PngImage {
    private static final int GREY = 0;
    private static final int RGB = 2;
    private static final int PALETTE = 3;
    private static final int GREY_ALPHA = 4;
    private static final int RGBA = 6;
    private static final long MOST_TEXELS = 16384L * 16384;

    /** Each pass's first column, first row, column step and row step. */
    private static final int[][] ONE_PASS = {{0, 0, 1, 1}};

    private static final int[][] ADAM7 = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    private final PngChunks chunks;
    private final int depth;
    private final int colorType;
    private final int samples;
    private final Texels texels;

    private PngImage(PngChunks chunks, Texels texels) throws IOException {
        this.chunks = chunks;
        this.texels = texels;
        this.depth = chunks.header()[8];
        this.colorType = chunks.header()[9];
        this.samples = switch (colorType) {
            case GREY, PALETTE -> 1;
            case GREY_ALPHA -> 2;
            case RGB -> 3;
            case RGBA -> 4;
            default -> 0;
        };
        if (samples == 0 || Integer.bitCount(depth) != 1 || depth > 16) {
            throw new IOException("its header is damaged");
        }
    }

    /** Decodes an image of a known size into 1 or 4 channels, or throws with the cause. */
    static PngImage read(InputStream stream, Size size, int channels) throws IOException {
        PngChunks chunks = PngChunks.read(stream);
        ByteBuffer header = ByteBuffer.wrap(chunks.header());
        if (header.getInt(0) != size.width() || header.getInt(4) != size.height()) {
            throw new IOException("it is " + header.getInt(0) + "x" + header.getInt(4) + ", not " + size);
        }
        if (size.area() > MOST_TEXELS) {
            throw new IOException("at " + size + " it is too large for a texture");
        }
        PngImage image = new PngImage(chunks, new Texels(size, channels));
        try (DataInputStream rows =
                new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(chunks.data())))) {
            for (int[] pass : header.get(12) == 0 ? ONE_PASS : ADAM7) {
                image.readPass(rows, pass[0], pass[1], pass[2], pass[3]);
            }
        } catch (EOFException | ZipException damage) {
            throw new IOException("its pixels are damaged", damage);
        }
        return image;
    }

    Texels texels() {
        return texels;
    }

    /** Whether a .j3o may refer to the file, and leave the reading to the engine. */
    boolean engineReadsExactly() {
        boolean grey = colorType == GREY || colorType == GREY_ALPHA;
        return grey ? colorType == GREY && depth == 8 && texels.channels() == 1 : depth <= 8;
    }

    private void readPass(DataInputStream rows, int left, int top, int stepX, int stepY) throws IOException {
        int columns = (texels.size().width() - left + stepX - 1) / stepX;
        byte[] above = new byte[Math.toIntExact(((long) columns * samples * depth + 7) / 8)];
        int[] rgba = new int[4];
        for (int y = top; columns > 0 && y < texels.size().height(); y += stepY) {
            int filter = rows.readUnsignedByte();
            byte[] row = new byte[above.length];
            rows.readFully(row);
            unfilter(filter, row, above);
            for (int column = 0; column < columns; column++) {
                pixel(row, column, rgba);
                store(left + column * stepX, y, rgba);
            }
            above = row;
        }
    }

    private void unfilter(int filter, byte[] row, byte[] above) throws IOException {
        int pixelBytes = Math.max(1, samples * depth / 8);
        for (int at = 0; at < row.length; at++) {
            int left = at < pixelBytes ? 0 : row[at - pixelBytes] & 0xFF;
            int up = above[at] & 0xFF;
            int predicted =
                    switch (filter) {
                        case 0 -> 0;
                        case 1 -> left;
                        case 2 -> up;
                        case 3 -> (left + up) / 2;
                        case 4 -> paeth(left, up, at < pixelBytes ? 0 : above[at - pixelBytes] & 0xFF);
                        default -> throw new IOException("its pixels are damaged");
                    };
            row[at] = (byte) (row[at] + predicted);
        }
    }

    private static int paeth(int left, int up, int corner) {
        int toLeft = Math.abs(up - corner);
        int toUp = Math.abs(left - corner);
        int toCorner = Math.abs(left + up - 2 * corner);
        return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
    }

    private void pixel(byte[] row, int column, int[] rgba) throws IOException {
        byte[] transparency = chunks.transparency();
        int first = column * samples;
        if (colorType == PALETTE) {
            int index = value(row, first, depth);
            if (3 * index + 2 >= chunks.palette().length) {
                throw new IOException("its palette is damaged");
            }
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] = chunks.palette()[3 * index + channel] & 0xFF;
            }
            rgba[3] = index < transparency.length ? transparency[index] & 0xFF : 255;
            return;
        }
        boolean hasAlpha = colorType == GREY_ALPHA || colorType == RGBA;
        boolean keyedOut = !hasAlpha && transparency.length == 2 * samples;
        for (int channel = 0; channel < 3; channel++) {
            int sample = samples < 3 ? 0 : channel;
            int value = value(row, first + sample, depth);
            keyedOut = keyedOut && value == value(transparency, sample, 16);
            rgba[channel] = toByte(value);
        }
        rgba[3] = hasAlpha ? toByte(value(row, first + samples - 1, depth)) : keyedOut ? 0 : 255;
    }

    private static int value(byte[] bytes, int index, int bits) {
        if (bits == 16) {
            return ((bytes[2 * index] & 0xFF) << 8) | (bytes[2 * index + 1] & 0xFF);
        }
        int bit = index * bits;
        return (bytes[bit / 8] >> (8 - bits - bit % 8)) & ((1 << bits) - 1);
    }

    private int toByte(int value) {
        int most = (1 << depth) - 1;
        return depth == 8 ? value : (value * 255 + most / 2) / most;
    }

    private void store(int x, int y, int[] rgba) throws IOException {
        if (texels.channels() == 1 && (rgba[0] != rgba[1] || rgba[0] != rgba[2])) {
            throw new IOException("it is in colour, not grey");
        }
        for (int channel = 0; channel < texels.channels(); channel++) {
            texels.set(x, y, channel, rgba[channel]);
        }
    }
}
