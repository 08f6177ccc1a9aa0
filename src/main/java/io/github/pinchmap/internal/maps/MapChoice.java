package io.github.pinchmap.internal.maps;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.internal.model.MapFamily;
import io.github.pinchmap.internal.model.MapForm;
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
                ? sameLook(MapFamily.of(free), job)
                : budget < bytes(maps) ? WithinBudget.choose(MapFamily.of(free), budget - leftAlone, job) : List.of();
        job.reached(1);
        return maps.stream()
                .map(map -> choices.stream()
                        .filter(choice -> choice.map.equals(map))
                        .findFirst()
                        .orElse(new MapChoice(map, Candidate.original(map), SurfaceError.NONE)))
                .toList();
    }

    private static List<MapChoice> sameLook(List<MapFamily> families, Job job) {
        List<MapChoice> choices = new ArrayList<>();
        for (int at = 0; at < families.size(); at++) {
            job.reached(at / (double) families.size());
            choices.addAll(SameLook.choose(families.get(at), job.step(at, families.size())));
        }
        return choices;
    }

    static MapChoice of(PreparedMap prepared, Candidate chosen) {
        return new MapChoice(
                prepared.map(),
                chosen,
                chosen.form() instanceof MapForm.Original ? SurfaceError.NONE : prepared.plainError(chosen.bytes()));
    }

    private static long bytes(List<ModelMap> maps) {
        return maps.stream().mapToLong(ModelMap::bytes).sum();
    }
}
