package io.github.pinchmap.bake.pinch;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.mix;

import io.github.pinchmap.bake.ContourFit;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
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

    /** Per cell, the plane's value at each pixel that has been asked for, and 0 at the rest. */
    private final float[][] tiles;

    private final int tileWidth;
    private final int tileHeight;

    private EdgeFit(EdgeMap edges, Overlay overlay) {
        this.edges = edges;
        this.overlay = overlay;
        this.planes = new float[TERMS * overlay.grid().count()];
        this.tiles = new float[overlay.grid().count()][];
        this.tileWidth = (int) overlay.pixelsPerTexelX() + 4;
        this.tileHeight = (int) overlay.pixelsPerTexelY() + 4;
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
            tiles[cell] = new float[tileWidth * tileHeight];
            for (int channel = 0; channel < 4; channel++) {
                float weight = 2 * (sides[1][channel] - sides[0][channel]) / contrast;
                planes[TERMS * cell + channel] = weight;
                planes[TERMS * cell + 4] -= weight * (sides[0][channel] + sides[1][channel]) / 2;
            }
        }
    }

    @Override
    public float side(float x, float y) {
        int cell = overlay.grid().index(floor(x), floor(y));
        if (contrasts[cell] == 0) {
            return 0;
        }
        int firstX = floor(overlay.pixelX(floor(x)) - 0.5f);
        int firstY = floor(overlay.pixelY(floor(y)) - 0.5f);
        float pixelX = overlay.pixelX(x) - 0.5f;
        float pixelY = overlay.pixelY(y) - 0.5f;
        int left = floor(pixelX);
        int top = floor(pixelY);
        int at = (top - firstY) * tileWidth + left - firstX;
        float upper = mix(pixel(cell, at, left, top), pixel(cell, at + 1, left + 1, top), pixelX - left);
        at += tileWidth;
        float lower = mix(pixel(cell, at, left, top + 1), pixel(cell, at + 1, left + 1, top + 1), pixelX - left);
        return clamp(mix(upper, lower, pixelY - top), -1, 1);
    }

    private float pixel(int cell, int at, int x, int y) {
        float[] tile = tiles[cell];
        if (tile[at] == 0) {
            float[] colour = new float[4];
            edges.ramped(x, y, colour, 0);
            float side = planes[TERMS * cell + 4];
            for (int channel = 0; channel < 4; channel++) {
                side += planes[TERMS * cell + channel] * colour[channel];
            }
            tile[at] = side;
        }
        return tile[at];
    }
}
