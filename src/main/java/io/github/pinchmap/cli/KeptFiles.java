package io.github.pinchmap.cli;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.KeptChecksum;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.internal.method.MethodDescription;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the textures that descriptors on disk keep. They are the user's, whatever their names. */
final class KeptFiles {
    private KeptFiles() {}

    /** A descriptor's kept textures; none if it is a bake's, or absent, or damaged. */
    static Map<Layer, Path> of(Path descriptor) {
        Map<Layer, Path> kept = new EnumMap<>(Layer.class);
        try {
            Descriptor described = BakeFiles.describe(descriptor);
            described.files().forEach((layer, image) -> {
                if (MethodDescription.of(described.layout().method()).isKept(layer)) {
                    kept.put(layer, descriptor.resolveSibling(image.name()));
                }
            });
            return kept;
        } catch (BadFileException | InvalidPathException none) {
            return Map.of();
        }
    }

    /** Whether a descriptor keeps this very file. */
    static boolean keeps(Path descriptor, Path file) {
        String identity = OutputClashes.identity(file);
        return of(descriptor).values().stream().map(OutputClashes::identity).anyMatch(identity::equals);
    }

    /** Whether any descriptor beside a file keeps it. */
    static boolean isKept(Path file) {
        try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            return siblings.filter(KeptFiles::isDescriptor).anyMatch(descriptor -> keeps(descriptor, file));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The textures that {@code sharpen} copied beside the descriptors among some files, and that are unchanged. */
    static List<Path> copies(List<Path> files) {
        return files.stream()
                .filter(KeptFiles::isDescriptor)
                .flatMap(descriptor -> of(descriptor).entrySet().stream()
                        .filter(kept -> isCopy(descriptor, kept.getKey(), kept.getValue()))
                        .map(Map.Entry::getValue))
                .toList();
    }

    /** The descriptor's key for the checksum of a copy, which a later run may replace. */
    static String copyKey(Layer layer) {
        return Keys.of(layer) + ".copy";
    }

    static boolean isCopy(Path descriptor, Layer layer, Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            return KeptChecksum.matches(Files.readAllBytes(descriptor), copyKey(layer), stream)
                    .orElse(false);
        } catch (IOException none) {
            return false;
        }
    }

    private static boolean isDescriptor(Path file) {
        return file.toString().endsWith("." + Descriptor.EXTENSION) && Files.isRegularFile(file);
    }
}
