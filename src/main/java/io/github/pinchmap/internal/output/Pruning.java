package io.github.pinchmap.internal.output;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.internal.files.AssetPaths;
import io.github.pinchmap.internal.text.FontSheet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Deletes the results whose sources lay in some folders and are gone.
 *
 * @param inputs the {@link FileIdentity identities} of files that stay whatever wrote them
 * @param spared those of results that stay, since a source that is there goes by their name
 */
public record Pruning(List<Path> sourceFolders, Set<String> inputs, Set<String> spared, Listener listener) {
    /** A temporary file of this age belongs to no run that is still going. */
    private static final Duration ABANDONED = Duration.ofHours(1);

    /** Hears what is done. */
    public interface Listener {
        /** A result is gone, with its files. */
        void deleted(OutputRecord result);

        /** A file was left because somebody has changed it. */
        void left(Path file);

        /** A file or a folder could not be dealt with. */
        void failed(BadFileException failure);
    }

    /** Prunes a folder of results and those below it, and tells whether it deleted any. Links are not followed. */
    public boolean prune(Path folder) {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.sorted().toList();
        } catch (IOException | UncheckedIOException failure) {
            listener.failed(new BadFileException(folder, "the folder cannot be read; check its permissions", failure));
            return false;
        }
        boolean deleted = pruneResults(folder);
        for (Path entry : entries) {
            String name = String.valueOf(entry.getFileName());
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !name.startsWith(".") && prune(entry)) {
                deleted = true;
                if (!isAmongSources(entry)) {
                    delete(entry);
                }
            } else if (name.matches("\\.pinchmap-\\p{XDigit}+\\.tmp") && isAbandoned(entry)) {
                delete(entry);
            }
        }
        return deleted;
    }

    private boolean pruneResults(Path folder) {
        List<OutputRecord> going = new ArrayList<>();
        List<Path> files = new ArrayList<>();
        for (OutputRecord result : Leftovers.recordsIn(folder)) {
            if (!isOrphan(result)) {
                continue;
            }
            Stream.of(result.head(), result.sibling(Materials.ENDING))
                    .filter(result::isEdited)
                    .forEach(listener::left);
            if (!result.isEdited(result.head())) {
                going.add(result);
                Stream.of(result.files(), result.strays(), result.extras()).forEach(files::addAll);
            }
        }
        files.removeIf(file -> inputs.contains(FileIdentity.of(file)));
        Set<Path> doomed = new HashSet<>(Leftovers.unneeded(files, going));
        for (OutputRecord result : going) {
            // The record goes last, so that a run which is stopped leaves the next one enough to finish.
            boolean allGone = Stream.of(result.strays(), result.extras(), result.files())
                    .flatMap(List::stream)
                    .filter(file -> doomed.contains(file) && !file.equals(result.file()))
                    .sorted(Comparator.comparing(Pruning::listsOthers))
                    .allMatch(this::delete);
            if (allGone && delete(result.file())) {
                listener.deleted(result);
            }
        }
        return !going.isEmpty();
    }

    private static int listsOthers(Path file) {
        return List.of(Descriptor.EXTENSION, FontSheet.EXTENSION)
                .indexOf(file.toString().replaceFirst("(?s).*\\.", ""));
    }

    private boolean isOrphan(OutputRecord result) {
        return result.source()
                        .filter(source -> FileIdentity.isGone(source) && isAmongSources(source))
                        .isPresent()
                && !spared.contains(FileIdentity.of(result.head()))
                && !(result instanceof BakeRecord bake && bake.isBorrowed());
    }

    private boolean isAmongSources(Path file) {
        return sourceFolders.stream()
                .anyMatch(folder -> AssetPaths.absolute(file).startsWith(AssetPaths.absolute(folder))
                        || AssetPaths.absolute(file).startsWith(FileIdentity.real(folder))
                        || FileIdentity.real(file).startsWith(FileIdentity.real(folder)));
    }

    private static boolean isAbandoned(Path temporary) {
        try {
            return Files.getLastModifiedTime(temporary, LinkOption.NOFOLLOW_LINKS)
                    .toInstant()
                    .isBefore(Instant.now().minus(ABANDONED));
        } catch (IOException gone) {
            return false;
        }
    }

    private boolean delete(Path file) {
        try {
            Files.deleteIfExists(file);
            return true;
        } catch (DirectoryNotEmptyException inUse) {
            return false;
        } catch (IOException failure) {
            listener.failed(
                    new BadFileException(file, "it cannot be deleted; check its folder's permissions", failure));
            return false;
        }
    }
}
