package io.github.pinchmap.bake.pinch.polish;

import static io.github.pinchmap.raster.Scalars.floor;

import io.github.pinchmap.bake.Chance;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgePoint;
import io.github.pinchmap.bake.pinch.lookup.PinchLookup;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.bake.pinch.sides.PinchableArea;
import io.github.pinchmap.bake.pinch.sides.Sides;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Scalars;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Anneals a pinchmap and its signal against the error that shows, where that is greatest. Two labels cannot describe a
 * junction, a tip or a crowded spot, but texels that are free of the labels' rules can often draw one.
 */
public final class Polish {
    private static final int ROUNDS = 12;

    /** Times the grid's side. */
    private static final int CHANGES = 1200;

    private static final int MOST_CHANGES_A_CELL_AND_ROUND = 300;

    /** A cell with less error than this is left alone. */
    private static final float CLEAN = 0.003f;

    /** And this share of the contrast is no more than the measure's own noise. */
    private static final float NOISE = 0.003f;

    /** A cell in a flaw draws this many times the changes that its error alone would. */
    private static final float URGENCY = 8;

    /** A flaw begins and is certain at these counts of wrong samples, in a cell and those round it. */
    private static final int FEW_WRONG = 3;

    private static final int MANY_WRONG = 8;

    /** The share by which the first round lets the error round a texel grow. */
    private static final float HOTTEST = 0.14f;

    /** A change reaches three rows beyond its band at most. */
    private static final int BAND_ROWS = 8;

    private final Grid grid;
    private final PinchTexels pinch;
    private final Texels signal;
    private final Sides sides;
    private final boolean[] troubled;
    private final boolean[] barred;
    private final boolean ofMask;
    private final SourceSamples source;

    private final ChangePenalty penalty;
    private final float[] errors;

    /** Only these cells draw changes: elsewhere an error is detail, which must not grow edges. */
    private final boolean[] holdsEdge;

    /** Pinch texels that are {@code barred} have been left to plain filtering, and stay so. */
    public Polish(
            PinchTexels pinch,
            Texels signal,
            Sides sides,
            boolean[] troubled,
            boolean[] barred,
            SourceSamples source,
            boolean ofMask) {
        this.source = source;
        this.barred = barred;
        this.ofMask = ofMask;
        Overlay overlay = source.overlay;
        this.grid = pinch.grid();
        this.pinch = pinch;
        this.signal = signal;
        this.sides = sides;
        this.troubled = troubled;
        penalty = new ChangePenalty(pinch, signal, sides, troubled, ofMask);

        errors = CellErrorCache.blank(grid);
        holdsEdge = new boolean[grid.count()];
        for (EdgePoint point : source.edges.points()) {
            holdsEdge[grid.index(floor(overlay.texelX(point.x())), floor(overlay.texelY(point.y())))] = true;
        }
        Parallel.inBands(grid.height(), BAND_ROWS, (top, bottom) -> {
            Worker worker = new Worker(0);
            IntStream.range(top, bottom).forEach(worker::measureRow);
        });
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
        int[] wrong = new int[errors.length];
        Parallel.inBands(grid.height(), BAND_ROWS, (top, bottom) -> {
            CellError meter = new CellError(pinch, signal, source, ofMask);
            for (int cell = top * grid.width(); cell < bottom * grid.width(); cell++) {
                int x = cell % grid.width();
                int y = cell / grid.width();
                float excess = errors[cell] - CLEAN - NOISE * sides.nearbyContrast(cell);
                if (holdsEdge[cell] && excess > 0 && !barred[cell] && !barred[grid.index(x + 1, y + 1)]) {
                    changes[cell] = (float) Math.sqrt(excess);
                    wrong[cell] = meter.wrongSamples(x, y);
                }
            }
        });
        double total = 1e-9;
        for (int cell = 0; cell < changes.length; cell++) {
            int around = 0;
            for (int near = 0; near < 9 && changes[cell] > 0; near++) {
                around += wrong[grid.index(cell % grid.width() + near % 3 - 1, cell / grid.width() + near / 3 - 1)];
            }
            changes[cell] *= 1 + URGENCY * Scalars.smoothstep(FEW_WRONG, MANY_WRONG, around);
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
        private final PinchLookup lookup = new PinchLookup(pinch);
        private final CellErrorCache cache =
                new CellErrorCache(grid, errors, new CellError(pinch, signal, source, ofMask));
        private final SavedTexels saved = new SavedTexels(pinch, signal);

        Worker(long seed) {
            random = new SplittableRandom(seed);
            randomChanges = new RandomChanges(pinch, signal, source, random);
        }

        void measureRow(int y) {
            for (int x = 0; x < grid.width(); x++) {
                holdsEdge[grid.index(x, y)] |= lookup.enter(x, y);
                if (holdsEdge[grid.index(x, y)] && !barred[grid.index(x, y)]) {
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
                attempt(texel, 0.0003f, () -> {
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
            saved.save(left + 1, top + 1);
            change.run();
            if (!cache.accepts(left, top, 2, limit)) {
                saved.restore();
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
            float limit = cache.ofSquare(x - 1, y - 1, span);
            limit += Chance.tolerated(limit * heat, random.nextInt()) + penalties(x, y, span - 1);
            saved.save(x, y);
            if (ofSignal) {
                randomChanges.recolour(x, y);
            } else {
                randomChanges.repinch(x, y);
            }
            if (saved.differs() && !cache.accepts(x - 1, y - 1, span, limit - penalties(x, y, span - 1))) {
                saved.restore();
            }
        }

        private float penalties(int x, int y, int span) {
            float sum = 0;
            for (int near = 0; near < span * span; near++) {
                sum += penalty.of(grid.index(x + near % span, y + near / span));
            }
            return sum;
        }
    }
}
