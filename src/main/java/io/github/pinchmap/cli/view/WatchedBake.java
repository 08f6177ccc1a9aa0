package io.github.pinchmap.cli.view;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A bake on disk, read again when its descriptor or one of its images changes. */
final class WatchedBake {
    private final Path descriptor;
    private List<Path> files;
    private List<String> stamps;
    private Bake bake;

    WatchedBake(Path descriptor) throws BadFileException {
        this.descriptor = descriptor;
        files = filesOf(descriptor);
        stamps = stamps(files);
        bake = BakeFiles.load(descriptor);
    }

    Path descriptor() {
        return descriptor;
    }

    /** The last bake that could be read. */
    Bake bake() {
        return bake;
    }

    /** Whether there is a new bake. A damaged one is reported once, and the last good one is kept. */
    boolean refresh() throws BadFileException {
        List<String> now = stamps(files);
        if (now.equals(stamps)) {
            return false;
        }
        stamps = now;
        files = filesOf(descriptor);
        stamps = stamps(files);
        bake = BakeFiles.load(descriptor);
        return true;
    }

    private static List<Path> filesOf(Path descriptor) throws BadFileException {
        List<Path> files = new ArrayList<>(List.of(descriptor));
        BakeFiles.describe(descriptor).files().values().forEach(f -> files.add(descriptor.resolveSibling(f.name())));
        return files;
    }

    /** Polled, because a watch service misses network drives and is slow on macOS. */
    private static List<String> stamps(List<Path> files) {
        return files.stream()
                .map(Path::toFile)
                .map(file -> file.lastModified() + " " + file.length())
                .toList();
    }
}
