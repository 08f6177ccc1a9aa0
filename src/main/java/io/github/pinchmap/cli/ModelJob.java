package io.github.pinchmap.cli;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.bakery.ModelBakery;
import io.github.pinchmap.bakery.ModelOptions;
import io.github.pinchmap.bakery.ModelResult;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.model.LoadedModel;
import io.github.pinchmap.internal.model.ModelOutput;
import io.github.pinchmap.internal.model.SharpenedModel;
import io.github.pinchmap.internal.offscreen.OffscreenEngine;
import io.github.pinchmap.internal.output.FileIdentity;
import io.github.pinchmap.internal.output.ModelRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The work of {@code bake} and {@code sharpen} on models. */
final class ModelJob {
    static final String ENDING = "j3o";

    /** Makes a model's result and saves it. */
    @FunctionalInterface
    private interface Verb {
        /** Returns the bytes in which a comparison is to show the maps scaled down, if it is to. */
        OptionalLong save(ModelOutput output, Batch.Report report) throws BadFileException;
    }

    private final @Nullable Path assetRoot;
    private final List<Path> inputs;
    private final boolean compare;
    private final boolean skipUnchanged;
    private final Map<Task, ModelComparison> comparisons = Collections.synchronizedMap(new HashMap<>());

    private final boolean force;

    /** The files that each task's model reads, where several are written to one folder. */
    private final Map<Task, List<Path>> read = new HashMap<>();

    ModelJob(List<Task> tasks, List<Path> inputs, OutputFlags output, boolean compare) {
        this.inputs = inputs;
        assetRoot = output.assetRoot;
        skipUnchanged = output.skipUnchanged;
        this.compare = compare;
        force = output.force;
        List<Task> models = tasks.stream().filter(Task::isModel).toList();
        for (Task task : models.size() > 1 ? models : List.<Task>of()) {
            try {
                read.put(task, LoadedModel.read(task.input(), assetRoot).files());
            } catch (BadFileException reportedInItsTurn) {
                read.put(task, List.of());
            }
        }
    }

    Batch.Report bake(Task task, BakeryOptions options, BakeMonitor monitor) throws BadFileException {
        Path j3o = task.output(ENDING);
        ModelOptions chosen = placed(ModelOptions.from(options), task);
        ModelBakery bakery = Bakery.readModel(task.input(), chosen);
        return run(task, bakery.sources(), "bake " + chosen.maxBytes(), (output, report) -> {
            ModelResult result = bakery.bake(monitor);
            Map<Path, byte[]> files = result.files(j3o);
            files.remove(ModelRecord.fileOf(j3o));
            output.save(files);
            report.lines().addAll(ModelTables.baked(j3o, result));
            report.warnings().addAll(result.warnings());
            return OptionalLong.of(chosen.maxBytes().orElse(result.bytes()));
        });
    }

    Batch.Report sharpen(Task task, long maxBytes, BakeMonitor monitor) throws BadFileException {
        LoadedModel model = LoadedModel.read(task.input(), assetRoot);
        model.share(shared(task));
        return run(task, model.files(), "sharpen " + maxBytes, (output, report) -> {
            SharpenedModel result = new SharpenedModel(model, maxBytes, monitor::progress);
            output.save(result.files(output));
            report.lines().addAll(ModelTables.sharpened(output.j3o(), model, result));
            report.warnings().addAll(result.warnings());
            return OptionalLong.empty();
        });
    }

    private Batch.Report run(Task task, List<Path> sources, String options, Verb verb) throws BadFileException {
        Batch.Report report = new Batch.Report();
        Path j3o = task.output(ENDING);
        ModelOptions place = placed(ModelOptions.defaults(), task);
        List<Path> sharedNames = shared(task).stream().map(Path::getFileName).toList();
        Fingerprint fingerprint = skipUnchanged
                ? Fingerprint.ofModel(sources, options + " " + place.assetName(j3o) + " " + compare + sharedNames)
                : null;
        List<Path> allRead = Stream.concat(sources.stream(), inputs.stream()).toList();
        ModelOutput output = new ModelOutput(task.input(), allRead, assetRoot, j3o, place.assetRoot(j3o), force);
        if (fingerprint != null && isUpToDate(task, fingerprint)) {
            output.destination().adopt();
            report.lines().add(j3o + ": up to date");
            return report;
        }
        task.checkWritable();
        output.destination().checkRoom(compare ? List.of(task.output(Comparison.ENDING)) : List.of());
        OptionalLong bytes = verb.save(output, report);
        if (fingerprint != null) {
            fingerprint.stamp(ModelRecord.fileOf(j3o));
        }
        report.lines().add("  load it as " + place.assetName(j3o) + ", with " + output.root() + " as an asset root");
        if (compare) {
            comparisons.put(task, new ModelComparison(task, assetRoot, output.root(), bytes));
        }
        return report;
    }

    private ModelOptions placed(ModelOptions options, Task task) {
        ModelOptions placed = (force ? options.withForce() : options).withSharedTextures(shared(task));
        return assetRoot == null ? placed : placed.withAssetRoot(assetRoot);
    }

    /** The files that a model has in common with another that goes to the same folder. */
    private List<Path> shared(Task task) {
        String folder = FileIdentity.of(task.folder());
        Set<Path> others = read.entrySet().stream()
                .filter(other -> !other.getKey().equals(task)
                        && FileIdentity.of(other.getKey().folder()).equals(folder))
                .flatMap(other -> other.getValue().stream())
                .collect(Collectors.toSet());
        return read.getOrDefault(task, List.of()).stream()
                .filter(others::contains)
                .toList();
    }

    /** Draws the comparisons of the models that were saved. Call it on the main thread. */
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
}
