package io.github.pinchmap.bake.pinch;

import static io.github.pinchmap.raster.Scalars.length;
import static io.github.pinchmap.raster.Scalars.smoothstep;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;

/** Turns the pinch down where it should not be, or does harm (sections 6.2 and 6.3). */
final class Strengths {
    private static final int SAMPLES = 6;

    /** Between these widths of a mask's edge, in texels, the strength falls from 1 to 0. */
    private static final float SHARP = 0.2f;

    private static final float SOFT = 1.2f;

    /** How wide anti-aliasing alone makes an edge look, in source pixels. */
    private static final float ANTI_ALIASING = 1.5f;

    /** A blurred patch on a sharp edge stands out more than its error says. */
    private static final float BLUR_LOOKS_WORSE = 1.3f;

    private Strengths() {}

    /** Weakens the pinch where the mask's edge is soft. */
    static void followSoftness(PinchField field, Picture mask, Overlay overlay) {
        Grid grid = field.grid();
        float[] greyness = new float[grid.count()];
        float[] edgeLength = new float[grid.count()];
        Parallel.forEach(grid.count(), cell -> {
            if (field.pinches(cell)) {
                measureSoftness(cell, mask, overlay, greyness, edgeLength);
            }
        });
        for (int corner = 0; corner < grid.count(); corner++) {
            if (field.strength[corner] > 0) {
                // Across a straight ramp, m(1 - m) adds up to a sixth of its width.
                float pixels = 6 * around(grid, corner, greyness) / (around(grid, corner, edgeLength) + 1e-6f);
                field.strength[corner] =
                        1 - smoothstep(SHARP, SOFT, (pixels - ANTI_ALIASING) * overlay.pixelInTexels());
            }
        }
    }

    private static void measureSoftness(int cell, Picture mask, Overlay overlay, float[] greyness, float[] edgeLength) {
        Grid grid = overlay.grid();
        int x = cell % grid.width();
        int y = cell / grid.width();
        int lastColumn = overlay.column(x + 0.999f);
        int lastRow = overlay.row(y + 0.999f);
        for (int row = overlay.row(y + 0.001f); row <= lastRow; row++) {
            int below = grid.wrap().index(row + 1, mask.height());
            for (int column = overlay.column(x + 0.001f); column <= lastColumn; column++) {
                float level = mask.get(column, row, 0);
                float toRight = mask.get(grid.wrap().index(column + 1, mask.width()), row, 0) - level;
                greyness[cell] += level * (1 - level);
                edgeLength[cell] += length(toRight, mask.get(column, below, 0) - level);
            }
        }
    }

    /** Switches off the texels round which plain filtering is closer to the picture. Returns whether there were any. */
    static boolean dropHarmful(PinchField field, Decoder pinched, Decoder plain, Picture picture, Overlay overlay) {
        Grid grid = field.grid();
        float[] harm = new float[grid.count()];
        Parallel.forEach(grid.count(), cell -> {
            if (field.pinches(cell)) {
                harm[cell] = error(cell, pinched, picture, overlay)
                        - BLUR_LOOKS_WORSE * error(cell, plain, picture, overlay);
            }
        });
        boolean dropped = false;
        for (int corner = 0; corner < grid.count(); corner++) {
            if (field.strength[corner] > 0 && around(grid, corner, harm) > 0) {
                field.strength[corner] = 0;
                dropped = true;
            }
        }
        return dropped;
    }

    private static float error(int cell, Decoder decoder, Picture picture, Overlay overlay) {
        int x = cell % overlay.grid().width();
        int y = cell / overlay.grid().width();
        float du = 1f / picture.width();
        float dv = 1f / picture.height();
        float[] colours = new float[8];
        float error = 0;
        for (int across = 0; across < SAMPLES; across++) {
            for (int down = 0; down < SAMPLES; down++) {
                // A tilted lattice, so that level and upright edges cannot hide between its lines.
                int column = overlay.column(x + (across + (down + 0.5f) / SAMPLES) / SAMPLES);
                int row = overlay.row(y + (down + 1 - (across + 0.5f) / SAMPLES) / SAMPLES);
                decoder.decode((column + 0.5f) * du, (row + 0.5f) * dv, du, dv, colours);
                Picture.premultiply(colours);
                picture.premultiplied(column, row, colours, 4);
                error += Difference.squaredDistance(colours, 0, colours, 4);
            }
        }
        return error;
    }

    /** The sum over the four cells that touch a pinch texel. */
    private static float around(Grid grid, int corner, float[] cells) {
        int x = corner % grid.width();
        int y = corner / grid.width();
        return cells[corner]
                + cells[grid.index(x - 1, y)]
                + cells[grid.index(x, y - 1)]
                + cells[grid.index(x - 1, y - 1)];
    }
}
