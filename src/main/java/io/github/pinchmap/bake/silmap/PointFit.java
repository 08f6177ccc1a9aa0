package io.github.pinchmap.bake.silmap;

import static io.github.pinchmap.raster.Difference.squaredDistance;
import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.length;

import io.github.pinchmap.bake.Chance;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.raster.Parallel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lays the boundaries on the picture's edges to a fraction of a source pixel. Along each boundary, the picture says
 * which side a place belongs to, and that pushes on the two points at its ends.
 */
final class PointFit {
    private static final int PASSES = 24;
    private static final int PROBES = 6;
    private static final int CELLS_PER_TASK = 128;

    /** Low, so that points slide along their edges toward the bends, where they do most good. */
    private static final float DRAG = 0.01f;

    private static final float LONGEST_MOVE = 0.1f;

    /** Per boundary: its normal, the push on its first and on its last point, and its stiffness at either. */
    private static final int TERMS = 5;

    private final Faces faces;
    private final Cells cells;
    private final EdgeMap edges;
    private final Overlay overlay;
    private final int[] active;
    private final int[] slots;
    private final float[] pushes;

    PointFit(Faces faces, EdgeMap edges, Overlay overlay) {
        this.faces = faces;
        this.cells = faces.cells;
        this.edges = edges;
        this.overlay = overlay;
        this.active = IntStream.range(0, cells.count())
                .filter(cell -> cells.hasBoundary(cell % cells.width, cell / cells.width))
                .toArray();
        // Slot 0 stays empty, for the cells with no boundary.
        this.slots = new int[cells.count()];
        for (int at = 0; at < active.length; at++) {
            slots[active[at]] = 2 * TERMS * (at + 1);
        }
        this.pushes = new float[2 * TERMS * (active.length + 1)];
    }

    void run(Job job) {
        for (int pass = 0; pass < PASSES; pass++) {
            job.checkCancelled();
            float phase = pass < PASSES * 2 / 3 ? Chance.phase(pass) : 0.5f;
            Parallel.forEach(active.length, CELLS_PER_TASK, at -> measureCell(active[at], phase));
            float left = 1 - pass / (float) PASSES;
            for (int cell : active) {
                move(cell, left);
            }
        }
    }

    private void measureCell(int cell, float phase) {
        int x = cell % cells.width;
        int y = cell / cells.width;
        int last = cells.index(x + 1, y + 1);
        if (cells.boundaryRight[cell]) {
            measure(x, y, true, last, cells.index(x + 1, y), phase);
        }
        if (cells.boundaryDown[cell]) {
            measure(x, y, false, cells.index(x, y + 1), last, phase);
        }
    }

    /** The normal points into the inner face, round which the boundary runs clockwise. */
    private void measure(int x, int y, boolean rightward, int inner, int outer, float phase) {
        int slot = slots[cells.index(x, y)] + (rightward ? 0 : TERMS);
        float fromX = cells.x(x, y);
        float fromY = cells.y(x, y);
        float alongX = (rightward ? cells.x(x + 1, y) : cells.x(x, y + 1)) - fromX;
        float alongY = (rightward ? cells.y(x + 1, y) : cells.y(x, y + 1)) - fromY;
        float length = length(alongX, alongY);
        float contrast = faces.contrast(inner, outer);
        float[] colour = new float[8];
        Arrays.fill(pushes, slot, slot + TERMS, 0);
        pushes[slot] = -alongY / length;
        pushes[slot + 1] = alongX / length;
        for (int probe = 0; probe < PROBES; probe++) {
            float along = (probe + phase) / PROBES;
            if (read(fromX + along * alongX, fromY + along * alongY, colour)) {
                float outward = squaredDistance(colour, 0, faces.colours, 4 * inner)
                        - squaredDistance(colour, 0, faces.colours, 4 * outer);
                float push = clamp(outward, -contrast, contrast) * overlay.pixelInTexels() * length / PROBES;
                pushes[slot + 2] += push * (1 - along);
                pushes[slot + 3] += push * along;
            }
        }
        pushes[slot + 4] = contrast * length / 2;
    }

    /** Fills {@code colour[0..3]} with the picture at cell coordinates, its edges made ramps; false in the margin. */
    private boolean read(float x, float y, float[] colour) {
        if (!overlay.grid().shows(floor(x + 0.5f), floor(y + 0.5f))) {
            return false;
        }
        float pixelX = overlay.pixelX(x + 0.5f) - 0.5f;
        float pixelY = overlay.pixelY(y + 0.5f) - 0.5f;
        int left = floor(pixelX);
        int top = floor(pixelY);
        Arrays.fill(colour, 0);
        for (int tap = 0; tap < 4; tap++) {
            edges.ramped(left + (tap & 1), top + (tap >> 1), colour, 4);
            float share = ((tap & 1) == 0 ? 1 - (pixelX - left) : pixelX - left)
                    * (tap < 2 ? 1 - (pixelY - top) : pixelY - top);
            for (int channel = 0; channel < 4; channel++) {
                colour[channel] += share * colour[4 + channel];
            }
        }
        return true;
    }

    private void move(int cell, float left) {
        if (faces.isHidden(cell)) {
            return;
        }
        int x = cell % cells.width;
        int y = cell / cells.width;
        Springs springs = new Springs();
        attach(springs, slots[cell], 2);
        attach(springs, slots[cell] + TERMS, 2);
        attach(springs, slots[cells.index(x - 1, y)], 3);
        attach(springs, slots[cells.index(x, y - 1)] + TERMS, 3);
        springs.solve(DRAG / (left * left), cells.pointX[cell], cells.pointY[cell]);
        float scale = Math.min(1, LONGEST_MOVE * left / (length(springs.moveX, springs.moveY) + 1e-9f));
        cells.pointX[cell] += scale * springs.moveX;
        cells.pointY[cell] += scale * springs.moveY;
    }

    private void attach(Springs springs, int slot, int end) {
        springs.add(pushes[slot], pushes[slot + 1], pushes[slot + end], pushes[slot + 4]);
    }
}
