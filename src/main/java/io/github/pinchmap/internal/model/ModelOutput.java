package io.github.pinchmap.internal.model;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.internal.files.AssetPaths;
import io.github.pinchmap.internal.output.Destination;
import io.github.pinchmap.internal.output.FileIdentity;
import io.github.pinchmap.internal.output.ModelRecord;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The place where a model's result is saved. Nothing there is lost that an earlier run on the same model did not write.
 *
 * @param inputs every file that was read
 * @param sourceRoot the asset root that the model was read with, if one was given
 * @param root the folder that the .j3o's paths start from
 * @param force whether other files give way too; an input never does
 */
public record ModelOutput(
        Path source, List<Path> inputs, @Nullable Path sourceRoot, Path j3o, Path root, boolean force) {
    /** The .j3o's folder as a game names it: empty, or ending in a slash. */
    String assetFolder() {
        return AssetPaths.way(root, j3o).replaceFirst("[^/]*$", "");
    }

    /** The rule for writing there. */
    public Destination destination() {
        return new Destination(
                source,
                ModelRecord.of(j3o),
                inputs.stream().map(FileIdentity::of).collect(Collectors.toSet()),
                force);
    }

    /** The contents of a result's files and of their record, once it is sure that they may be written. */
    public Map<Path, byte[]> recorded(Map<Path, byte[]> written) throws BadFileException {
        Map<Path, byte[]> files = new LinkedHashMap<>(written);
        files.put(ModelRecord.fileOf(j3o), sealedRecord(written));
        destination().check(files);
        return files;
    }

    /** Writes a result in place of any earlier one: all of its files, or none. */
    public void save(Map<Path, byte[]> written) throws BadFileException {
        // The record goes first, so that it lists whatever a run that is killed has written.
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(ModelRecord.fileOf(j3o), record(written));
        files.putAll(written);
        destination().save(files);
        WholeFiles.write(Map.of(ModelRecord.fileOf(j3o), sealedRecord(written)));
    }

    private byte[] record(Map<Path, byte[]> written) {
        return ModelRecord.contents(j3o, written.keySet(), source, sourceRoot, root);
    }

    private byte[] sealedRecord(Map<Path, byte[]> written) {
        return ModelRecord.sealed(record(written), Objects.requireNonNull(written.get(j3o)));
    }
}
