package io.github.pinchmap.raster;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Loops on the caller's fork-join pool, or on the common one. */
public final class Parallel {
    private Parallel() {}

    /** Runs the body for {@code 0..count-1}. For results that repeat, no step may read what another writes. */
    public static void forEach(int count, IntConsumer body) {
        IntStream.range(0, count).parallel().forEach(body);
    }
}
