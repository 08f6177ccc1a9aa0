package io.github.pinchmap.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;

/** Tells files apart however their paths are spelled. */
public final class FileIdentity {
    private static final boolean NAMES_IGNORE_CASE =
            System.getProperty("os.name", "").matches("(Windows|Mac).*");

    private FileIdentity() {}

    /** The same text for every spelling of a path, whether or not the file exists yet. */
    public static String of(Path file) {
        String real = real(file).toString();
        return NAMES_IGNORE_CASE
                ? Normalizer.normalize(real, Normalizer.Form.NFC).toLowerCase(Locale.ROOT)
                : real;
    }

    /** Whether two paths lead to one file. It asks the disk too, since any system may mount one that ignores case. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return of(one).equals(of(other));
        }
    }

    /** Whether a file is one of these, which lie in its folder. */
    static boolean isAmong(Collection<Path> siblings, Path file) {
        String name = folded(file);
        return siblings.stream().anyMatch(other -> folded(other).equals(name) && isSame(file, other));
    }

    /** A file's name, as a disk that ignores case sees it. */
    static String folded(Path file) {
        return Normalizer.normalize(String.valueOf(file.getFileName()), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
    }

    /** Whether it is sure that a file is not there. A link to a drive that is not mounted is still there. */
    static boolean isGone(Path file) {
        return Files.notExists(file, LinkOption.NOFOLLOW_LINKS);
    }

    static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    /** A path with no links in the part of it that exists. */
    static Path real(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException absent) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }
}
