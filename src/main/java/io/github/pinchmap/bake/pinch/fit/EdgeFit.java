package io.github.pinchmap.bake.pinch.fit;

import static io.github.pinchmap.raster.Difference.squaredDistance;
import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.mix;

import io.github.pinchmap.bake.ContourFit;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.pinch.lookup.CellView;
import io.github.pinchmap.bake.pinch.lookup.PinchLookup;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.bake.pinch.sides.Sides;
import io.github.pinchmap.format.Texels;

/**
 * Fits gamma (step 4 of section 7.2) with no annealing. A point belongs on the side whose colour, as the signal has it
 * there, is nearer to the picture's, so the fit lowers the error that shows.
 */
public final class EdgeFit implements ContourFit.Outline {
    private static final float LEAST_CONTRAST = 1e-4f;

    /**
     * A pixel on the edge is fetched between the two sides' places, and leans toward the side whose place is deeper.
     * That moves the edge by up to a tenth of a pixel. This share of the lean takes it back at the source's resolution.
     */
    private static final float LEAN = 0.4f;

    private final float leanShare;
    private final PinchTexels pinch;
    private final EdgeMap edges;
    private final Overlay overlay;
    private final float[] contrasts;
    private final CellView[] views;

    /** Per cell, the side of each pixel that has been asked for, and 0 at the rest. */
    private final float[][] tiles;

    private final int tileWidth;
    private final int tileHeight;

    /** The signal must have been fitted through the pinchmap to the edges' own picture. */
    public EdgeFit(PinchTexels pinch, Texels signal, EdgeMap edges, Overlay overlay, boolean ofMask) {
        // A mask leans as its own black and white do, not as the picture will.
        leanShare = ofMask ? 0 : LEAN;
        this.pinch = pinch;
        this.edges = edges;
        this.overlay = overlay;
        Grid grid = overlay.grid();
        contrasts = new float[grid.count()];
        views = new CellView[grid.count()];
        tiles = new float[grid.count()][];
        tileWidth = (int) overlay.pixelsPerTexelX() + 4;
        tileHeight = (int) overlay.pixelsPerTexelY() + 4;
        PinchLookup lookup = new PinchLookup(pinch);
        for (int cell = 0; cell < grid.count(); cell++) {
            int x = cell % grid.width();
            int y = cell / grid.width();
            if (grid.shows(x, y) && lookup.enter(x, y)) {
                views[cell] = new CellView(pinch, signal);
                views[cell].enter(x, y);
                contrasts[cell] = contrast(views[cell]);
            }
        }
    }

    /** Improves the pinchmap's phi in place. */
    public void improve(Sides sides, int passes, Job job) {
        float[] phi = new float[contrasts.length];
        float[] least = new float[phi.length];
        float[] most = new float[phi.length];
        for (int texel = 0; texel < phi.length; texel++) {
            phi[texel] = pinch.phi(texel);
            float kept = sides.clearance(texel);
            least[texel] = kept > 0 && phi[texel] > 0 ? kept : pinch.leastPhi(texel);
            most[texel] = kept > 0 && phi[texel] < 0 ? -kept : pinch.mostPhi(texel);
        }
        new ContourFit(overlay.grid(), contrasts, this, overlay.pixelInTexels()).improve(phi, least, most, passes, job);
        for (int texel = 0; texel < phi.length; texel++) {
            pinch.setSide(texel, pinch.k(texel), phi[texel]);
        }
    }

    private static float contrast(CellView view) {
        float[] colours = new float[8];
        float contrast = 0;
        for (int quarter = 0; quarter < 4; quarter++) {
            bothSides(view, 0.2f + 0.6f * (quarter & 1), 0.2f + 0.6f * (quarter >> 1), colours);
            contrast = Math.max(contrast, squaredDistance(colours, 0, colours, 4));
        }
        return contrast > LEAST_CONTRAST ? contrast : 0;
    }

    private static void bothSides(CellView view, float inCellX, float inCellY, float[] colours) {
        view.lookup.at(inCellX, inCellY);
        view.side(-1, colours, 0);
        view.side(1, colours, 4);
    }

    @Override
    public float side(float x, float y) {
        int cell = overlay.grid().index(floor(x), floor(y));
        if (contrasts[cell] == 0) {
            return 0;
        }
        if (tiles[cell] == null) {
            tiles[cell] = new float[tileWidth * tileHeight];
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
            float[] colours = new float[12];
            int row = cell / overlay.grid().width();
            float inCellX = overlay.texelX(x + 0.5f) - cell % overlay.grid().width();
            float inCellY = overlay.texelY(y + 0.5f) - row;
            CellView view = views[cell];
            view.lookup.at(clamp(inCellX, 0.01f, 0.99f), clamp(inCellY, 0.01f, 0.99f));
            view.bothSidesAndBetween(colours);
            float lean = nearerPlus(colours);
            edges.ramped(x, y, colours, 8);
            tile[at] = (nearerPlus(colours) - leanShare * lean) / contrasts[cell];
        }
        return tile[at];
    }

    /** How much nearer the third of three colours is to the second, the +1 side's, than to the first. */
    private static float nearerPlus(float[] colours) {
        return squaredDistance(colours, 0, colours, 8) - squaredDistance(colours, 4, colours, 8);
    }
}
