package io.github.pinchmap.bake.bilevel;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;

import io.github.pinchmap.bake.ContourFit;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.format.Texels;

/** Level 0 of a bi-level texture: a signed distance, bent until its bilinear zero line follows the outline. */
final class DistanceLevel {
    private static final int ROUNDS = 3;
    private static final int PASSES = 70;
    private static final float LIMIT = BilevelDecoder.SPAN / 2;

    /** Texels further than this from the outline are corners of no cell that it crosses. */
    private static final float REACH = 2;

    /** How far a texel may sink below its distance: half a diagonal, which a pixel of a texel's size reaches anyway. */
    private static final float SLACK = 0.7f;

    /** A texel that keeps this share of its distance makes no dust. */
    private static final float SAFE_SHARE = 0.15f;

    /** A level this far past the threshold is part of a shape. */
    private static final float FIRM = 0.1f;

    private DistanceLevel() {}

    static Texels fit(LevelOutline outline, Overlay overlay, Job job) {
        Grid grid = overlay.grid();
        float[] distances = outline.signedDistances(REACH);
        float[] field = new float[grid.count()];
        float[] least = new float[field.length];
        float[] most = new float[field.length];
        float[] cellWeights = new float[field.length];
        for (int texel = 0; texel < field.length; texel++) {
            float distance = distances[texel];
            float nearest = Math.min(LIMIT, leastMagnitude(Math.abs(distance)));
            least[texel] = distance > 0 ? nearest : -LIMIT;
            most[texel] = distance > 0 ? LIMIT : -nearest;
            field[texel] = clamp(distance, least[texel], most[texel]);
            cellWeights[texel] = Math.abs(distance) < REACH ? 1 : 0;
        }
        ContourFit fit = new ContourFit(grid, cellWeights, outline, overlay.pixelInTexels());
        for (int round = 0; round < ROUNDS; round++) {
            fit.improve(field, least, most, PASSES, job);
            if (!forbidDust(grid, distances, field, least, most)) {
                break;
            }
        }
        Texels levels = new Texels(grid.size(), 1);
        for (int texel = 0; texel < field.length; texel++) {
            levels.set(
                    texel % grid.width(),
                    texel / grid.width(),
                    0,
                    floor(128 + 255 * field[texel] / BilevelDecoder.SPAN));
        }
        return levels;
    }

    /**
     * The fit counts area, so it is blind to specks and hairs: texels at or past the threshold with no neighbour firmly
     * beyond it. This sends each back to its own side for good, and says whether there were any.
     */
    private static boolean forbidDust(Grid grid, float[] distances, float[] field, float[] least, float[] most) {
        float[] fitted = field.clone();
        boolean found = false;
        for (int texel = 0; texel < field.length; texel++) {
            int x = texel % grid.width();
            int y = texel / grid.width();
            float sign = distances[texel] > 0 ? 1 : -1;
            float safe = SAFE_SHARE * distances[texel];
            boolean besideShape = false;
            for (int other :
                    new int[] {grid.index(x - 1, y), grid.index(x + 1, y), grid.index(x, y - 1), grid.index(x, y + 1)
                    }) {
                // The inside of a thin stem is faint, but the source has it too.
                besideShape |= sign * fitted[other] < (sign * distances[other] < 0 ? 0 : -FIRM);
            }
            if (sign * fitted[texel] < sign * safe && !besideShape) {
                (sign > 0 ? least : most)[texel] = safe;
                field[texel] = safe;
                found = true;
            }
        }
        return found;
    }

    /** A texel near the threshold but far from the outline would show as dust once the ramp widens. */
    private static float leastMagnitude(float distance) {
        return distance - SLACK;
    }
}
