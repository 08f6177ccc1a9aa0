package io.github.pinchmap.cli;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.internal.output.BakeRecord;
import io.github.pinchmap.internal.output.FileIdentity;
import io.github.pinchmap.internal.output.ModelRecord;
import io.github.pinchmap.internal.output.OutputRecord;
import io.github.pinchmap.internal.output.PngMarks;
import io.github.pinchmap.internal.texture.TextureFiles;
import io.github.pinchmap.source.Pictures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the files and folders named on the command line into tasks. Subfolders are repeated in the output. */
final class SourceFolders {
    /** The files that a verb takes from a folder. */
    enum Wanted {
        PICTURES("pictures to bake; name one with PNG, SVG or other art in it"),
        TEXTURES("textures to sharpen; name one with PNG, JPEG, TGA or DDS files in it");

        private final String lack;

        Wanted(String lack) {
            this.lack = lack;
        }

        boolean isNameOf(Path file) {
            return this == PICTURES
                    ? Pictures.hasPictureName(file)
                    : TextureFiles.hasTextureName(file.getFileName().toString());
        }
    }

    private final Wanted wanted;
    private final List<Task> tasks = new ArrayList<>();
    private final Set<String> passedOver = new HashSet<>();
    private final Set<Path> copies = new HashSet<>();
    private final Consumer<BadFileException> failures;

    private SourceFolders(Wanted wanted, Consumer<BadFileException> failures) {
        this.wanted = wanted;
        this.failures = failures;
    }

    /** The pictures to bake. Masks and other {@code helpers} that lie in a folder are not among them. */
    static List<Task> tasks(
            List<Path> named,
            OutputFlags flags,
            Collection<Path> helpers,
            Wanted wanted,
            Consumer<BadFileException> failures) {
        Path output = flags.folder;
        SourceFolders search = new SourceFolders(wanted, failures);
        helpers.forEach(helper -> search.passedOver.add(FileIdentity.of(helper)));
        if (output != null) {
            search.passedOver.add(FileIdentity.of(output));
        }
        for (Path path : named) {
            int before = search.tasks.size();
            if (!Files.isDirectory(path)) {
                search.tasks.add(Task.of(path, output));
            } else if (search.addFolder(path, output, List.of()) && search.tasks.size() == before && !flags.prune) {
                failures.accept(new BadFileException(path, "the folder holds no " + wanted.lack));
            }
        }
        return search.withoutCopies();
    }

    /** Tells whether the folder could be read. {@code above} holds the folders that led here, to stop at loops. */
    private boolean addFolder(Path folder, @Nullable Path output, List<String> above) {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.sorted().toList();
        } catch (IOException | UncheckedIOException failure) {
            failures.accept(new BadFileException(folder, "the folder cannot be read; check its permissions", failure));
            return false;
        }
        copies.addAll(KeptFiles.copies(entries));
        List<String> trail = new ArrayList<>(above);
        trail.add(FileIdentity.of(folder));
        for (Path entry : entries) {
            String identity = FileIdentity.of(entry);
            if (entry.getFileName().toString().startsWith(".")
                    || passedOver.contains(identity)
                    || trail.contains(identity)) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                addFolder(entry, output == null ? null : output.resolve(entry.getFileName()), trail);
            } else if (wanted.isNameOf(entry) && !isEarlierOutput(entry)) {
                tasks.add(Task.of(entry, output));
            }
        }
        return true;
    }

    private static boolean isEarlierOutput(Path file) {
        if (PngMarks.isBaked(file) || ModelRecord.isSharedOutput(file)) {
            return true;
        }
        for (OutputRecord record : OutputRecord.around(file)) {
            boolean isKept = record instanceof BakeRecord bake && bake.kept().contains(file);
            if (!isKept
                    && (record.files().contains(file)
                            || record.sibling(Comparison.ENDING).equals(file))) {
                return true;
            }
        }
        String stem = BakeFiles.stem(file).replaceFirst("\\." + Renderings.BESIDE_TEXTURE + "$", "");
        // A rendering may itself have been sharpened.
        return Renderings.isRendering(file)
                && Files.exists(descriptor(file, stem))
                && !KeptFiles.keeps(descriptor(file, stem), file);
    }

    private static Path descriptor(Path sibling, String stem) {
        return sibling.resolveSibling(stem + "." + Descriptor.EXTENSION);
    }

    /** A copy whose original is not among the sources may be all that the user has, so it counts as one. */
    private List<Task> withoutCopies() {
        Set<Path> originals = tasks.stream()
                .map(Task::input)
                .filter(file -> !copies.contains(file))
                .map(Path::getFileName)
                .collect(Collectors.toSet());
        return tasks.stream()
                .filter(task -> !copies.contains(task.input())
                        || !originals.contains(task.input().getFileName()))
                .toList();
    }
}
