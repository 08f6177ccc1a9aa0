package io.github.pinchmap.internal.maps;

import io.github.pinchmap.bake.Job;
import java.util.Optional;

/** When a bake is worth its time. */
final class BakeTrials {
    /** A first bake is no larger. It tells what a finer one is likely to gain. */
    static final long SCOUT_BYTES = 32 << 10;

    /**
     * A bake must have less than this of an ordinary texture's error: 2 dB. One that wins by less has turned shading
     * into facets, which look worse than a blur of the same error.
     */
    static final double WORTHWHILE = 0.63;

    /** Below this an ordinary texture does as well. */
    static final long LEAST_BYTES = 1 << 10;

    /** Larger bakes take minutes. */
    static final long MOST_BYTES = 1 << 20;

    private BakeTrials() {}

    static Optional<Candidate> within(PreparedMap prepared, long bytes, boolean leads, Job job) {
        return bytes < LEAST_BYTES
                ? Optional.empty()
                : Optional.of(prepared.baked(Math.min(bytes, MOST_BYTES), leads, job));
    }

    /** A bake's error as a multiple of that of an ordinary texture in the same bytes. */
    static double errorBesideOrdinary(PreparedMap prepared, Candidate baked) {
        double ordinary = prepared.fitted(Downscale.within(prepared.map(), baked.bytes()))
                .error()
                .mean();
        return ordinary == 0 ? Double.POSITIVE_INFINITY : baked.error().mean() / ordinary;
    }
}
