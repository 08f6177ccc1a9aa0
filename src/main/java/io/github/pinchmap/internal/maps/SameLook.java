package io.github.pinchmap.internal.maps;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.model.ModelMap;
import java.util.List;
import java.util.Optional;

/** Finds the smallest form in which a map looks as it did. */
final class SameLook {
    /** What all of a material's maps may lose together, over the surface and in its worst patch. */
    private static final double MEAN_ERROR = StrictMath.pow(10, -39 / 10.0);

    private static final double WORST_ERROR = StrictMath.pow(10, -30 / 10.0);

    /** A smaller saving is not worth any loss. */
    private static final double MOST_OF_ORIGINAL = 0.75;

    /** A fitted texture has seldom less than this of an averaged one's error. */
    private static final double FIT_GAIN = 0.6;

    private static final int MOST_BAKES = 3;

    private final Workbench bench;
    private final ModelMap map;

    private SameLook(Workbench bench) {
        this.bench = bench;
        map = bench.map();
    }

    static Candidate choose(Workbench bench, Job job) {
        SameLook search = new SameLook(bench);
        Candidate ordinary = search.ordinary(job);
        job.reached(0.3);
        return search.bakedOr(ordinary, job.part(0.3, 1));
    }

    /** The error as a multiple of what is allowed. */
    private double excess(Candidate candidate) {
        SurfaceError error = candidate.error();
        // A material's maps share the allowance, but their worst patches seldom all coincide.
        double maps = (double) map.mapsOnMaterial();
        return Prominence.of(map)
                * Math.max(maps * error.mean() / MEAN_ERROR, Math.sqrt(maps) * error.worst() / WORST_ERROR);
    }

    private Candidate ordinary(Job job) {
        Candidate best = bench.lowerMips().stream()
                .filter(mip -> excess(mip) <= 1)
                .findFirst()
                .orElse(Candidate.original(map));
        List<Size> sizes = Downscale.ladder(map.size(), 4).stream()
                .filter(size -> size.area() * map.channels() < MOST_OF_ORIGINAL * best.bytes())
                .toList();
        int low = 0;
        for (int high = sizes.size(); low < high; ) {
            int middle = (low + high) / 2;
            if (FIT_GAIN * excess(bench.averaged(sizes.get(middle))) <= 1) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        for (Size size : sizes.subList(low, sizes.size())) {
            job.checkCancelled();
            Candidate fitted = bench.fitted(size);
            if (excess(fitted) <= 1) {
                return fitted;
            }
        }
        return best;
    }

    /** Each bake's error foretells the size of the next: along edges it falls in step with the bytes. */
    private Candidate bakedOr(Candidate ordinary, Job job) {
        Candidate best = ordinary;
        long bytes = Math.min(Bakes.SCOUT_BYTES, ordinary.bytes() / 4);
        long tooFew = 0;
        for (int trial = 0; trial < MOST_BAKES; trial++) {
            Optional<Candidate> baked =
                    Bakes.within(bench, bytes, job.part(trial / (double) MOST_BAKES, (trial + 1.0) / MOST_BAKES));
            if (baked.isEmpty()) {
                break;
            }
            double excess = excess(baked.get());
            if (excess <= 1) {
                best = baked.get();
            } else if (Bakes.errorBesideOrdinary(bench, baked.get()) < Bakes.WORTHWHILE) {
                tooFew = bytes;
            } else {
                break;
            }
            bytes = (long) (baked.get().bytes() * Math.max(0.25, 1.3 * excess));
            if (bytes > MOST_OF_ORIGINAL * best.bytes() || bytes <= tooFew) {
                break;
            }
        }
        return best;
    }
}
