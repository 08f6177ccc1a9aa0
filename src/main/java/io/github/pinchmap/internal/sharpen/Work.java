package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.raster.Parallel;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A stretch of a fit's progress. It works on tiles in parallel, and stops when the thread that asked is interrupted.
 */
record Work(Thread caller, DoubleConsumer progress, double from, double to) {
    Work part(double start, double end) {
        return new Work(caller, progress, from + (to - from) * start, from + (to - from) * end);
    }

    /** Each tile's result, in the tiles' order. */
    <T> List<T> map(List<Area> tiles, Function<Area, T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(tiles.size());
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(tiles.size(), at -> {
            checkInterrupted();
            results.set(at, task.apply(tiles.get(at)));
            progress.accept(from + (to - from) * done.incrementAndGet() / tiles.size());
        });
        return IntStream.range(0, tiles.size()).mapToObj(results::get).collect(Collectors.toList());
    }

    void forEach(List<Area> tiles, Consumer<Area> task) {
        map(tiles, tile -> {
            task.accept(tile);
            return tile;
        });
    }

    void checkInterrupted() {
        if (caller.isInterrupted()) {
            throw new CancellationException("the sharpening was interrupted");
        }
    }
}
