package io.github.pinchmap.raster;

import java.util.Arrays;

/** How far two pictures of one size are apart, over premultiplied RGBA. */
public final class Difference {
    /** Equal pictures would score infinity. */
    private static final double LEAST_ERROR = 1e-10;

    private Difference() {}

    /** The peak signal-to-noise ratio in decibels, at most 100. */
    public static double psnr(Picture first, Picture second) {
        if (first.width() != second.width() || first.height() != second.height()) {
            throw new IllegalArgumentException("the pictures differ in size");
        }
        double[] rows = new double[first.height()];
        Parallel.forEach(rows.length, y -> {
            float[] pair = new float[8];
            for (int x = 0; x < first.width(); x++) {
                first.premultiplied(x, y, pair, 0);
                second.premultiplied(x, y, pair, 4);
                rows[y] += squaredDistance(pair, 0, pair, 4);
            }
        });
        return psnr(Arrays.stream(rows).sum() / (4.0 * first.width() * first.height()));
    }

    /** The decibels that a mean squared error per channel comes to, at most 100. */
    public static double psnr(double meanSquaredError) {
        return -10 * StrictMath.log10(Math.max(meanSquaredError, LEAST_ERROR));
    }

    /** The squared distance between two RGBA values, each at an offset in an array. */
    public static float squaredDistance(float[] first, int firstAt, float[] second, int secondAt) {
        float red = first[firstAt] - second[secondAt];
        float green = first[firstAt + 1] - second[secondAt + 1];
        float blue = first[firstAt + 2] - second[secondAt + 2];
        float alpha = first[firstAt + 3] - second[secondAt + 3];
        return red * red + green * green + blue * blue + alpha * alpha;
    }
}
