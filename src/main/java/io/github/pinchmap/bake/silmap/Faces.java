package io.github.pinchmap.bake.silmap;

import static io.github.pinchmap.raster.Difference.squaredDistance;
import static io.github.pinchmap.raster.Scalars.floor;

import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Parallel;
import java.util.Arrays;

/**
 * A silhouette map seen as a mesh. Each texel is a face of one flat colour, whose corners are the points of the four
 * cells round it. Colours are premultiplied, and start as the picture's at the texels' centres.
 */
final class Faces {
    /** Colours nearer than this in RGBA are one colour. */
    private static final float SAME_COLOUR = 0.025f;

    final Cells cells;
    final float[] colours;

    private final EdgeMap edges;
    private final Overlay overlay;

    /** How much the picture changes from a texel near an edge to the next, edges aside. */
    private final float[] shading;

    Faces(Cells cells, EdgeMap edges, Overlay overlay, CellEdges cellEdges) {
        this.cells = cells;
        this.edges = edges;
        this.overlay = overlay;
        this.colours = new float[4 * cells.count()];
        this.shading = new float[cells.count()];
        Parallel.forEach(cells.height, y -> {
            for (int x = 0; x < cells.width; x++) {
                int face = cells.index(x, y);
                edges.crispAt(overlay.pixelX(x + 0.5f), overlay.pixelY(y + 0.5f), colours, 4 * face);
                shading[face] = cellEdges.nearTexel(x, y) ? shadingAround(x, y) : Float.POSITIVE_INFINITY;
            }
        });
    }

    boolean isNearEdge(int face) {
        return Float.isFinite(shading[face]);
    }

    /** How far a colour may be from a face's and still belong to its region. Any may, away from edges. */
    float tolerance(int face) {
        return SAME_COLOUR + 1.5f * shading[face];
    }

    float contrast(int first, int second) {
        return squaredDistance(colours, 4 * first, colours, 4 * second);
    }

    /** Lets a face blend with all its neighbours that are so too, whatever their colours. */
    void soften(int face) {
        shading[face] = Float.POSITIVE_INFINITY;
    }

    /** Makes a boundary of each segment that parts two faces by more than their shading explains. */
    void markBoundaries() {
        for (int y = 0; y < cells.height; y++) {
            for (int x = 0; x < cells.width; x++) {
                int last = cells.index(x + 1, y + 1);
                cells.boundaryRight[cells.index(x, y)] = differ(cells.index(x + 1, y), last);
                cells.boundaryDown[cells.index(x, y)] = differ(cells.index(x, y + 1), last);
            }
        }
        for (int cell = 0; cell < cells.count(); cell++) {
            if (!cells.hasBoundary(cell % cells.width, cell / cells.width)) {
                cells.pointX[cell] = 0.5f;
                cells.pointY[cell] = 0.5f;
            }
        }
    }

    /** Whether a cell joins opposite borders of a clamped bake. Its point serves both, so it stays in the middle. */
    boolean isHidden(int cell) {
        return overlay.grid().wrap() == Wrap.CLAMP
                && (cell % cells.width == cells.width - 1 || cell / cells.width == cells.height - 1);
    }

    private boolean differ(int first, int second) {
        float tolerance = Math.min(tolerance(first), tolerance(second));
        return contrast(first, second) > tolerance * tolerance;
    }

    private float shadingAround(int x, int y) {
        int column = floor(overlay.pixelX(x + 0.5f));
        int row = floor(overlay.pixelY(y + 0.5f));
        int acrossX = (int) Math.ceil(overlay.pixelsPerTexelX());
        int acrossY = (int) Math.ceil(overlay.pixelsPerTexelY());
        return Math.max(
                Math.max(shadingAlong(column, row, 1, 0, acrossX), shadingAlong(column, row, -1, 0, acrossX)),
                Math.max(shadingAlong(column, row, 0, 1, acrossY), shadingAlong(column, row, 0, -1, acrossY)));
    }

    /** The change of colour along a run of pixels, without the steps on edges. Noise cancels in the sum. */
    private float shadingAlong(int column, int row, int dx, int dy, int pixels) {
        float[] work = new float[12];
        boolean calmBefore = false;
        for (int step = 0; step <= pixels; step++) {
            boolean calm = !edges.isOnEdge(column + step * dx, row + step * dy);
            edges.crisp(column + step * dx, row + step * dy, work, 0);
            boolean shades = calm && calmBefore && !EdgeMap.isJump(work, 0, 4);
            for (int channel = 0; channel < 4; channel++) {
                work[8 + channel] += shades ? work[channel] - work[4 + channel] : 0;
                work[4 + channel] = work[channel];
            }
            calmBefore = calm;
        }
        Arrays.fill(work, 0, 4, 0);
        return (float) Math.sqrt(squaredDistance(work, 0, work, 8));
    }
}
