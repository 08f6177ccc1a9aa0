package io.github.pinchmap.internal.maps;

import com.jme3.texture.Texture;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.internal.model.MapFamily;
import io.github.pinchmap.internal.model.MapForm;
import io.github.pinchmap.internal.model.ModelMap;
import io.github.pinchmap.raster.Difference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What one map becomes.
 *
 * @param plainError that of the map scaled down plainly to the same bytes
 * @param advice on block compression, if that would serve it better than shrinking
 */
public record MapChoice(ModelMap map, Candidate chosen, SurfaceError plainError, Optional<String> advice) {
    /** Compression is worth a word if it leaves less than this of a smaller texture's error: 1 dB. */
    private static final double CLEARLY_CLOSER = 0.8;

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
                        .orElse(new MapChoice(map, Candidate.original(map), SurfaceError.NONE, Optional.empty())))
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
                chosen.form() instanceof MapForm.Original ? SurfaceError.NONE : prepared.plainError(chosen.bytes()),
                advice(prepared, chosen));
    }

    /** A map that stayed whole is weighed against shrinking it to the bytes of its blocks. */
    private static Optional<String> advice(PreparedMap prepared, Candidate chosen) {
        boolean isWhole = chosen.form() instanceof MapForm.Original;
        if (prepared.map().image().getFormat().isCompressed()
                || prepared.map().texture().getMagFilter() == Texture.MagFilter.Nearest
                || !(isWhole || chosen.form() instanceof MapForm.Smaller)) {
            return Optional.empty();
        }
        return prepared.compressed(chosen.bytes()).flatMap(blocks -> {
            double shrunk = (isWhole ? prepared.plainError(blocks.bytes()) : chosen.error()).mean();
            return blocks.error().mean() >= CLEARLY_CLOSER * shrunk
                    ? Optional.empty()
                    : Optional.of(String.format(
                            Locale.ROOT,
                            "%s: block compression (%s) would give %.1f dB in %d bytes, where shrinking gives %.1f dB;"
                                    + " a compressed map can then be sharpened",
                            prepared.map().name(),
                            prepared.blockFormat(),
                            Difference.psnr(blocks.error().mean()),
                            blocks.bytes(),
                            Difference.psnr(shrunk)));
        });
    }

    private static long bytes(List<ModelMap> maps) {
        return maps.stream().mapToLong(ModelMap::bytes).sum();
    }
}
