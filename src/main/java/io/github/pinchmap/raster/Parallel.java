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

    /** The same for steps so short that a thread should take a run of them at a time. */
    public static void forEach(int count, int runLength, IntConsumer body) {
        forEach((count + runLength - 1) / runLength, run -> {
            for (int at = run * runLength; at < Math.min((run + 1) * runLength, count); at++) {
                body.accept(at);
            }
        });
    }

    /** Some rows, from {@code top} up to but without {@code bottom}. */
    @FunctionalInterface
    public interface Band {
        /** Works on the rows. */
        void run(int top, int bottom);
    }

    /**
     * Runs the even bands of rows at once, then the odd ones, even where the rows wrap round. A band may read and write
     * up to half of {@code leastRows} beyond itself, and the result is still the same on any number of threads.
     */
    public static void inBands(int rows, int leastRows, Band body) {
        int bands = Math.max(1, rows / (2 * leastRows) * 2);
        for (int parity = 0; parity < 2; parity++) {
            int first = parity;
            forEach((bands + 1 - parity) / 2, pair -> {
                int band = 2 * pair + first;
                body.run(band * rows / bands, (band + 1) * rows / bands);
            });
        }
    }
}
