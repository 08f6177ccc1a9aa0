package io.github.pinchmap.internal.maps;

import com.jme3.texture.Texture;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.model.MapFamily;
import io.github.pinchmap.internal.model.ModelMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the smallest forms in which a family of maps looks worse nowhere. */
final class SameLook {
    /** The most error in a material's worst close view, and in one map's worst spot, in decibels. */
    private record Allowance(double view, double spot) {}

    /** A bake is sharper for its error. Its spot may have one texel off by a quarter, as at a corner. */
    private static final Allowance BAKE = new Allowance(39, 24);

    /** A smaller texture's error is blur, and nothing makes up for it. */
    private static final Allowance BLUR = new Allowance(45, 35);

    /** A smaller saving is not worth any loss. */
    private static final double MOST_OF_ORIGINAL = 0.75;

    /** A bake that is this small already has little left to save, and its curves would start to show corners. */
    private static final double LEAST_OF_ORIGINAL = 1.0 / 32;

    /** A fitted texture has seldom less than this of an averaged one's error. */
    private static final double FIT_GAIN = 0.6;

    /** A bake is given this much more than its forecast, since each one that falls short is time lost. */
    private static final double MARGIN = 1.3;

    /** The most by which one bake's bytes differ from the last one's. */
    private static final double LONGEST_STEP = 4;

    private static final int MOST_BAKES = 4;

    /** The forms of all members with one bake of the leader, and the worst error as a multiple of what is allowed. */
    private record Trial(List<Candidate> forms, double excess) {}

    private final MapFamily family;

    /** The leader, then the followers. */
    private final List<PreparedMap> members;

    private final List<Candidate> alone;

    private SameLook(MapFamily family, Job job) {
        this.family = family;
        members = family.maps().stream().map(PreparedMap::new).toList();
        alone = members.stream().map(member -> ordinary(member, job)).toList();
    }

    static List<MapChoice> choose(MapFamily family, Job job) {
        SameLook search = new SameLook(family, job);
        List<Candidate> chosen = search.mayBake() ? search.baked(job.part(0.2, 1)) : search.alone;
        return IntStream.range(0, chosen.size())
                .mapToObj(at -> MapChoice.of(search.members.get(at), chosen.get(at)))
                .toList();
    }

    private static Candidate ordinary(PreparedMap prepared, Job job) {
        ModelMap map = prepared.map();
        // Each texel of pixel art is meant to be seen, however faint.
        if (map.uses().stream().anyMatch(use -> use.texture().getMagFilter() == Texture.MagFilter.Nearest)) {
            return Candidate.original(map);
        }
        Candidate best = prepared.lowerMips().stream()
                .filter(mip -> excess(prepared, mip.error(), BLUR) <= 1)
                .findFirst()
                .orElse(Candidate.original(map));
        List<Size> sizes = Downscale.ladder(map.size(), 4).stream()
                .filter(size -> size.area() * map.channels() < MOST_OF_ORIGINAL * best.bytes())
                .toList();
        int low = 0;
        for (int high = sizes.size(); low < high; ) {
            int middle = (low + high) / 2;
            if (FIT_GAIN * excess(prepared, prepared.forecast(sizes.get(middle)), BLUR) <= 1) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        for (Size size : sizes.subList(low, sizes.size())) {
            job.checkCancelled();
            Candidate fitted = prepared.fitted(size);
            if (excess(prepared, fitted.error(), BLUR) <= 1) {
                return fitted;
            }
        }
        return best;
    }

    private boolean mayBake() {
        PreparedMap leader = members.get(0);
        return leader.isWorthBaking()
                && family.bystanders().stream().noneMatch(map -> new PreparedMap(map).sharesEdgesOf(leader));
    }

    /** Each bake's error foretells the size of the next: along edges it falls in step with the bytes. */
    private List<Candidate> baked(Job job) {
        PreparedMap leader = members.get(0);
        List<PreparedMap> bound = members.stream()
                .skip(1)
                .filter(member -> member.sharesEdgesOf(leader))
                .toList();
        List<Candidate> best = alone;
        long bytes = Math.min(BakeTrials.SCOUT_BYTES, alone.get(0).bytes() / 4);
        long least = Math.min(bytes, (long) (LEAST_OF_ORIGINAL * leader.map().bytes()));
        long tooFew = 0;
        for (int count = 0; count < MOST_BAKES; count++) {
            Optional<Candidate> bake = BakeTrials.within(leader, bytes, !bound.isEmpty(), job.step(count, MOST_BAKES));
            if (bake.isEmpty()) {
                break;
            }
            Trial trial = trial(bake.get(), bound);
            if (trial.excess <= 1) {
                best = bytes(trial.forms) < bytes(best) ? trial.forms : best;
            } else if (count == 0 || BakeTrials.errorBesideOrdinary(leader, bake.get()) < BakeTrials.WORTHWHILE) {
                tooFew = bytes;
            } else {
                break;
            }
            double growth = Math.max(1 / LONGEST_STEP, Math.min(LONGEST_STEP, MARGIN * trial.excess));
            // A bake that is only a little finer misses as often.
            growth = trial.excess > 1 ? Math.max(2, growth) : growth;
            long most = Math.min(BakeTrials.MOST_BYTES, (long)
                    (MOST_OF_ORIGINAL * best.get(0).bytes()));
            boolean isHopeless = count > 0 && trial.excess * bytes > 2 * most;
            long wanted = Math.max(least, (long) (bytes * growth));
            bytes = Math.min(wanted, most);
            if (isHopeless || bytes < MARGIN * tooFew || (trial.excess <= 1 && wanted > most)) {
                break;
            }
        }
        return best;
    }

    /** The maps that are bound to the leader's edges must follow them. The others do if that saves bytes. */
    private Trial trial(Candidate bake, List<PreparedMap> bound) {
        List<Candidate> forms = new ArrayList<>(alone);
        forms.set(0, bake);
        double worst = excess(members.get(0), bake.error(), BAKE);
        for (int at = 1; at < forms.size(); at++) {
            PreparedMap member = members.get(at);
            Optional<Candidate> following =
                    member.following(bake, family.followers().get(at - 1).role());
            if (following.isPresent()) {
                SurfaceError error = following.get().error();
                if (bound.contains(member)
                        || (excess(member, error, BLUR) <= 1
                                && following.get().bytes() < alone.get(at).bytes())) {
                    forms.set(at, following.get());
                    worst = Math.max(worst, excess(member, error, BAKE));
                }
            }
        }
        return new Trial(forms, worst);
    }

    /** The error as a multiple of what is allowed. */
    private static double excess(PreparedMap prepared, SurfaceError error, Allowance allowed) {
        // A material's maps share the allowance, but their worst places seldom all coincide.
        double sharing = Math.sqrt((double) prepared.map().mapsOnMaterial());
        // The mean forgives no edge, so it catches a map that is all edges.
        double wide = Math.max(error.view(), error.mean());
        return prepared.prominence()
                * Math.max(
                        sharing * wide * StrictMath.pow(10, allowed.view / 10),
                        error.spot() * StrictMath.pow(10, allowed.spot / 10));
    }

    private static long bytes(List<Candidate> forms) {
        return forms.stream().mapToLong(Candidate::bytes).sum();
    }
}
