package io.github.pinchmap.testing;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;

/** Shows that a result does not depend on the machine's cores. */
public final class Threads {
    private Threads() {}

    /** The result of work whose parallel steps get so many threads. */
    public static <T> T on(int count, Supplier<T> work) {
        ForkJoinPool pool = new ForkJoinPool(count);
        try {
            return pool.submit(work::get).join();
        } finally {
            pool.shutdown();
        }
    }
}
