package io.github.pinchmap.internal.maps;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.internal.model.MapFamily;
import io.github.pinchmap.internal.model.ModelMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Forecasts each map's error, shares a budget out by that, and finds each map's best form in its share. */
final class WithinBudget {

    /** A scout that takes so much of its map's share is not baked again. */
    private static final double NEARLY_ALL = 0.9;

    /** A bake may be this much worse than an ordinary texture in its worst view, if it is better on the whole. */
    private static final double WORSE_VIEW = 1.25;

    /** A follower has as many texels as its leader's signal. It is given them if it has earned this much of them. */
    private static final double EARNED = 1 / 3.0;

    /** Sizes are whole, so a follower's part of a larger bake is not quite what it was of the scout. */
    private static final double ROUNDING = 0.98;

    private final Map<ModelMap, ErrorForecast> forecasts = new LinkedHashMap<>();
    private final Map<ModelMap, Long> shares = new HashMap<>();
    private final Set<ModelMap> worthBaking = new HashSet<>();
    private final Set<ModelMap> followed = new HashSet<>();
    private final List<MapChoice> choices = new ArrayList<>();

    private WithinBudget() {}

    /** The choices for the maps that change. Each is prepared twice, so that only one is in memory at a time. */
    static List<MapChoice> choose(List<MapFamily> families, long budget, Job job) {
        WithinBudget plan = new WithinBudget();
        long before = families.stream()
                .flatMap(family -> family.maps().stream())
                .mapToLong(ModelMap::bytes)
                .sum();
        int count = families.size();
        for (int at = 0; at < count; at++) {
            job.reached(0.5 * at / count);
            plan.forecast(families.get(at), budget / (double) before, job.step(at, 2 * count));
        }
        long[] bytes = BudgetShares.of(
                plan.forecasts.values().stream().map(ErrorForecast::points).toList(), budget);
        plan.forecasts.keySet().forEach(map -> plan.shares.put(map, bytes[plan.shares.size()]));
        for (int at = 0; at < count; at++) {
            job.reached(0.5 + 0.5 * at / count);
            plan.pool(families.get(at));
            plan.settle(families.get(at), job.step(count + at, 2 * count));
        }
        return plan.choices;
    }

    private void forecast(MapFamily family, double scale, Job job) {
        PreparedMap prepared = new PreparedMap(family.leader());
        long bytes = Math.min((long) (scale * family.leader().bytes()), BakeTrials.SCOUT_BYTES);
        Optional<Candidate> scout = Optional.empty();
        if (prepared.isWorthBaking()) {
            worthBaking.add(family.leader());
            if (family.followers().stream()
                    .anyMatch(follower -> new PreparedMap(follower.map()).sharesEdgesOf(prepared))) {
                followed.add(family.leader());
            }
            scout = BakeTrials.within(prepared, bytes, followed.contains(family.leader()), job);
        }
        ErrorForecast leading = new ErrorForecast(prepared, scout, job);
        forecasts.put(family.leader(), leading);
        for (MapFamily.Follower follower : family.followers()) {
            PreparedMap own = new PreparedMap(follower.map());
            forecasts.put(
                    follower.map(),
                    new ErrorForecast(
                            own, leading.winner().flatMap(bake -> own.following(bake, follower.role())), job));
        }
    }

    /** Divides the shares of a leader and its followers anew, in the proportions that following takes. */
    private void pool(MapFamily family) {
        ModelMap leader = family.leader();
        List<ModelMap> members = family.maps().stream()
                .filter(map -> winner(map).isPresent() && share(map) < map.bytes())
                .filter(map -> share(map) / scoutBytes(map) >= EARNED * share(leader) / scoutBytes(leader))
                .toList();
        if (members.size() > 1 && members.contains(leader)) {
            double scale = members.stream().mapToLong(this::share).sum()
                    / members.stream().mapToDouble(this::scoutBytes).sum();
            long spare = (long) ((1 - ROUNDING) * scale * scoutBytes(leader)) / (members.size() - 1);
            long[] pooled = members.stream()
                    .mapToLong(map -> map.equals(leader)
                            ? (long) (ROUNDING * scale * scoutBytes(map))
                            : (long) (scale * scoutBytes(map)) + spare)
                    .toArray();
            if (Arrays.stream(pooled).allMatch(bytes -> bytes >= BakeTrials.LEAST_BYTES)) {
                IntStream.range(0, pooled.length).forEach(at -> shares.put(members.get(at), pooled[at]));
            }
        }
    }

    private void settle(MapFamily family, Job job) {
        Candidate leading = Candidate.original(family.leader());
        long bytes = share(family.leader());
        if (bytes < leading.bytes()) {
            PreparedMap prepared = new PreparedMap(family.leader());
            leading = bakedOr(ordinary(prepared, bytes), prepared, bytes, job);
            choices.add(MapChoice.of(prepared, leading));
        }
        long spare = bytes - leading.bytes();
        for (MapFamily.Follower follower : family.followers()) {
            long allowed = share(follower.map()) + spare;
            if (allowed < follower.map().bytes()) {
                PreparedMap prepared = new PreparedMap(follower.map());
                Candidate chosen = prepared.following(leading, follower.role()).stream()
                        .filter(following -> following.bytes() <= allowed)
                        .reduce(ordinary(prepared, allowed), Candidate::orCloser);
                choices.add(MapChoice.of(prepared, chosen));
                spare = allowed - chosen.bytes();
            } else {
                spare = allowed - follower.map().bytes();
            }
        }
    }

    private static Candidate ordinary(PreparedMap prepared, long bytes) {
        return Stream.concat(
                        Stream.of(prepared.fitted(Downscale.within(prepared.map(), bytes))),
                        prepared.lowerMips().stream())
                .filter(candidate -> candidate.bytes() <= bytes)
                .reduce(Candidate::orCloser)
                .orElseThrow();
    }

    private Candidate bakedOr(Candidate ordinary, PreparedMap prepared, long bytes, Job job) {
        Optional<Candidate> scout = winner(prepared.map());
        Optional<Candidate> baked = scout.filter(first -> first.bytes() <= bytes);
        // Edges that were too crowded for the scout may not be for a larger bake.
        if (worthBaking.contains(prepared.map())
                && (baked.isEmpty() || baked.get().bytes() < NEARLY_ALL * bytes)) {
            boolean leads = followed.contains(prepared.map());
            baked = Stream.concat(baked.stream(), BakeTrials.within(prepared, bytes, leads, job).stream())
                    .reduce(Candidate::orCloser);
        }
        return baked.filter(bake -> bake.error().mean()
                                < BakeTrials.WORTHWHILE * ordinary.error().mean()
                        && bake.error().closeUp() < ordinary.error().closeUp()
                        && bake.error().view() < WORSE_VIEW * ordinary.error().view())
                .orElse(ordinary);
    }

    private Optional<Candidate> winner(ModelMap map) {
        return Objects.requireNonNull(forecasts.get(map)).winner();
    }

    private double scoutBytes(ModelMap map) {
        return (double) winner(map).map(Candidate::bytes).orElse(1L);
    }

    private long share(ModelMap map) {
        return Objects.requireNonNull(shares.get(map));
    }
}
