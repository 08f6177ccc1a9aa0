package io.github.pinchmap.bake.pinch.polish;

import static io.github.pinchmap.raster.Scalars.floor;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.edges.EdgePoint;
import io.github.pinchmap.bake.pinch.lookup.CellView;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.bake.pinch.sides.PinchableArea;
import io.github.pinchmap.bake.pinch.sides.Sides;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Parallel;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Anneals a pinchmap and its signal against the error that shows, where that is greatest. Two labels cannot describe a
 * junction, a tip or a crowded spot, but texels that are free of the labels' rules can often draw one.
 */
public final class Polish {
    private static final int ROUNDS = 12;

    /** Times the grid's side. */
    private static final int CHANGES = 450;

    private static final int MOST_CHANGES_A_CELL_AND_ROUND = 24;

    /** A cell with less error than this is left alone. */
    private static final float CLEAN = 0.0003f;

    /** And this share of the contrast is no more than the measure's own noise. */
    private static final float NOISE = 0.003f;

    /** The share by which the first round lets the error round a texel grow. */
    private static final float HOTTEST = 0.07f;

    /** A change reaches three rows beyond its band at most. */
    private static final int BAND_ROWS = 8;

    private final Grid grid;
    private final PinchTexels pinch;
    private final Texels signal;
    private final Sides sides;
    private final boolean[] troubled;
    private final SourcePatches patches;
    private final ChangePenalty penalty;
    private final float[] errors;

    /** Only these cells draw changes: elsewhere an error is detail, which must not grow edges. */
    private final boolean[] holdsEdge;

    public Polish(PinchTexels pinch, Texels signal, Sides sides, boolean[] troubled, EdgeMap edges, Overlay overlay) {
        this.grid = pinch.grid();
        this.pinch = pinch;
        this.signal = signal;
        this.sides = sides;
        this.troubled = troubled;
        penalty = new ChangePenalty(pinch, signal, sides, troubled);
        patches = new SourcePatches(edges, overlay);
        errors = CellErrorCache.blank(grid);
        holdsEdge = new boolean[grid.count()];
        for (EdgePoint point : edges.points()) {
            holdsEdge[grid.index(floor(overlay.texelX(point.x())), floor(overlay.texelY(point.y())))] = true;
        }
        Parallel.forEach(grid.height(), y -> new Worker(0).measureRow(y));
    }

    /** Improves both textures in place. */
    public void run(Job job) {
        for (int round = 0; round < ROUNDS; round++) {
            job.checkCancelled();
            float[] changes = changesPerCell();
            float heat = HOTTEST * (ROUNDS - 1 - round) / ROUNDS;
            long seed = (long) round * grid.height();
            Parallel.inBands(
                    grid.height(),
                    BAND_ROWS,
                    (top, bottom) -> new Worker(seed + top).sweep(top, bottom, changes, heat));
        }
        Worker worker = new Worker(0);
        for (int texel = 0; texel < grid.count(); texel++) {
            worker.restore(texel);
        }
        for (int texel = 0; texel < grid.count(); texel++) {
            if (troubled[texel] && sides.stake(texel) == 0) {
                worker.relax(texel);
            }
        }
    }

    private float[] changesPerCell() {
        float[] changes = new float[errors.length];
        double total = 1e-9;
        for (int cell = 0; cell < changes.length; cell++) {
            float excess = errors[cell] - CLEAN - NOISE * sides.nearbyContrast(cell);
            changes[cell] = holdsEdge[cell] && excess > 0 ? (float) Math.sqrt(excess) : 0;
            total += changes[cell];
        }
        float rate = (float) (CHANGES * Math.sqrt(grid.count()) / ROUNDS / total);
        for (int cell = 0; cell < changes.length; cell++) {
            changes[cell] = Math.min(rate * changes[cell], MOST_CHANGES_A_CELL_AND_ROUND);
        }
        return changes;
    }

    private final class Worker {
        private final SplittableRandom random;
        private final RandomChanges randomChanges;
        private final CellView view = new CellView(pinch, signal);
        private final CellErrorCache cache = new CellErrorCache(grid, errors, new CellError(view, patches));
        private final byte[] before = new byte[4];

        Worker(long seed) {
            random = new SplittableRandom(seed);
            randomChanges = new RandomChanges(pinch, signal, random);
        }

        void measureRow(int y) {
            for (int x = 0; x < grid.width(); x++) {
                holdsEdge[grid.index(x, y)] |= view.lookup.enter(x, y);
                if (holdsEdge[grid.index(x, y)]) {
                    cache.ofSquare(x, y, 1);
                }
            }
        }

        void sweep(int top, int bottom, float[] counts, float heat) {
            for (int cell = top * grid.width(); cell < bottom * grid.width(); cell++) {
                for (int left = counts[cell] > 0 ? (int) (counts[cell] + random.nextFloat()) : 0; left > 0; left--) {
                    change(cell % grid.width(), cell / grid.width(), heat);
                }
            }
        }

        /** Gives a texel its initial values again, unless the change has earned its penalty. */
        void restore(int texel) {
            if (penalty.of(texel) > 0) {
                attempt(texel, penalty.of(texel), () -> penalty.restore(texel));
            }
        }

        /** Takes a seam's strength away where that does no harm, so that no outline is drawn along it. */
        void relax(int texel) {
            if (pinch.directionX(texel) != 0 || pinch.directionY(texel) != 0) {
                attempt(texel, CLEAN, () -> {
                    pinch.setDirection(texel, 0, 0);
                    pinch.setSide(texel, 0, pinch.phi(texel));
                });
            }
        }

        /** Keeps a change to a pinch texel if the error grows by less than the slack. */
        private void attempt(int texel, float slack, Runnable change) {
            int left = texel % grid.width() - 1;
            int top = texel / grid.width() - 1;
            float limit = cache.ofSquare(left, top, 2) + slack;
            System.arraycopy(pinch.texels().bytes(), 4 * texel, before, 0, 4);
            change.run();
            if (!cache.accepts(left, top, 2, limit)) {
                System.arraycopy(before, 0, pinch.texels().bytes(), 4 * texel, 4);
            }
        }

        /** A pinch texel is seen from two by two cells, and a signal texel from three by three. */
        private void change(int cellX, int cellY, float heat) {
            boolean ofSignal = random.nextInt(5) == 0;
            int span = ofSignal ? 3 : 2;
            int x = cellX + 1 - random.nextInt(span);
            int y = cellY + 1 - random.nextInt(span);
            if (ofSignal ? !grid.has(x, y) : !PinchableArea.mayPinch(grid, x, y)) {
                return;
            }
            int texel = grid.index(x, y);
            byte[] bytes = ofSignal ? signal.bytes() : pinch.texels().bytes();
            float limit = cache.ofSquare(x - 1, y - 1, span);
            // Leading zeros are exponentially distributed, and cheaper than a logarithm.
            limit += limit * heat * 0.7f * Integer.numberOfLeadingZeros(random.nextInt()) + penalty.of(texel);
            System.arraycopy(bytes, 4 * texel, before, 0, 4);
            if (ofSignal) {
                randomChanges.recolour(x, y, patches.of(cellX, cellY));
            } else {
                randomChanges.repinch(texel);
            }
            if (!Arrays.equals(before, 0, 4, bytes, 4 * texel, 4 * texel + 4)
                    && !cache.accepts(x - 1, y - 1, span, limit - penalty.of(texel))) {
                System.arraycopy(before, 0, bytes, 4 * texel, 4);
            }
        }
    }
}
