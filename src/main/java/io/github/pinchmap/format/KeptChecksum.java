package io.github.pinchmap.format;

import io.github.pinchmap.internal.method.MethodDescription;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/** A descriptor's record of the texture that it keeps. A pinchmap that was fitted to other pixels draws false edges. */
public final class KeptChecksum {
    /** The key for the file that the pinchmap was fitted to. */
    public static final String SIGNAL = "signal.checksum";

    private KeptChecksum() {}

    /** A descriptor's text with the checksums of some files, each under its key. */
    public static String added(String descriptor, Map<String, byte[]> files) {
        // The wrap stays last, so that a file cut short is still refused.
        int last = descriptor.lastIndexOf('\n', descriptor.length() - 2) + 1;
        StringBuilder text = new StringBuilder(descriptor.substring(0, last));
        files.forEach((key, contents) -> {
            CRC32 sum = new CRC32();
            sum.update(contents);
            text.append(DescriptorEntries.line(key, text(sum)));
        });
        return text + descriptor.substring(last);
    }

    /** Whether a file has the checksum under a descriptor's key, if there is such a key. */
    public static Optional<Boolean> matches(byte[] descriptor, String key, InputStream file) throws IOException {
        DescriptorEntries entries = new DescriptorEntries(descriptor);
        if (!entries.has(key)) {
            return Optional.empty();
        }
        CRC32 sum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        for (int count = file.read(buffer); count >= 0; count = file.read(buffer)) {
            sum.update(buffer, 0, count);
        }
        return Optional.of(entries.parse(key, text(sum)::equalsIgnoreCase));
    }

    /** Whether a descriptor's pinchmap was fitted to a file other than this one. */
    public static boolean differs(byte[] descriptor, InputStream texture) throws IOException {
        return !matches(descriptor, SIGNAL, texture).orElse(true);
    }

    /** What to say of a texture that differs. */
    public static String warning(String texture) {
        return texture + " has changed since it was sharpened, so its edges may be drawn wrongly; sharpen it again";
    }

    /** That warning, if a descriptor on disk calls for it. */
    public static Optional<String> warning(Path descriptor) throws BadFileException {
        Descriptor described = BakeFiles.describe(descriptor);
        Descriptor.ImageFile signal = described.files().get(Layer.SIGNAL);
        if (signal == null || !MethodDescription.of(described.layout().method()).isKept(Layer.SIGNAL)) {
            return Optional.empty();
        }
        Path texture = descriptor.resolveSibling(signal.name());
        try (InputStream stream = Files.newInputStream(texture)) {
            return differs(Files.readAllBytes(descriptor), stream)
                    ? Optional.of(warning(signal.name()))
                    : Optional.empty();
        } catch (IOException failure) {
            throw BadFileException.reading(texture, failure, "sharpen it again");
        }
    }

    private static String text(CRC32 sum) {
        return String.format(Locale.ROOT, "%08x", sum.getValue());
    }
}
