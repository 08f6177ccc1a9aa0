package io.github.pinchmap.internal.maps;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.internal.model.Form;
import io.github.pinchmap.internal.model.ModelMap;
import java.util.ArrayList;
import java.util.List;

/**
 * What one map becomes.
 *
 * @param plainError that of the map scaled down plainly to the same bytes
 */
public record MapChoice(ModelMap map, Candidate chosen, SurfaceError plainError) {
    /** Chooses for every map, in their order: within a budget for all, or with 0 so that the model looks the same. */
    public static List<MapChoice> forAll(List<ModelMap> maps, long budget, Job job) {
        List<ModelMap> free =
                maps.stream().filter(map -> map.leftBecause().isEmpty()).toList();
        long leftAlone = bytes(maps) - bytes(free);
        long least = leftAlone + free.stream().mapToLong(ModelMap::channels).sum();
        if (budget > 0 && budget < least) {
            throw new IllegalArgumentException("its maps take at least " + least + " bytes"
                    + (leftAlone > 0 ? ", of which " + leftAlone + " are in those that must be left as they are" : "")
                    + "; allow more");
        }
        List<MapChoice> choices = budget == 0
                ? sameLook(free, job)
                : budget < bytes(maps) ? within(free, budget - leftAlone, job) : List.of();
        job.reached(1);
        return maps.stream()
                .map(map -> choices.stream()
                        .filter(choice -> choice.map.equals(map))
                        .findFirst()
                        .orElse(new MapChoice(map, Candidate.original(map), SurfaceError.NONE)))
                .toList();
    }

    private static List<MapChoice> sameLook(List<ModelMap> maps, Job job) {
        List<MapChoice> choices = new ArrayList<>();
        for (ModelMap map : maps) {
            Workbench bench = new Workbench(map);
            choices.add(of(bench, SameLook.choose(bench, part(job, choices.size(), maps.size()))));
        }
        return choices;
    }

    /** Each map is prepared twice, so that only one is in memory at a time. */
    private static List<MapChoice> within(List<ModelMap> maps, long budget, Job job) {
        List<Forecast> forecasts = new ArrayList<>();
        for (ModelMap map : maps) {
            long likely = (long) (map.bytes() * (budget / (double) bytes(maps)));
            forecasts.add(new Forecast(new Workbench(map), likely, part(job, forecasts.size(), 2 * maps.size())));
        }
        long[] shares = Shares.of(forecasts.stream().map(Forecast::points).toList(), budget);
        List<MapChoice> choices = new ArrayList<>();
        for (int at = 0; at < maps.size(); at++) {
            if (shares[at] < maps.get(at).bytes()) {
                Job part = part(job, maps.size() + at, 2 * maps.size());
                Workbench bench = new Workbench(maps.get(at));
                choices.add(of(bench, forecasts.get(at).best(bench, shares[at], part)));
            }
        }
        return choices;
    }

    private static MapChoice of(Workbench bench, Candidate chosen) {
        return new MapChoice(
                bench.map(),
                chosen,
                chosen.form() instanceof Form.Original ? SurfaceError.NONE : bench.plainError(chosen.bytes()));
    }

    private static Job part(Job job, int index, int count) {
        job.reached(index / (double) count);
        return job.part(index / (double) count, (index + 1.0) / count);
    }

    private static long bytes(List<ModelMap> maps) {
        return maps.stream().mapToLong(ModelMap::bytes).sum();
    }
}
