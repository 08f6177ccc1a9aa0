package io.github.pinchmap.internal.maps;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.model.MapFamily;
import io.github.pinchmap.internal.model.ModelMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the smallest form in which a map looks as it did. */
final class SameLook {
    /** What all of a material's maps may lose together, over the surface and in its worst patch. */
    private static final double MEAN_ERROR = StrictMath.pow(10, -39 / 10.0);

    private static final double WORST_ERROR = StrictMath.pow(10, -30 / 10.0);

    /** A smaller saving is not worth any loss. */
    private static final double MOST_OF_ORIGINAL = 0.75;

    /** A bake that is this small already has little left to save, and its curves would start to show corners. */
    private static final double LEAST_OF_ORIGINAL = 1.0 / 32;

    /** A fitted texture has seldom less than this of an averaged one's error. */
    private static final double FIT_GAIN = 0.6;

    /** Where a texture's loss is less concentrated than this, it lies between the edges too, and bakes fail. */
    private static final double EDGES_ALONE = 0.85;

    /** A bake is given this much more than its forecast, since each one that falls short is time lost. */
    private static final double MARGIN = 1.3;

    /** A follower with more than this of the error allowed has edges that its leader lacks. */
    private static final double NEAR_MISS = 6;

    private static final int MOST_BAKES = 3;

    private final PreparedMap prepared;
    private final ModelMap map;

    private SameLook(PreparedMap prepared) {
        this.prepared = prepared;
        map = prepared.map();
    }

    static List<MapChoice> choose(MapFamily family, Job job) {
        SameLook leader = new SameLook(new PreparedMap(family.leader()));
        List<SameLook> searches = new ArrayList<>(List.of(leader));
        List<Candidate> alone = new ArrayList<>(List.of(leader.bakedOr(leader.ordinary(job), job.part(0, 0.7))));
        for (MapFamily.Follower follower : family.followers()) {
            SameLook search = new SameLook(new PreparedMap(follower.map()));
            searches.add(search);
            alone.add(search.ordinary(job));
        }
        List<Candidate> chosen = together(family, searches, alone, job.part(0.7, 1));
        return IntStream.range(0, chosen.size())
                .mapToObj(at -> MapChoice.of(searches.get(at).prepared, chosen.get(at)))
                .toList();
    }

    /** Lets the maps follow their leader that can. For one that nearly can, the leader is baked once more, finer. */
    private static List<Candidate> together(MapFamily family, List<SameLook> searches, List<Candidate> alone, Job job) {
        List<Candidate> best = alone;
        Optional<Candidate> leading = Optional.of(alone.get(0));
        for (int trial = 0; leading.isPresent(); trial++) {
            List<Candidate> forms = new ArrayList<>(alone);
            forms.set(0, leading.get());
            double growth = 1;
            for (int at = 1; at < forms.size(); at++) {
                Optional<Candidate> following = searches.get(at)
                        .prepared
                        .following(leading.get(), family.followers().get(at - 1).role());
                double excess = following.map(searches.get(at)::excess).orElse(Double.POSITIVE_INFINITY);
                if (excess <= 1
                        && following.orElseThrow().bytes() < alone.get(at).bytes()) {
                    forms.set(at, following.get());
                } else if (excess > 1
                        && excess < NEAR_MISS
                        && 2 * MARGIN * excess * leading.get().bytes()
                                < alone.get(at).bytes()) {
                    growth = Math.max(growth, MARGIN * excess);
                }
            }
            best = bytes(forms) < bytes(best) ? forms : best;
            SameLook leader = searches.get(0);
            leading = trial == 0 && growth > 1
                    ? BakeTrials.within(
                                    leader.prepared,
                                    (long) (growth * leading.get().bytes()),
                                    job)
                            .filter(finer -> leader.excess(finer) <= 1)
                    : Optional.empty();
        }
        return best;
    }

    private static long bytes(List<Candidate> forms) {
        return forms.stream().mapToLong(Candidate::bytes).sum();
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
        Candidate best = prepared.lowerMips().stream()
                .filter(mip -> excess(mip) <= 1)
                .findFirst()
                .orElse(Candidate.original(map));
        List<Size> sizes = Downscale.ladder(map.size(), 4).stream()
                .filter(size -> size.area() * map.channels() < MOST_OF_ORIGINAL * best.bytes())
                .toList();
        int low = 0;
        for (int high = sizes.size(); low < high; ) {
            int middle = (low + high) / 2;
            if (FIT_GAIN * excess(prepared.averaged(sizes.get(middle))) <= 1) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        for (Size size : sizes.subList(low, sizes.size())) {
            job.checkCancelled();
            Candidate fitted = prepared.fitted(size);
            if (excess(fitted) <= 1) {
                return fitted;
            }
        }
        return best;
    }

    /** Each bake's error foretells the size of the next: along edges it falls in step with the bytes. */
    private Candidate bakedOr(Candidate ordinary, Job job) {
        if (prepared.concentration(Math.min(BakeTrials.SCOUT_BYTES, ordinary.bytes() / 4)) < EDGES_ALONE) {
            return ordinary;
        }
        Candidate best = ordinary;
        long bytes = Math.min(BakeTrials.SCOUT_BYTES, ordinary.bytes() / 4);
        long least = Math.min(bytes, (long) (LEAST_OF_ORIGINAL * map.bytes()));
        long tooFew = 0;
        for (int trial = 0; trial < MOST_BAKES; trial++) {
            Optional<Candidate> baked = BakeTrials.within(prepared, bytes, job.step(trial, MOST_BAKES));
            if (baked.isEmpty()) {
                break;
            }
            double excess = excess(baked.get());
            if (excess <= 1) {
                best = baked.get();
            } else if (BakeTrials.errorBesideOrdinary(prepared, baked.get()) < BakeTrials.WORTHWHILE) {
                tooFew = bytes;
            } else {
                break;
            }
            bytes = Math.max(least, (long) (baked.get().bytes() * Math.max(0.25, MARGIN * excess)));
            if (bytes > MOST_OF_ORIGINAL * best.bytes() || bytes <= tooFew) {
                break;
            }
        }
        return best;
    }
}
