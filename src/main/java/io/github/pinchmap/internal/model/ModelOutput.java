package io.github.pinchmap.internal.model;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.internal.files.AssetPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** Refuses now what would be refused after the work is done. */
    public void checkRoom() throws BadFileException {
        check(Map.of(j3o, new byte[0]));
    }

    /** The contents of a result's files and of their record, once it is sure that they may be written. */
    public Map<Path, byte[]> recorded(Map<Path, byte[]> written) throws BadFileException {
        Map<Path, byte[]> files = new LinkedHashMap<>(written);
        files.put(ModelRecord.fileOf(j3o), ModelRecord.contents(j3o, written.keySet(), source, sourceRoot, root));
        check(files);
        return files;
    }

    /** Writes a result in place of any earlier one: all of its files, or none. */
    public void save(Map<Path, byte[]> written) throws BadFileException {
        // One model must not delete a shared file that another is about to list.
        synchronized (ModelOutput.class) {
            Map<Path, byte[]> files = recorded(written);
            List<Path> earlier = ModelRecord.of(j3o).files();
            WholeFiles.write(files);
            for (Path file : earlier) {
                try {
                    if (!isAmong(files.keySet(), file) && !isAmong(inputs, file) && !ModelRecord.isSharedOutput(file)) {
                        Files.deleteIfExists(file);
                    }
                } catch (IOException stuck) {
                    // Nothing refers to it any more.
                }
            }
        }
    }

    private void check(Map<Path, byte[]> files) throws BadFileException {
        for (Path file : files.keySet()) {
            if (isAmong(inputs, file)) {
                throw new BadFileException(
                        source, "it would write over " + file + ", which is an input; choose another folder with -o");
            }
        }
        if (force) {
            return;
        }
        ModelRecord earlier = ModelRecord.of(j3o);
        Optional<Path> other = earlier.source().filter(made -> !isAmong(List.of(made), source));
        if (other.isPresent() && Files.exists(j3o)) {
            throw new BadFileException(
                    source,
                    "it would replace " + j3o + ", which was made from " + other.get()
                            + "; rename it before its first dot, choose another folder with -o, or give --force");
        }
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            earlier.checkReplaceable(file.getKey(), file.getValue());
        }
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
