package io.github.pinchmap.cli;

import io.github.pinchmap.bakery.ModelResult;
import io.github.pinchmap.internal.model.LoadedModel;
import io.github.pinchmap.internal.model.MapUse;
import io.github.pinchmap.internal.model.ModelMap;
import io.github.pinchmap.internal.model.SharpenedModel;
import io.github.pinchmap.raster.Difference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines that say what became of a model's maps. */
final class ModelTables {
    /** The columns of words, which come before those of figures. */
    private static final int WORDS = 3;

    private ModelTables() {}

    static List<String> baked(Path j3o, ModelResult result) {
        List<List<String>> rows = result.maps().stream()
                .map(map -> List.of(
                        map.name(),
                        String.join(", ", map.parameters()),
                        map.became(),
                        String.valueOf(map.bytesBefore()),
                        String.valueOf(map.bytes()),
                        decibels(map.psnr()),
                        decibels(map.downscalePsnr())))
                .toList();
        List<String> lines = table(
                title(j3o, rows) + ", " + result.bytes() + " bytes (were " + result.bytesBefore() + ")",
                List.of("map", "used as", "became", "bytes before", "after", "PSNR", "plain downscale"),
                rows);
        result.advice().forEach(advice -> lines.add("  " + advice));
        return lines;
    }

    static List<String> sharpened(Path j3o, LoadedModel model, SharpenedModel result) {
        List<List<String>> rows = model.maps().stream()
                .map(map -> List.of(
                        map.name(),
                        map.uses().stream().map(MapUse::parameter).distinct().collect(Collectors.joining(", ")),
                        result.gain(map),
                        String.valueOf(map.bytes()),
                        String.valueOf(result.addedBytes(map))))
                .toList();
        return table(
                title(j3o, rows) + ", kept unchanged; added "
                        + model.maps().stream().mapToLong(result::addedBytes).sum() + " bytes to "
                        + model.maps().stream().mapToLong(ModelMap::bytes).sum(),
                List.of("map", "used as", "gained", "bytes", "added"),
                rows);
    }

    static String decibels(double psnr) {
        return psnr >= Difference.psnr(0) ? "exact" : String.format(Locale.ROOT, "%.1f dB", psnr);
    }

    private static String title(Path j3o, List<List<String>> rows) {
        return j3o + ": " + rows.size() + (rows.size() == 1 ? " map" : " maps");
    }

    private static List<String> table(String title, List<String> heads, List<List<String>> body) {
        List<String> lines = new ArrayList<>(List.of(title));
        List<List<String>> rows = Stream.concat(Stream.of(heads), body.stream()).toList();
        for (List<String> row : body.isEmpty() ? body : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                int at = column;
                int width = rows.stream()
                        .mapToInt(other -> other.get(at).length())
                        .max()
                        .orElseThrow();
                line.append(
                        String.format(Locale.ROOT, "  %" + (column < WORDS ? "-" : "") + width + "s", row.get(column)));
            }
            lines.add(line.toString());
        }
        return lines;
    }
}
