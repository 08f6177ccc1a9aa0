package io.github.pinchmap.bake.pinch;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;

import io.github.pinchmap.bake.ContourFit;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;

/**
 * Fits gamma (step 4 of section 7.2) with no annealing. A point belongs on the side whose colour, as the signal has it
 * in that cell, is nearer to the picture's, so the fit lowers the error that shows.
 */
final class EdgeFit implements ContourFit.Outline {
    /** Per cell, a plane in RGBA that is -1 at one side's colour and +1 at the other's. */
    private static final int TERMS = 5;

    private final EdgeMap edges;
    private final Overlay overlay;
    private final float[] planes;
    private final float[] contrasts;

    private EdgeFit(EdgeMap edges, Overlay overlay) {
        this.edges = edges;
        this.overlay = overlay;
        this.planes = new float[TERMS * overlay.grid().count()];
        this.contrasts = new float[overlay.grid().count()];
    }

    /** Improves the field's phi, given a signal that was fitted through it to the edges' own picture. */
    static void improve(PinchField field, Texels signal, EdgeMap edges, Overlay overlay, int passes, Job job) {
        Grid grid = overlay.grid();
        EdgeFit fit = new EdgeFit(edges, overlay);
        PinchLookup lookup = new PinchLookup(grid, field.texels());
        Sampler sampler = new Sampler(signal, grid.wrap());
        for (int cell = 0; cell < grid.count(); cell++) {
            if (field.pinches(cell)) {
                fit.learnSides(cell, lookup, sampler);
            }
        }
        new ContourFit(grid, fit.contrasts, fit, overlay.pixelInTexels())
                .improve(field.phi, field.leastPhi, field.mostPhi, passes, job);
    }

    private void learnSides(int cell, PinchLookup lookup, Sampler signal) {
        Grid grid = overlay.grid();
        int row = cell / grid.width();
        float x = cell % grid.width() + 0.5f;
        float y = row + 0.5f;
        lookup.field(x, y);
        float toEdge = -lookup.phi / (lookup.slopeX * lookup.slopeX + lookup.slopeY * lookup.slopeY + 1e-6f);
        x += clamp(toEdge * lookup.slopeX, -0.4f, 0.4f);
        y += clamp(toEdge * lookup.slopeY, -0.4f, 0.4f);
        float[][] sides = new float[2][4];
        for (int side = 0; side < 2; side++) {
            lookup.field(x, y);
            lookup.displace(side, 1, 0);
            signal.textureLod(lookup.fetchX / grid.width(), lookup.fetchY / grid.height(), 0, sides[side]);
            Picture.premultiply(sides[side]);
        }
        float contrast = Difference.squaredDistance(sides[0], 0, sides[1], 0);
        if (contrast > 1e-4f) {
            contrasts[cell] = contrast;
            for (int channel = 0; channel < 4; channel++) {
                float weight = 2 * (sides[1][channel] - sides[0][channel]) / contrast;
                planes[TERMS * cell + channel] = weight;
                planes[TERMS * cell + 4] -= weight * (sides[0][channel] + sides[1][channel]) / 2;
            }
        }
    }

    @Override
    public float side(float x, float y) {
        int plane = TERMS * overlay.grid().index(floor(x), floor(y));
        float pixelX = overlay.pixelX(x) - 0.5f;
        float pixelY = overlay.pixelY(y) - 0.5f;
        int left = floor(pixelX);
        int top = floor(pixelY);
        float[] colour = new float[4];
        float side = planes[plane + 4];
        for (int tap = 0; tap < 4; tap++) {
            edges.ramped(left + (tap & 1), top + (tap >> 1), colour, 0);
            float share = ((tap & 1) == 0 ? 1 - (pixelX - left) : pixelX - left)
                    * (tap < 2 ? 1 - (pixelY - top) : pixelY - top);
            side += share
                    * (planes[plane] * colour[0]
                            + planes[plane + 1] * colour[1]
                            + planes[plane + 2] * colour[2]
                            + planes[plane + 3] * colour[3]);
        }
        return clamp(side, -1, 1);
    }
}
