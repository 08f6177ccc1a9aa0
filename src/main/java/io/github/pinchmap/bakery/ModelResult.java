package io.github.pinchmap.bakery;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.internal.maps.MapChoice;
import io.github.pinchmap.internal.model.LoadedModel;
import io.github.pinchmap.internal.model.MapForm;
import io.github.pinchmap.internal.model.ModelRecord;
import io.github.pinchmap.internal.model.ModelWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** What {@link Bakery} made of a model, in memory. */
public final class ModelResult {
    private final LoadedModel model;
    private final ModelOptions options;
    private final List<MapChoice> choices;

    ModelResult(LoadedModel model, ModelOptions options, List<MapChoice> choices) {
        this.model = model;
        this.options = options;
        this.choices = choices;
    }

    /** What each map became. */
    public List<MapReport> maps() {
        return choices.stream().map(MapReport::of).toList();
    }

    /** The texture memory of the model's maps as they were, without lower mip levels. */
    public long bytesBefore() {
        return maps().stream().mapToLong(MapReport::bytesBefore).sum();
    }

    /** The same, as they are now. */
    public long bytes() {
        return maps().stream().mapToLong(MapReport::bytes).sum();
    }

    /** What the user may want to put right; a sentence each. */
    public List<String> warnings() {
        return model.warnings();
    }

    /**
     * The contents of every file that {@link #save} would write, in a new map.
     *
     * @throws BadFileException if one would replace a source, or a file that no earlier bake wrote
     */
    public Map<Path, byte[]> files(Path j3o) throws BadFileException {
        List<MapForm> forms =
                choices.stream().map(choice -> choice.chosen().form()).toList();
        Map<Path, byte[]> files =
                ModelWriter.files(model, forms, j3o, options.assetName(j3o).replaceFirst("[^/]*$", ""));
        files.put(
                ModelRecord.fileOf(j3o),
                ModelRecord.contents(j3o, files.keySet(), model.source(), options.assetRoot, options.assetRoot(j3o)));
        ModelRecord earlier = ModelRecord.of(j3o);
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            if (isSource(file.getKey())) {
                throw new BadFileException(
                        model.source(),
                        "it would write over " + file.getKey() + ", which is an input; choose another folder with -o");
            }
            earlier.checkReplaceable(file.getKey(), file.getValue());
        }
        return files;
    }

    /** Writes a .j3o and the files beside it, in place of any earlier bake: all of them, or none. */
    public void save(Path j3o) throws BadFileException {
        Map<Path, byte[]> files = files(j3o);
        List<Path> earlier = ModelRecord.of(j3o).files();
        WholeFiles.write(files);
        for (Path file : earlier) {
            try {
                if (!files.containsKey(file) && !isSource(file) && !isAmong(files.keySet(), file)) {
                    Files.deleteIfExists(file);
                }
            } catch (IOException stuck) {
                // Nothing refers to it any more.
            }
        }
    }

    private boolean isSource(Path file) {
        return isAmong(model.files(), file);
    }

    private static boolean isAmong(Collection<Path> files, Path file) {
        return files.stream().anyMatch(other -> {
            try {
                return Files.isSameFile(file, other);
            } catch (IOException absent) {
                return false;
            }
        });
    }
}
