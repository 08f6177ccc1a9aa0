package io.github.pinchmap.raster;

import java.util.Arrays;

/**
 * An RGBA picture with straight alpha and values in 0..1, as its file encodes them: sRGB for colour, raw for normals
 * and masks. Row 0 is the top. Values are held in 16 bits, which loses nothing of a source and halves the memory.
 */
public final class Picture {
    private static final float FULL = 65535;
    private static final float STEP = 1 / FULL;

    private final int width;
    private final int height;
    private final char[] values;

    /** Gives a pixel its straight RGBA. */
    @FunctionalInterface
    public interface Painter {
        /** Fills {@code rgba} for the pixel in column {@code x} and row {@code y}. */
        void paint(int x, int y, float[] rgba);
    }

    /** A transparent picture. */
    public Picture(int width, int height) {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("a picture must be at least 1x1, not " + width + "x" + height);
        }
        this.width = width;
        this.height = height;
        this.values = new char[Math.toIntExact(4L * width * height)];
    }

    /** A picture painted on several threads: in a static initialiser, a lambda of the same class would deadlock. */
    public static Picture painted(int width, int height, Painter painter) {
        Picture picture = new Picture(width, height);
        Parallel.forEach(height, y -> {
            float[] rgba = new float[4];
            for (int x = 0; x < width; x++) {
                painter.paint(x, y, rgba);
                picture.set(x, y, rgba);
            }
        });
        return picture;
    }

    /** A picture of the same pixels, to be changed freely. */
    public Picture copy() {
        Picture copy = new Picture(width, height);
        System.arraycopy(values, 0, copy.values, 0, values.length);
        return copy;
    }

    /** The width in pixels. */
    public int width() {
        return width;
    }

    /** The height in pixels. */
    public int height() {
        return height;
    }

    /** One straight value; channel 3 is alpha. */
    public float get(int x, int y, int channel) {
        return values[4 * (y * width + x) + channel] * STEP;
    }

    /** Copies a pixel's straight RGBA. */
    public void get(int x, int y, float[] rgba) {
        int at = 4 * (y * width + x);
        for (int channel = 0; channel < 4; channel++) {
            rgba[channel] = values[at + channel] * STEP;
        }
    }

    /** Copies a pixel's RGBA, with the colour multiplied by alpha, to {@code out[offset..offset+3]}. */
    public void premultiplied(int x, int y, float[] out, int offset) {
        int at = 4 * (y * width + x);
        float alpha = values[at + 3] * STEP;
        float scale = alpha * STEP;
        out[offset] = values[at] * scale;
        out[offset + 1] = values[at + 1] * scale;
        out[offset + 2] = values[at + 2] * scale;
        out[offset + 3] = alpha;
    }

    /** Adds a share of a row's premultiplied RGBA to as many sums. */
    void addRow(int y, float share, float[] sums) {
        int first = 4 * y * width;
        for (int at = 0; at < 4 * width; at += 4) {
            float alpha = share * STEP * values[first + at + 3];
            float scale = alpha * STEP;
            sums[at] += scale * values[first + at];
            sums[at + 1] += scale * values[first + at + 1];
            sums[at + 2] += scale * values[first + at + 2];
            sums[at + 3] += alpha;
        }
    }

    /** Whether all pixels of a rectangle, from its top left up to but without its right and bottom, are equal. */
    public boolean isUniform(int left, int top, int right, int bottom) {
        int first = 4 * (top * width + left);
        int length = 4 * (right - left);
        boolean uniform = Arrays.equals(values, first, first + length - 4, values, first + 4, first + length);
        for (int y = top + 1; uniform && y < bottom; y++) {
            int at = 4 * (y * width + left);
            uniform = Arrays.equals(values, first, first + length, values, at, at + length);
        }
        return uniform;
    }

    /** Sets one straight value, held in 0..1. */
    public void set(int x, int y, int channel, float value) {
        values[4 * (y * width + x) + channel] = quantised(value);
    }

    /** Sets a pixel from straight RGBA, held in 0..1. */
    public void set(int x, int y, float[] rgba) {
        int at = 4 * (y * width + x);
        for (int channel = 0; channel < 4; channel++) {
            values[at + channel] = quantised(rgba[channel]);
        }
    }

    /** Turns straight RGBA into premultiplied RGBA, in place. */
    public static void premultiply(float[] rgba) {
        for (int channel = 0; channel < 3; channel++) {
            rgba[channel] *= rgba[3];
        }
    }

    /** Turns premultiplied RGBA into straight RGBA, in place. */
    public static void unpremultiply(float[] rgba) {
        float scale = rgba[3] > 0 ? 1 / rgba[3] : 0;
        for (int channel = 0; channel < 3; channel++) {
            rgba[channel] *= scale;
        }
    }

    private static char quantised(float value) {
        return (char) (value <= 0 ? 0 : value >= 1 ? FULL : value * FULL + 0.5f);
    }
}
