package io.github.pinchmap.bake.pinch.sides;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.raster.Scalars;

/** What the pinchmap should say: the side of each pinch texel, and how much edge rests on it. */
public final class Sides {
    private static final float BLACK_TO_WHITE = 3;

    /** Past this much phi, a texel keeps a share of what its distance gives it. */
    private static final float CLOSE = 0.3f;

    private static final float KEPT_SHARE = 0.12f;

    private final Grid grid;
    private final Crossings crossings;
    private final boolean[] plus;
    private final float[] distances;
    private final float[] stakes;

    private Sides(Grid grid, Crossings crossings, boolean[] plus) {
        this.crossings = crossings;
        this.grid = grid;
        this.plus = plus;
        this.distances = new float[grid.count()];
        this.stakes = new float[grid.count()];
    }

    /** From a picture of any colours. */
    public static Sides ofPicture(EdgeMap edges, Overlay overlay) {
        Grid grid = PinchableArea.of(overlay.grid());
        Crossings crossings = new Crossings(edges, overlay);
        Sides sides = new Sides(grid, crossings, TwoColouring.of(crossings, grid));
        for (int corner = 0; corner < sides.plus.length; corner++) {
            sides.distances[corner] = crossings.distance(corner);
            sides.stake(2 * corner, crossings.contrast(2 * corner));
            sides.stake(2 * corner + 1, crossings.contrast(2 * corner + 1));
        }
        return sides;
    }

    /** From a mask, whose soft edges part the sides as its sharp ones do. */
    public static Sides ofMask(EdgeMap edges, Overlay overlay) {
        Grid grid = PinchableArea.of(overlay.grid());
        Crossings crossings = new Crossings(edges, overlay);
        float[] levels = new float[grid.count()];
        boolean[] plus = new boolean[grid.count()];
        float[] grey = new float[4];
        for (int corner = 0; corner < plus.length; corner++) {
            int y = corner / grid.width();
            edges.crispAt(overlay.pixelX(corner % grid.width()), overlay.pixelY(y), grey, 0);
            levels[corner] = grey[0] - 0.5f;
            plus[corner] = levels[corner] >= 0;
        }
        Sides sides = new Sides(grid, crossings, plus);
        for (int corner = 0; corner < plus.length; corner++) {
            sides.stake(2 * corner, BLACK_TO_WHITE);
            sides.stake(2 * corner + 1, BLACK_TO_WHITE);
        }
        for (int corner = 0; corner < plus.length; corner++) {
            boolean soft = sides.stakes[corner] > 0 && crossings.distance(corner) > 1;
            sides.distances[corner] = soft ? Math.abs(levels[corner]) : crossings.distance(corner);
        }
        return sides;
    }

    private void stake(int link, float contrast) {
        if (crossings.exists(link) && plus[link / 2] != plus[crossings.end(link)]) {
            stakes[link / 2] += contrast / 2;
            stakes[crossings.end(link)] += contrast / 2;
        }
    }

    public Grid grid() {
        return grid;
    }

    /** From a pinch texel to the nearest edge in texels, with its side's sign. */
    public float signedDistance(int corner) {
        return Math.max(distances[corner], 1e-4f) * (plus[corner] ? 1 : -1);
    }

    /** The least magnitude of phi. One near zero away from the edge would be anti-aliased, and show as a speck. */
    public float clearance(int corner) {
        float beyond = PinchTexels.SLOPE * distances[corner] - CLOSE;
        return beyond > 0 ? KEPT_SHARE * beyond + 1f / PinchTexels.UNIT : 0;
    }

    public float nearbyContrast(int corner) {
        return crossings.nearbyContrast(corner);
    }

    /** The length of edge, times its contrast, that blurs if this pinch texel fails. */
    public float stake(int corner) {
        return stakes[corner];
    }

    /** The signed distance at the centre of a label; the margin takes after the picture's border. */
    public float atLabel(int x, int y) {
        float sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            sum += signedDistance(shownCorner(x + (corner & 1), y + (corner >> 1)));
        }
        return sum / 4;
    }

    /** Whether a pinch texel alone holds two parts of its side together, as on a thin line. */
    public boolean isLink(int corner) {
        int x = corner % grid.width();
        int y = corner / grid.width();
        int parts = 0;
        // Going round, a part ends at a neighbour that has no way on to the next one.
        for (int turn = 0; turn < 4; turn++) {
            int dx = (1 - turn) % 2;
            int dy = (2 - turn) % 2;
            boolean goesOn = plus[shownCorner(x + dx - dy, y + dy + dx)] == plus[corner]
                    && plus[shownCorner(x - dy, y + dx)] == plus[corner];
            parts += plus[shownCorner(x + dx, y + dy)] == plus[corner] && !goesOn ? 1 : 0;
        }
        return parts > 1;
    }

    private int shownCorner(int x, int y) {
        return grid.shows(x, y)
                ? grid.index(x, y)
                : grid.index(
                        Scalars.clamp(x, 1, grid.content().width() + 1),
                        Scalars.clamp(y, 1, grid.content().height() + 1));
    }
}
