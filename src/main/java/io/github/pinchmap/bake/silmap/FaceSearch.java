package io.github.pinchmap.bake.silmap;

import static io.github.pinchmap.raster.Difference.squaredDistance;

import io.github.pinchmap.bake.EdgeDirections;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.raster.Parallel;
import java.util.Arrays;

/**
 * Decides which region each texel belongs to. The colour under its centre is right beside a lone edge, but a corner, a
 * junction or a thin line often needs a texel lent from next door. So each face tries the colours near it, lets its
 * four corners settle, and keeps what lowers the error.
 */
final class FaceSearch {
    private static final int PASSES = 3;

    /** A trial reads two rows to either side, so bands of this many rows, two apart, do not meet. */
    private static final int BAND = 4;

    /** The least area, in square cells, that a change must put right. */
    private static final float LEAST_GAIN = 0.002f;

    /** A colour is worth a trial if it runs this far along the edges nearby, in cells. */
    private static final float LEAST_PRESENCE = 0.3f;

    /** Four corners that have settled coarsely and are still this much worse, in square cells, will not catch up. */
    static final float HOPELESS = 0.05f;

    static final float LONGEST_STEP = 0.25f;
    static final float COARSE_STEP = 0.125f;
    static final float FINEST_STEP = 1f / 32;
    private static final int[] STEP_X = {1, -1, 0, 0, 1, -1, 1, -1};
    private static final int[] STEP_Y = {0, 0, 1, -1, 1, -1, -1, 1};

    private final Faces faces;
    private final Cells cells;
    private final CellEdges cellEdges;
    private final RowSums sums;
    private final EdgeDirections directions;

    /** The faces that are due for a trial. */
    private final boolean[] due;

    FaceSearch(Faces faces, CellEdges cellEdges, RowSums sums, EdgeDirections directions) {
        this.directions = directions;
        this.faces = faces;
        this.cells = faces.cells;
        this.cellEdges = cellEdges;
        this.sums = sums;
        this.due = new boolean[cells.count()];
        Arrays.fill(due, true);
    }

    void run(Job job) {
        for (int pass = 0; pass < 2; pass++) {
            sweep(job, (x, y, error) -> settle(x, y, COARSE_STEP, FINEST_STEP, error));
        }
        for (int pass = 0; pass < PASSES; pass++) {
            job.reached((pass + 1.0) / (PASSES + 1));
            sweep(job, this::improveFace);
        }
    }

    /** Settles again the points of boundaries that run as no edge does, which a fit to the edges alone leaves. */
    void straighten(Job job) {
        for (int pass = 0; pass < 2; pass++) {
            sweep(job, (x, y, error) -> {
                if (error.strays(x, y)) {
                    settle(x, y, COARSE_STEP, FINEST_STEP, error);
                }
            });
        }
    }

    /** One for each thread. */
    MeshError meter() {
        return new MeshError(faces, sums, directions);
    }

    private interface Visit {
        void at(int x, int y, MeshError error);
    }

    /** Visits the faces near edges. */
    private void sweep(Job job, Visit visit) {
        job.checkCancelled();
        Parallel.inBands(cells.height, BAND, (top, bottom) -> {
            MeshError error = meter();
            for (int y = top; y < bottom; y++) {
                for (int x = 0; x < cells.width; x++) {
                    if (faces.isNearEdge(cells.index(x, y))) {
                        visit.at(x, y, error);
                    }
                }
            }
        });
    }

    private void improveFace(int x, int y, MeshError error) {
        int face = cells.index(x, y);
        if (!due[face]) {
            return;
        }
        due[face] = false;
        Palette palette = new Palette(faces.tolerance(face));
        palette.add(faces.colours, 4 * face, 0);
        for (int way = 0; way < 4; way++) {
            palette.add(faces.colours, 4 * cells.index(x + STEP_X[way], y + STEP_Y[way]), 0);
        }
        cellEdges.addColoursNearTexel(x, y, palette);
        for (int entry = 1; entry < palette.count; entry++) {
            if (palette.weights[entry] >= LEAST_PRESENCE && tryColour(x, y, palette.colours, 4 * entry, error)) {
                for (int around = 0; around < 9; around++) {
                    due[cells.index(x + around % 3 - 1, y + around / 3 - 1)] |= around != 4;
                }
            }
        }
    }

    private boolean tryColour(int x, int y, float[] colour, int offset, MeshError error) {
        int face = cells.index(x, y);
        float contrast = squaredDistance(colour, offset, faces.colours, 4 * face);
        double before = error.ofFaces(x, y, 1);
        SavedFaces saved = new SavedFaces(faces, x, y, 1);
        System.arraycopy(colour, offset, faces.colours, 4 * face, 4);
        settleCorners(x, y, LONGEST_STEP, COARSE_STEP, error);
        if (error.ofFaces(x, y, 1) < before + HOPELESS * contrast) {
            settleCorners(x, y, COARSE_STEP, FINEST_STEP, error);
            if (error.ofFaces(x, y, 1) < before - LEAST_GAIN * contrast) {
                return true;
            }
        }
        saved.restore();
        return false;
    }

    private void settleCorners(int x, int y, float longest, float shortest, MeshError error) {
        for (int corner = 0; corner < 4; corner++) {
            settle(x - (corner & 1), y - (corner >> 1), longest, shortest, error);
        }
    }

    /** A compass search for one cell's point. */
    void settle(int x, int y, float longest, float shortest, MeshError error) {
        int cell = cells.index(x, y);
        double least = error.ofPoint(x, y);
        if (least == 0 || faces.isHidden(cell)) {
            return;
        }
        for (float step = longest; step >= shortest; step /= 2) {
            for (int way = 0; way < STEP_X.length; way++) {
                double before = least;
                least = walk(x, y, STEP_X[way] * step, STEP_Y[way] * step, least, error);
                // There is no use in going back the way it came.
                way += least < before && way % 2 == 0 ? 1 : 0;
            }
        }
    }

    /** Takes a step for as long as it lowers the error, and returns the error. */
    private double walk(int x, int y, float stepX, float stepY, double start, MeshError error) {
        int cell = cells.index(x, y);
        double least = start;
        while (true) {
            float oldX = cells.pointX[cell];
            float oldY = cells.pointY[cell];
            cells.pointX[cell] = Cells.held(oldX + stepX);
            cells.pointY[cell] = Cells.held(oldY + stepY);
            boolean moved = cells.pointX[cell] != oldX || cells.pointY[cell] != oldY;
            double now = moved ? error.ofPoint(x, y) : least;
            if (now > least - 1e-6) {
                cells.pointX[cell] = oldX;
                cells.pointY[cell] = oldY;
                return least;
            }
            least = now;
        }
    }
}
