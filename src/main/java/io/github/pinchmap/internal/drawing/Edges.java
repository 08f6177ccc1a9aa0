package io.github.pinchmap.internal.drawing;

import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;

/** An outline as short lines on a canvas, which gives the share of each pixel that it covers. */
final class Edges {
    /** Coverage is exact along a row, and sampled at this many heights in it. */
    private static final int LINES = 16;

    /** How far, in pixels, a line may lie from its curve. */
    private static final double FLATNESS = 1 / 128.0;

    private static final int X_BITS = 10;
    private static final int X_ONE = 1 << X_BITS;

    /** Takes the coverage of one row's pixels from {@code left} up to {@code right}. */
    @FunctionalInterface
    interface Rows {
        void cover(int y, int left, int right, float[] coverage);
    }

    private final int width;
    private final int height;
    private final boolean evenOdd;
    private double[] ends = new double[64];
    private int size;

    /** The pixels that it may touch; the right and the bottom are exclusive. */
    int left = Integer.MAX_VALUE;

    int top = Integer.MAX_VALUE;
    int right;
    int bottom;

    Edges(Outline outline, Affine toCanvas, int width, int height) {
        this.width = width;
        this.height = height;
        this.evenOdd = outline.evenOdd();
        outline.curves().forEach(curve -> flatten(Beziers.mapped(curve, toCanvas), 0));
    }

    private void flatten(double[] curve, int depth) {
        double bend = Math.max(
                Scalars.length(Beziers.acceleration(curve, 0, 0), Beziers.acceleration(curve, 1, 0)),
                Scalars.length(Beziers.acceleration(curve, 0, 1), Beziers.acceleration(curve, 1, 1)));
        double steps = misses(curve, 0, width) || misses(curve, 1, height)
                ? 1
                : Math.max(1, Math.ceil(Math.sqrt(bend / (8 * FLATNESS))));
        if (steps > 64 && depth < 48) {
            flatten(Beziers.part(curve, 0, 0.5), depth + 1);
            flatten(Beziers.part(curve, 0.5, 1), depth + 1);
            return;
        }
        int count = (int) Math.min(64, steps);
        double x = curve[0];
        double y = curve[1];
        for (int step = 1; step <= count; step++) {
            double nextX = Beziers.at(curve, 0, (double) step / count);
            double nextY = Beziers.at(curve, 1, (double) step / count);
            add(x, y, nextX, nextY);
            x = nextX;
            y = nextY;
        }
    }

    private static boolean misses(double[] curve, int axis, int side) {
        boolean before = true;
        boolean after = true;
        for (int at = axis; at < curve.length; at += 2) {
            before &= curve[at] <= 0;
            after &= curve[at] >= side;
        }
        return before || after;
    }

    private void add(double x0, double y0, double x1, double y1) {
        if (y0 == y1 || Math.max(y0, y1) <= 0 || Math.min(y0, y1) >= height) {
            return;
        }
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
        ends[size++] = x0;
        ends[size++] = y0 * LINES - 0.5;
        ends[size++] = x1;
        ends[size++] = y1 * LINES - 0.5;
        left = (int) Math.max(0, Math.min(left, Math.min(x0, x1)));
        top = (int) Math.max(0, Math.min(top, Math.min(y0, y1)));
        right = (int) Math.min(width, Math.max(right, Math.ceil(Math.max(x0, x1))));
        bottom = (int) Math.min(height, Math.max(bottom, Math.ceil(Math.max(y0, y1))));
    }

    /** Covers the rows of a band. */
    void scan(Band band, Rows rows) {
        cross(band);
        float[] coverage = band.coverage;
        for (int row = Math.max(top, band.top); row < Math.min(bottom, band.bottom); row++) {
            int first = right;
            int last = left;
            // Steps in coverage are noted first, and summed along the row afterwards.
            for (int line = (row - band.top) * LINES; line < (row + 1 - band.top) * LINES; line++) {
                int[] crossings = band.crossings[line];
                int count = band.counts[line];
                if (count > 0) {
                    band.counts[line] = 0;
                    Arrays.sort(crossings, 0, count);
                    noteSteps(crossings, count, coverage);
                    first = Math.min(first, crossings[0] >> (X_BITS + 1));
                    last = Math.max(last, (crossings[count - 1] >> (X_BITS + 1)) + 1);
                }
            }
            if (first < last) {
                float sum = 0;
                for (int x = first; x < last; x++) {
                    sum += coverage[x];
                    coverage[x] = sum;
                }
                rows.cover(row, first, Math.min(last, right), coverage);
                Arrays.fill(coverage, first, last + 1, 0);
            }
        }
    }

    private void noteSteps(int[] crossings, int count, float[] coverage) {
        int winding = 0;
        for (int at = 0; at < count; at++) {
            int x = crossings[at] >> 1;
            int before = inside(winding);
            winding += 2 * (crossings[at] & 1) - 1;
            float step = (inside(winding) - before) * (1f / (LINES * X_ONE));
            coverage[x >> X_BITS] += step * (X_ONE - (x & (X_ONE - 1)));
            coverage[(x >> X_BITS) + 1] += step * (x & (X_ONE - 1));
        }
    }

    private int inside(int winding) {
        return evenOdd ? winding & 1 : winding != 0 ? 1 : 0;
    }

    private void cross(Band band) {
        int fromLine = band.top * LINES;
        int toLine = band.bottom * LINES;
        for (int at = 0; at < size; at += 4) {
            boolean down = ends[at + 3] > ends[at + 1];
            double upper = ends[down ? at + 1 : at + 3];
            double lower = ends[down ? at + 3 : at + 1];
            if (lower <= fromLine || upper >= toLine) {
                continue;
            }
            double slope = (ends[at + 2] - ends[at]) / (ends[at + 3] - ends[at + 1]);
            // Measured from the nearer end, since the other may be so far off that it swamps the sum.
            int near = Math.abs(ends[at + 1]) < Math.abs(ends[at + 3]) ? at : at + 2;
            int endLine = lower < toLine ? (int) Math.ceil(lower) : toLine;
            for (int line = upper > fromLine ? (int) Math.ceil(upper) : fromLine; line < endLine; line++) {
                double x = ends[near] + slope * (line - ends[near + 1]);
                int fixed = (int) ((x > left ? x < right ? x : right : left) * X_ONE + 0.5);
                band.add(line - fromLine, fixed << 1 | (down ? 1 : 0));
            }
        }
    }

    /** Some rows of a canvas, with room to scan one outline after another. */
    static final class Band {
        private final int top;
        private final int bottom;
        private final float[] coverage;

        /** For each sample line, the x of each crossing, with its direction in the lowest bit. */
        private final int[][] crossings;

        private final int[] counts;

        Band(int top, int bottom, int width) {
            this.top = top;
            this.bottom = bottom;
            coverage = new float[width + 2];
            counts = new int[(bottom - top) * LINES];
            crossings = new int[counts.length][8];
        }

        private void add(int line, int crossing) {
            if (counts[line] == crossings[line].length) {
                crossings[line] = Arrays.copyOf(crossings[line], 2 * counts[line]);
            }
            crossings[line][counts[line]++] = crossing;
        }
    }
}
