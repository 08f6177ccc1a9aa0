package io.github.pinchmap.bake.bilevel;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;

import io.github.pinchmap.bake.ContourFit;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.format.Texels;

/** Level 0 of a bi-level texture: a signed distance, bent until its bilinear zero line follows the outline. */
final class Levels {
    private static final int PASSES = 120;
    private static final float LIMIT = BilevelDecoder.SPAN / 2;

    /** Texels further than this from the outline are corners of no cell that it crosses. */
    private static final float REACH = 2;

    /** How far a texel may sink below its distance: half a diagonal, which a pixel of a texel's size reaches anyway. */
    private static final float SLACK = 0.7f;

    private Levels() {}

    static Texels fit(Outline outline, Overlay overlay, Job job) {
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
        new ContourFit(grid, cellWeights, outline, overlay.pixelInTexels()).improve(field, least, most, PASSES, job);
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

    /** A texel near the threshold but far from the outline would show as dust once the ramp widens. */
    private static float leastMagnitude(float distance) {
        return distance - SLACK;
    }
}
