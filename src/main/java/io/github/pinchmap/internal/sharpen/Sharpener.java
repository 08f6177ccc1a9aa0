package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;

/**
 * Fits a free pinchmap to a texture: finds the edges that can be trusted, gives each a plus side, guesses the field from
 * them, and improves it by descent. Tiles are fitted apart from each other, which bounds the memory and gives the same
 * bytes on any number of threads.
 */
public final class Sharpener {
    /** In the source's texels. */
    private static final int TILE = 128;
    /** The pinch texels round a tile that are fitted with it, so that tiles agree where they meet. */
    private static final int MARGIN = 5;
    /** In texels. A photograph has a few stretches of clean edge by chance. */
    private static final int LEAST_EDGE = 12;
    /** A pinchmap with a smaller side than the texture's over this cannot tell edges apart. */
    private static final int COARSEST = 4;

    /**
     * What a texture gains.
     *
     * @param wantedBytes what a pinchmap of the texture's size takes, if the limit ruled out that and what looks as
     *     good; else 0
     */
    public record Result(Optional<Texels> pinch, long wantedBytes) {}

    private final Source source;
    private final DoubleConsumer progress;
    private final Thread caller = Thread.currentThread();
    private final List<Area> tiles;

    private Sharpener(Source source, DoubleConsumer progress) {
        this.source = source;
        this.progress = progress;
        tiles = Area.tiles(source.size(), TILE);
    }

    /**
     * Gives the smallest pinchmap that looks as good as one of the texture's size, or else the largest that is allowed.
     *
     * @param progress hears of the share that is done, on any thread
     * @throws CancellationException if the calling thread is interrupted
     */
    public static Result sharpen(Source source, long maxBytes, DoubleConsumer progress) {
        return new Sharpener(source, progress).run(maxBytes);
    }

    private Result run(long maxBytes) {
        List<EdgePoint> points = edgePoints();
        if (points.stream().filter(point -> point.isDrawn && point.trust > 0.9f).count() < LEAST_EDGE) {
            return new Result(Optional.empty(), 0);
        }
        PointGrid grid = new PointGrid(points, source);
        Sides.choose(points, grid, this::checkInterrupted);
        Source full = fitted(grid, size(1), 0.25, 0.8);
        Source best = full;
        long wantedBytes = 0;
        for (int divisor = 2; divisor <= COARSEST; divisor *= 2) {
            boolean isNeeded = bytes(best) > maxBytes;
            if (!isNeeded && (wantedBytes > 0 || !mayBeAlike(grid, full, size(divisor)))) {
                break;
            }
            double done = divisor == 2 ? 0.8 : 0.9;
            Source smaller = fitted(grid, size(divisor), done, done + 0.1);
            boolean isAlike = wantedBytes == 0 && isAlike(full, smaller);
            if (!isAlike && !isNeeded) {
                break;
            }
            wantedBytes = isAlike || wantedBytes > 0 ? wantedBytes : bytes(best);
            best = smaller;
        }
        return bytes(best) <= maxBytes
                ? new Result(Optional.of(best.texels()), wantedBytes)
                : new Result(Optional.empty(), wantedBytes > 0 ? wantedBytes : bytes(best));
    }

    private List<EdgePoint> edgePoints() {
        AtomicReferenceArray<List<EdgePoint>> found = new AtomicReferenceArray<>(tiles.size());
        forEach(tiles.size(), 0, 0.25, at -> found.set(at, EdgeFinder.find(source, tiles.get(at))));
        List<EdgePoint> points = new ArrayList<>();
        for (int at = 0; at < found.length(); at++) {
            points.addAll(found.get(at));
        }
        return points;
    }

    private Source fitted(PointGrid grid, Size size, double from, double to) {
        Source pinch = idle(size);
        List<Area> parts =
                Area.tiles(size, Math.max(1, TILE * size.width() / source.size().width()));
        forEach(parts.size(), from, to, at -> fit(grid, parts.get(at), pinch));
        forEach(parts.size(), to, to, at -> FreeTexels.clearIdlePhi(pinch, parts.get(at)));
        return pinch;
    }

    private void fit(PointGrid grid, Area part, Source pinch) {
        Field field = new Field(part.grown(MARGIN), source.size(), pinch.size());
        if (FirstGuess.fill(field, grid)) {
            new Descent(field, source, LossWeights.USUAL).run();
            FreeTexels.store(field, part, pinch.texels());
        }
    }

    /** Tries the tile with the most corners first, which is all the work that most textures need. */
    private boolean mayBeAlike(PointGrid grid, Source full, Size size) {
        Area hardest = tiles.get(0);
        float most = 0;
        for (Area tile : tiles) {
            float[] looseness = {0};
            grid.visit(
                    tile.left(),
                    tile.top(),
                    tile.right(),
                    tile.bottom(),
                    (index, x, y) -> looseness[0] += grid.point(index).trust * (1 - grid.point(index).firmness));
            if (looseness[0] > most) {
                most = looseness[0];
                hardest = tile;
            }
        }
        Source trial = idle(size);
        fit(grid, hardest.scaled(source.size(), size), trial);
        return Likeness.holds(source, full, trial, hardest.grown(-2 * COARSEST));
    }

    private boolean isAlike(Source full, Source smaller) {
        AtomicBoolean alike = new AtomicBoolean(true);
        Parallel.forEach(tiles.size(), at -> {
            checkInterrupted();
            if (alike.get() && !Likeness.holds(source, full, smaller, tiles.get(at))) {
                alike.set(false);
            }
        });
        return alike.get();
    }

    private Source idle(Size size) {
        return new Source(FreeTexels.idle(size), source.alongU(), source.alongV(), false);
    }

    private Size size(int divisor) {
        return new Size(
                (source.size().width() + divisor - 1) / divisor, (source.size().height() + divisor - 1) / divisor);
    }

    private static long bytes(Source pinch) {
        return pinch.texels().bytes().length;
    }

    private void forEach(int count, double from, double to, IntConsumer work) {
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(count, at -> {
            checkInterrupted();
            work.accept(at);
            progress.accept(from + (to - from) * done.incrementAndGet() / count);
        });
    }

    private void checkInterrupted() {
        if (caller.isInterrupted()) {
            throw new CancellationException("the sharpening was interrupted");
        }
    }
}
