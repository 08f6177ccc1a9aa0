package io.github.pinchmap.internal.output;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.WholeFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Deletes the files of earlier results, but none that another result in their folder still needs. */
public final class Leftovers {
    private Leftovers() {}

    /**
     * Writes a result's files, all or none, and then deletes those that only the earlier result had.
     *
     * @param inputs the {@link FileIdentity identities} of files that stay whatever wrote them
     */
    public static void replace(OutputRecord earlier, Map<Path, byte[]> files, Set<String> inputs)
            throws BadFileException {
        List<Path> stale = new ArrayList<>(earlier.files());
        stale.addAll(earlier.strays());
        if (earlier instanceof BakeRecord bake
                && bake.copies().stream().map(FileIdentity::of).anyMatch(inputs::contains)) {
            // The copies have become the originals.
            stale.removeAll(bake.copies());
        }
        WholeFiles.write(files);
        stale.removeIf(file -> FileIdentity.isAmong(files.keySet(), file) || inputs.contains(FileIdentity.of(file)));
        for (Path file : unneeded(stale, List.of())) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException stuck) {
                // Nothing refers to it any more.
            }
        }
    }

    /** Those of some files in one folder that are there, and that no record needs but those which are going. */
    static List<Path> unneeded(List<Path> candidates, List<OutputRecord> going) {
        Set<Path> doomed =
                candidates.stream().filter(Files::isRegularFile).collect(Collectors.toCollection(LinkedHashSet::new));
        if (doomed.isEmpty()) {
            return List.of();
        }
        Set<String> goingNames =
                going.stream().map(record -> FileIdentity.of(record.file())).collect(Collectors.toSet());
        List<OutputRecord> others = recordsIn(
                        FileIdentity.folderOf(doomed.iterator().next()))
                .stream()
                .filter(record -> !goingNames.contains(FileIdentity.of(record.file())))
                .toList();
        // A descriptor that is spared spares its images in turn.
        for (boolean spared = true; spared; ) {
            Map<String, List<Path>> needed = others.stream()
                    .filter(record -> record.source().isPresent() || !FileIdentity.isAmong(doomed, record.file()))
                    .flatMap(record -> Stream.concat(Stream.of(record.file()), record.needs().stream()))
                    .collect(Collectors.groupingBy(FileIdentity::folded));
            spared = doomed.removeIf(
                    file -> FileIdentity.isAmong(needed.getOrDefault(FileIdentity.folded(file), List.of()), file));
        }
        return List.copyOf(doomed);
    }

    /** The descriptors, whoever wrote them, and the models' records. */
    static List<OutputRecord> recordsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted()
                    .filter(Files::isRegularFile)
                    .flatMap(file -> OutputRecord.in(file).stream())
                    .toList();
        } catch (IOException | UncheckedIOException unlisted) {
            return List.of();
        }
    }
}
