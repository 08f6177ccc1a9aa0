package io.github.pinchmap.cli;

import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.internal.output.BakeRecord;
import io.github.pinchmap.internal.output.FileIdentity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the textures that descriptors on disk keep. They are the user's, whatever their names. */
final class KeptFiles {
    private KeptFiles() {}

    /** Whether a descriptor keeps this very file. */
    static boolean keeps(Path descriptor, Path file) {
        return BakeRecord.of(descriptor).kept().stream().anyMatch(kept -> FileIdentity.isSame(kept, file));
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
                .flatMap(descriptor -> BakeRecord.of(descriptor).copies().stream())
                .toList();
    }

    private static boolean isDescriptor(Path file) {
        return file.toString().endsWith("." + Descriptor.EXTENSION) && Files.isRegularFile(file);
    }
}
