package io.github.pinchmap.bake.pinch.labels;

import static io.github.pinchmap.raster.Scalars.length;
import static io.github.pinchmap.raster.Scalars.smoothstep;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;

/** Turns the pinch down where a crease fades out (sections 6.2 and 6.3). */
public final class CreaseFade {
    /** Between these widths of a mask's edge, in texels, the strength falls from 1 to 0. */
    private static final float SHARP = 0.2f;

    private static final float SOFT = 1.2f;

    /** How wide anti-aliasing alone makes an edge look, in source pixels. */
    private static final float ANTI_ALIASING = 1.5f;

    private CreaseFade() {}

    /** Weakens the pinch where the mask's edge is soft. */
    public static void followSoftness(InitialPinchmap field, Picture mask, Overlay overlay) {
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
