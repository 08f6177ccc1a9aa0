package io.github.pinchmap.cli;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.bakery.MapReport;
import io.github.pinchmap.bakery.ModelBakery;
import io.github.pinchmap.bakery.ModelOptions;
import io.github.pinchmap.bakery.ModelResult;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.model.ModelRecord;
import io.github.pinchmap.internal.offscreen.OffscreenEngine;
import io.github.pinchmap.raster.Difference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@code bake} verb's work on models. */
final class ModelJob {
    static final String ENDING = "j3o";

    private final BakeryOptions options;
    private final @Nullable Path assetRoot;
    private final boolean compare;
    private final boolean skipUnchanged;
    private final Map<Task, ModelComparison> comparisons = Collections.synchronizedMap(new HashMap<>());

    ModelJob(BakeryOptions options, @Nullable Path assetRoot, boolean compare, boolean skipUnchanged) {
        this.options = options;
        this.assetRoot = assetRoot;
        this.compare = compare;
        this.skipUnchanged = skipUnchanged;
    }

    static List<Path> outputs(Task task) {
        return List.of(task.output(ENDING), ModelRecord.fileOf(task.output(ENDING)), task.output(Comparison.ENDING));
    }

    Batch.Report bake(Task task, BakeMonitor monitor) throws BadFileException {
        Batch.Report report = new Batch.Report();
        Path j3o = task.output(ENDING);
        ModelOptions chosen = assetRoot == null
                ? ModelOptions.from(options)
                : ModelOptions.from(options).withAssetRoot(assetRoot);
        ModelBakery bakery = Bakery.readModel(task.input(), chosen);
        Fingerprint fingerprint = skipUnchanged
                ? Fingerprint.ofModel(bakery.sources(), chosen.maxBytes() + " " + chosen.assetName(j3o) + " " + compare)
                : null;
        if (fingerprint != null && isUpToDate(task, fingerprint)) {
            report.lines().add(j3o + ": up to date");
            return report;
        }
        task.checkWritable();
        ModelRecord.of(j3o).checkReplaceable(j3o, new byte[0]);

        ModelResult result = bakery.bake(monitor);
        result.save(j3o);
        if (fingerprint != null) {
            fingerprint.stamp(ModelRecord.fileOf(j3o));
        }
        report.lines().addAll(table(j3o, result));
        report.lines()
                .add("  load it as " + chosen.assetName(j3o) + ", with " + chosen.assetRoot(j3o) + " as an asset root");
        report.warnings().addAll(result.warnings());
        if (compare) {
            long bytes = chosen.maxBytes().orElse(result.bytes());
            comparisons.put(task, new ModelComparison(task, assetRoot, chosen.assetRoot(j3o), bytes));
        }
        return report;
    }

    /** Draws the comparisons of the models that were baked. Call it on the main thread. */
    void compare(List<Task> tasks, Terminal terminal, Consumer<BadFileException> failures) {
        if (comparisons.isEmpty()) {
            return;
        }
        OffscreenEngine.run(true, engine -> {
            for (Task task : tasks) {
                ModelComparison comparison = comparisons.get(task);
                try {
                    if (comparison != null) {
                        terminal.say(comparison.write(engine));
                    }
                } catch (BadFileException failure) {
                    failures.accept(failure);
                }
            }
            return tasks;
        });
    }

    private boolean isUpToDate(Task task, Fingerprint fingerprint) {
        Path j3o = task.output(ENDING);
        return fingerprint.isIn(ModelRecord.fileOf(j3o))
                && ModelRecord.of(j3o).files().stream().allMatch(Files::isRegularFile)
                && (!compare || Files.isRegularFile(task.output(Comparison.ENDING)));
    }

    private static List<String> table(Path j3o, ModelResult result) {
        List<MapReport> maps = result.maps();
        List<String> lines =
                new ArrayList<>(List.of(j3o + ": " + maps.size() + (maps.size() == 1 ? " map, " : " maps, ")
                        + result.bytes() + " bytes (were " + result.bytesBefore() + ")"));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("map", "used as", "became", "bytes before", "after", "PSNR", "plain downscale"));
        for (MapReport map : maps) {
            rows.add(List.of(
                    map.name(),
                    String.join(", ", map.parameters()),
                    map.became(),
                    String.valueOf(map.bytesBefore()),
                    String.valueOf(map.bytes()),
                    decibels(map.psnr()),
                    decibels(map.downscalePsnr())));
        }
        for (List<String> row : maps.isEmpty() ? List.<List<String>>of() : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                int at = column;
                int width = rows.stream()
                        .mapToInt(other -> other.get(at).length())
                        .max()
                        .orElseThrow();
                line.append(String.format(Locale.ROOT, "  %" + (column < 3 ? "-" : "") + width + "s", row.get(column)));
            }
            lines.add(line.toString());
        }
        return lines;
    }

    static String decibels(double psnr) {
        return psnr >= Difference.psnr(0) ? "exact" : String.format(Locale.ROOT, "%.1f dB", psnr);
    }
}
