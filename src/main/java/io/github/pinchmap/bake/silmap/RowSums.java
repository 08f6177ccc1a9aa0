package io.github.pinchmap.bake.silmap;

import static io.github.pinchmap.raster.Scalars.clamp;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;

/**
 * Running sums along a picture's rows. By Green's theorem they give the area and the summed colour of any polygon from
 * a walk along its sides. Nothing lies outside a clamped picture.
 */
final class RowSums {
    /** Premultiplied RGBA, then area. */
    static final int TERMS = 5;

    static final int AREA = 4;

    /** The sums take 16 bytes a pixel, so a larger picture is reduced. */
    private static final long MOST_PIXELS = 4096 * 4096;

    private static final int MOST_PIXELS_PER_CELL = 16;

    /** A shallow side is read at least this often, in pixels. */
    private static final float LONGEST_STRIDE = 4;

    private final boolean repeats;
    private final int width;
    private final int height;
    private final float scaleX;
    private final float scaleY;
    private final float originX;
    private final float originY;
    private final float[][] rows;

    RowSums(Picture source, Grid grid) {
        Content content = grid.content();
        double shrink = Math.min(1, Math.sqrt(MOST_PIXELS / ((double) source.width() * source.height())));
        width = clamp((int) (source.width() * shrink), 1, MOST_PIXELS_PER_CELL * content.width());
        height = clamp((int) (source.height() * shrink), 1, MOST_PIXELS_PER_CELL * content.height());
        repeats = grid.wrap() == Wrap.REPEAT;
        scaleX = width / (float) content.width();
        scaleY = height / (float) content.height();
        originX = (0.5f - content.x()) * scaleX;
        originY = (0.5f - content.y()) * scaleY;
        Picture picture = Resampling.box(source, width, height);
        rows = new float[height][];
        Parallel.forEach(height, y -> rows[y] = summed(picture, y));
    }

    private static float[] summed(Picture picture, int y) {
        float[] row = new float[4 * (picture.width() + 1)];
        double[] sum = new double[4];
        for (int at = 4; at < row.length; at += 4) {
            picture.premultiplied(at / 4 - 1, y, row, at);
            for (int channel = 0; channel < 4; channel++) {
                sum[channel] += row[at + channel];
                row[at + channel] = (float) sum[channel];
            }
        }
        return row;
    }

    /**
     * Adds one side's part of a polygon's totals, in square cells. Sides run clockwise, in cell coordinates.
     */
    void addSide(float fromX, float fromY, float toX, float toY, double[] totals) {
        double top = Math.min(fromY, toY) * (double) scaleY + originY;
        double bottom = Math.max(fromY, toY) * (double) scaleY + originY;
        if (bottom <= top) {
            return;
        }
        double topX = (fromY < toY ? fromX : toX) * (double) scaleX + originX;
        double run = (fromY < toY ? toX - fromX : fromX - toX) * (double) scaleX / (bottom - top);
        double unit = (fromY < toY ? 1.0 : -1.0) / (scaleX * scaleY);
        double y = repeats ? top : Math.max(top, 0);
        double end = repeats ? bottom : Math.min(bottom, height);
        for (int row = (int) Math.floor(y); y < end; row++) {
            double rise = Math.min(row + 1, end) - y;
            double x = topX + (y - top) * run;
            double across = rise * run;
            float[] sums = rows[Wrap.REPEAT.index(row, height)];
            if (Math.abs(across) <= LONGEST_STRIDE) {
                addPoint(sums, x + across / 2, rise * unit, totals);
            } else {
                int strides = 1 + (int) (Math.abs(across) / LONGEST_STRIDE);
                for (int stride = 0; stride < strides; stride++) {
                    addPoint(sums, x + across * (stride + 0.5) / strides, rise * unit / strides, totals);
                }
            }
            y = row + 1;
        }
    }

    private void addPoint(float[] sums, double x, double weight, double[] totals) {
        double inside = x;
        if (x < 0 || x >= width) {
            double laps = repeats ? Math.floor(x / width) : x < 0 ? 0 : 1;
            for (int channel = 0; channel < 4; channel++) {
                totals[channel] += weight * laps * sums[4 * width + channel];
            }
            totals[AREA] += weight * laps * width;
            inside = repeats ? x - laps * width : 0;
        }
        int pixel = Math.min((int) inside, width - 1);
        double after = weight * (inside - pixel);
        double before = weight - after;
        for (int channel = 0; channel < 4; channel++) {
            totals[channel] += before * sums[4 * pixel + channel] + after * sums[4 * pixel + 4 + channel];
        }
        totals[AREA] += weight * inside;
    }
}
