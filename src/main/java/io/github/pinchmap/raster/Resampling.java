package io.github.pinchmap.raster;

import java.util.Arrays;

/** Changes a picture's size. Colour is weighted by alpha, so what lies under zero alpha has no effect. */
public final class Resampling {
    /** The rows that share one buffer of sums. */
    private static final int BAND_ROWS = 8;

    private Resampling() {}

    /** Each new pixel is the mean of the area that it covers. */
    public static Picture box(Picture source, int width, int height) {
        if (width == source.width() && height == source.height()) {
            return source;
        }
        double stepX = source.width() / (double) width;
        double stepY = source.height() / (double) height;
        Picture result = new Picture(width, height);
        Parallel.inBands(height, BAND_ROWS, (top, bottom) -> {
            float[] row = new float[4 * source.width()];
            float[] rgba = new float[4];
            for (int y = top; y < bottom; y++) {
                meanOfRows(source, y * stepY, (y + 1) * stepY, row);
                for (int x = 0; x < width; x++) {
                    meanOfColumns(row, x * stepX, (x + 1) * stepX, rgba);
                    Picture.unpremultiply(rgba);
                    result.set(x, y, rgba);
                }
            }
        });
        return result;
    }

    private static void meanOfRows(Picture source, double from, double to, float[] mean) {
        Arrays.fill(mean, 0);
        for (int y = (int) from; y < to && y < source.height(); y++) {
            source.addRow(y, share(y, from, to), mean);
        }
    }

    private static void meanOfColumns(float[] row, double from, double to, float[] mean) {
        Arrays.fill(mean, 0);
        for (int x = (int) from; x < to && 4 * x < row.length; x++) {
            float share = share(x, from, to);
            for (int channel = 0; channel < 4; channel++) {
                mean[channel] += share * row[4 * x + channel];
            }
        }
    }

    private static float share(int pixel, double from, double to) {
        return (float) ((Math.min(pixel + 1, to) - Math.max(pixel, from)) / (to - from));
    }
}
