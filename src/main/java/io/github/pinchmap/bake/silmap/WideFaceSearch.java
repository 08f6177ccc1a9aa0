package io.github.pinchmap.bake.silmap;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.edges.EdgePoint;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Parallel;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A wider search where the mesh misses an edge by more than a pixel. A tip or a sliver often needs two or three faces
 * to change at once, which no trial of a single face finds.
 */
final class WideFaceSearch {
    private static final int ROUNDS = 3;

    /** Trials in a round: for each cell with a miss, and for all together, times the grid's side. */
    private static final int TRIALS_A_CELL = 12;

    private static final float TRIALS = 4;

    /** An edge is missed where the mesh has the wrong colour this many pixels from it. */
    private static final float TOLERANCE = 1.4f;

    /** A miss of fewer edge points is too small to see. */
    private static final int LEAST_MISSES = 2;

    /** Faces are recoloured within a square of this side. */
    private static final int SIDE = 2;

    /** A trial reaches four rows beyond its band at most. */
    private static final int BAND = 8;

    private static final float LEAST_GAIN = 1e-4f;

    private final Faces faces;
    private final Cells cells;
    private final EdgeMap edges;
    private final Overlay overlay;
    private final FaceSearch search;

    WideFaceSearch(Faces faces, EdgeMap edges, Overlay overlay, FaceSearch search) {
        this.faces = faces;
        this.cells = faces.cells;
        this.edges = edges;
        this.overlay = overlay;
        this.search = search;
    }

    void run(float visibleError, Job job) {
        for (int round = 0; round < ROUNDS; round++) {
            job.checkCancelled();
            int[] misses = misses(visibleError);
            long sites =
                    Arrays.stream(misses).filter(count -> count >= LEAST_MISSES).count();
            float trials = Math.min(TRIALS_A_CELL, TRIALS * (float) Math.sqrt(cells.count()) / Math.max(1, sites));
            long seed = (long) round * cells.height;
            Parallel.inBands(cells.height, BAND, (top, bottom) -> {
                SplittableRandom random = new SplittableRandom(seed + top);
                MeshError error = search.meter();
                for (int cell = top * cells.width; cell < bottom * cells.width; cell++) {
                    for (int left = misses[cell] >= LEAST_MISSES ? (int) (trials + random.nextFloat()) : 0;
                            left > 0;
                            left--) {
                        trial(
                                cell % cells.width - 1 + random.nextInt(3),
                                cell / cells.width - 1 + random.nextInt(3),
                                random,
                                error);
                    }
                }
            });
        }
    }

    /** Per cell, how many of its edge points have a visibly wrong colour beside them. */
    private int[] misses(float visibleError) {
        int[] misses = new int[cells.count()];
        SilmapLookup lookup = new SilmapLookup(cells);
        float[] colour = new float[4];
        float reach = Math.max(TOLERANCE, 0.1f / overlay.pixelInTexels());
        for (EdgePoint point : edges.points()) {
            for (int way = -1; way <= 1 && point.contrast() > visibleError * visibleError; way += 2) {
                float x = point.x() + way * reach * point.normalX();
                float y = point.y() + way * reach * point.normalY();
                int face = lookup.faceAt(overlay.texelX(x) - 0.5f, overlay.texelY(y) - 0.5f);
                edges.crispAt(x, y, colour, 0);
                if (Difference.squaredDistance(colour, 0, faces.colours, 4 * face) > point.contrast() / 2) {
                    misses[cells.index(lookup.column, lookup.row)]++;
                }
            }
        }
        return misses;
    }

    /** Recolours some faces of the square from (left, top), lets their corners settle, and keeps what is better. */
    private void trial(int left, int top, SplittableRandom random, MeshError error) {
        // The error counts the hidden margin as if it showed, and would bend the picture's own edges to suit it.
        if (!overlay.grid().shows(left, top) || !overlay.grid().shows(left + SIDE - 1, top + SIDE - 1)) {
            return;
        }
        double before = error.ofFaces(left, top, SIDE);
        SavedFaces saved = new SavedFaces(faces, left, top, SIDE);
        int changed = 0;
        int corners = 0;
        for (int attempt = 0; attempt < 12 && changed < 2; attempt++) {
            int across = random.nextInt(SIDE);
            int down = random.nextInt(SIDE);
            int face = cells.index(left + across, top + down);
            int donor = cells.index(left + across + random.nextInt(3) - 1, top + down + random.nextInt(3) - 1);
            float tolerance = faces.tolerance(face);
            if (faces.contrast(face, donor) > tolerance * tolerance) {
                System.arraycopy(faces.colours, 4 * donor, faces.colours, 4 * face, 4);
                corners |= 0b11011 << ((SIDE + 1) * down + across);
                changed++;
            }
        }
        if (changed > 0) {
            settle(left, top, corners, FaceSearch.LONGEST_STEP, FaceSearch.COARSE_STEP, error);
            if (error.ofFaces(left, top, SIDE) < before + FaceSearch.HOPELESS * saved.greatestChange()) {
                settle(left, top, -1, FaceSearch.COARSE_STEP, FaceSearch.FINEST_STEP, error);
            }
            if (error.ofFaces(left, top, SIDE) > before - LEAST_GAIN) {
                saved.restore();
            }
        }
    }

    private void settle(int left, int top, int corners, float longest, float shortest, MeshError error) {
        for (int corner = 0; corner < (SIDE + 1) * (SIDE + 1); corner++) {
            if ((corners >> corner & 1) != 0) {
                search.settle(left - 1 + corner % (SIDE + 1), top - 1 + corner / (SIDE + 1), longest, shortest, error);
            }
        }
    }
}
