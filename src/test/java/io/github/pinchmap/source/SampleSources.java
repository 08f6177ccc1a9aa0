package io.github.pinchmap.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * One 64x48 picture in many formats, written by encoders other than the ones under test (Pillow, and for PSD a script).
 * An orange disc and a grey block lie on blue; the {@code alpha} files add a half-transparent green block.
 */
public final class SampleSources {
    private static final Path FOLDER = Path.of("src/test/resources/sources");

    private SampleSources() {}

    /** One of the files. */
    public static Path file(String name) {
        return FOLDER.resolve(name);
    }

    /** The files that hold the same picture as {@code opaque.png} or {@code alpha.png}. */
    public static List<Path> all() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.getFileName().toString().matches("(opaque|alpha).*"))
                    .sorted()
                    .toList();
        }
    }

    /** The PNG that a file was made from. */
    public static Path original(Path file) {
        return file(file.getFileName().toString().startsWith("alpha") ? "alpha.png" : "opaque.png");
    }

    /** How near its original a file must come. Lossy WebP halves the colours' resolution; libwebp reaches 27.7 dB. */
    public static double leastPsnr(Path file) {
        return isLossless(file) ? 100 : file.toString().endsWith(".webp") ? 25 : 35;
    }

    /** Whether a file's format keeps every value. */
    public static boolean isLossless(Path file) {
        return !file.toString().matches(".*(\\.jpg|lossy\\.webp)");
    }
}
