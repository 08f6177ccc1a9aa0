package io.github.pinchmap.bakery;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.maps.MapChoice;
import io.github.pinchmap.internal.model.LoadedModel;
import io.github.pinchmap.internal.model.ModelOutput;
import io.github.pinchmap.internal.model.ModelWriter;
import java.nio.file.Path;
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

    /** For each map that block compression would serve better than shrinking does, a sentence that says so. */
    public List<String> advice() {
        return choices.stream()
                .flatMap(choice -> choice.advice().stream())
                .distinct()
                .toList();
    }

    /** What the user may want to put right; a sentence each. */
    public List<String> warnings() {
        return model.warnings();
    }

    /**
     * The contents of every file that {@link #save} would write, in a new map.
     *
     * @throws BadFileException if one would replace a source, or a file that no earlier bake of this model wrote
     */
    public Map<Path, byte[]> files(Path j3o) throws BadFileException {
        return output(j3o).recorded(written(j3o));
    }

    /** Writes a .j3o and the files beside it, in place of any earlier bake: all of them, or none. */
    public void save(Path j3o) throws BadFileException {
        output(j3o).save(written(j3o));
    }

    private Map<Path, byte[]> written(Path j3o) throws BadFileException {
        return ModelWriter.baked(
                model,
                output(j3o),
                choices.stream().map(choice -> choice.chosen().form()).toList());
    }

    private ModelOutput output(Path j3o) {
        return new ModelOutput(
                model.source(), model.files(), options.assetRoot, j3o, options.assetRoot(j3o), options.force);
    }
}
