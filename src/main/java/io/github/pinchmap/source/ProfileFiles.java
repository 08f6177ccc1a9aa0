package io.github.pinchmap.source;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.CurveProfile;
import io.github.pinchmap.format.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the cross-section of feature curves from a text file. */
public final class ProfileFiles {
    private static final int MOST_BYTES = 1 << 20;

    private ProfileFiles() {}

    /** The profile in a file of at most 1 MiB, as {@link CurveProfile#parse} reads it. */
    public static CurveProfile read(Path file) throws BadFileException {
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new IOException("it is larger than 1 MiB");
            }
            return CurveProfile.parse(TextFiles.decode(bytes));
        } catch (IOException failure) {
            throw BadFileException.reading(file, failure, "name a text file that lists heights");
        } catch (IllegalArgumentException failure) {
            throw new BadFileException(file, String.valueOf(failure.getMessage()), failure);
        }
    }
}
