package io.github.pinchmap.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Where a game's assets start, and the names that files have from there. */
public final class AssetPaths {
    /** The usual names, and the folders that Maven and Gradle put on the class path. */
    private static final List<String> ROOTS = List.of(
            "assets",
            "resources",
            "target/classes",
            "target/test-classes",
            "build/resources/main",
            "build/resources/test");

    private AssetPaths() {}

    /** The nearest folder that holds a folder and is one where games keep assets, or else that folder. */
    public static Path guessedRoot(Path folder) {
        for (Path above = absolute(folder); above != null; above = above.getParent()) {
            if (ROOTS.stream().anyMatch(above::endsWith)) {
                return above;
            }
        }
        return absolute(folder);
    }

    /** A path from the top of the file system, with no dots in it. */
    public static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** The way from a folder to a file, with forward slashes. */
    public static String way(Path from, Path to) {
        boolean sameDrive =
                Objects.equals(absolute(from).getRoot(), absolute(to).getRoot());
        Path way = sameDrive ? absolute(from).relativize(absolute(to)) : absolute(to);
        return way.toString().replace(way.getFileSystem().getSeparator(), "/");
    }
}
