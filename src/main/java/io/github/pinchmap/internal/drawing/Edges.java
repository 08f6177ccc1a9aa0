package io.github.pinchmap.internal.drawing;

import io.github.pinchmap.internal.drawing.Paint.Affine;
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
                Beziers.norm(Beziers.acceleration(curve, 0, 0), Beziers.acceleration(curve, 1, 0)),
                Beziers.norm(Beziers.acceleration(curve, 0, 1), Beziers.acceleration(curve, 1, 1)));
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

    /** Covers the rows from one up to another. {@code coverage} is zeros, two longer than a row, and is left so. */
    void scan(int fromRow, int toRow, float[] coverage, Rows rows) {
        long[] crossings = crossings(fromRow * LINES, toRow * LINES);
        for (int at = 0; at < crossings.length; ) {
            int row = (int) (crossings[at] >> 32) / LINES;
            int first = width;
            int last = 0;
            int winding = 0;
            // Steps in coverage are noted first, and summed along the row afterwards.
            for (; at < crossings.length && (int) (crossings[at] >> 32) / LINES == row; at++) {
                int x = (int) crossings[at] >> 1;
                int before = inside(winding);
                winding += 2 * (int) (crossings[at] & 1) - 1;
                float step = (inside(winding) - before) / (float) (LINES * X_ONE);
                coverage[x >> X_BITS] += step * (X_ONE - x % X_ONE);
                coverage[(x >> X_BITS) + 1] += step * (x % X_ONE);
                first = Math.min(first, x >> X_BITS);
                last = Math.max(last, (x >> X_BITS) + 1);
            }
            for (int x = first + 1; x < last; x++) {
                coverage[x] += coverage[x - 1];
            }
            rows.cover(row, first, Math.min(last, right), coverage);
            Arrays.fill(coverage, first, last + 1, 0);
        }
    }

    private int inside(int winding) {
        return evenOdd ? winding & 1 : winding != 0 ? 1 : 0;
    }

    /** Each is a sample line, an x and a direction, packed so that they sort in that order. */
    private long[] crossings(int fromLine, int toLine) {
        long[] crossings = new long[64];
        int count = 0;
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
            for (int line = (int) Math.ceil(Math.max(upper, fromLine)); line < lower && line < toLine; line++) {
                double x = ends[near] + slope * (line - ends[near + 1]);
                if (count == crossings.length) {
                    crossings = Arrays.copyOf(crossings, 2 * count);
                }
                long fixed = (long) ((x > left ? x < right ? x : right : left) * X_ONE + 0.5);
                crossings[count++] = (long) line << 32 | fixed << 1 | (down ? 1 : 0);
            }
        }
        crossings = Arrays.copyOf(crossings, count);
        Arrays.sort(crossings);
        return crossings;
    }
}
