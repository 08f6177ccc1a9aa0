package io.github.pinchmap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.TextFiles;
import io.github.pinchmap.internal.output.Notes;
import io.github.pinchmap.source.Pictures;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** A hash of all that a bake is made from, kept in its descriptor. Unlike file times, it survives a checkout. */
final class Fingerprint {
    private static final String KEY = "fingerprint";

    private final String hash;

    static Fingerprint of(Path source, List<Path> helpers, String options) throws BadFileException {
        List<Path> files = new ArrayList<>(List.of(source));
        files.addAll(helpers);
        for (Path file : List.copyOf(files)) {
            files.addAll(Pictures.linkedFiles(file));
        }
        return new Fingerprint(files, options);
    }

    /** The files are all that a model's loaders read. */
    static Fingerprint ofModel(List<Path> files, String options) throws BadFileException {
        return new Fingerprint(files, options);
    }

    private Fingerprint(List<Path> files, String options) throws BadFileException {
        MessageDigest digest = sha256();
        digest.update((Main.version() + " " + options).getBytes(UTF_8));
        for (Path file : files) {
            try (InputStream stream = new DigestInputStream(Files.newInputStream(file), digest)) {
                long length = stream.transferTo(OutputStream.nullOutputStream());
                digest.update((" " + length + " ").getBytes(UTF_8));
            } catch (IOException failure) {
                throw BadFileException.reading(file, failure, "check the file");
            }
        }
        hash = HexFormat.of().formatHex(digest.digest(), 0, 16);
    }

    /** Whether a descriptor or a model's record has this fingerprint. */
    boolean isIn(Path file) {
        try {
            return TextFiles.decode(Files.readAllBytes(file)).lines().anyMatch((KEY + " = " + hash)::equals);
        } catch (IOException absent) {
            return false;
        }
    }

    /** Adds the fingerprint to a model's record. */
    void stamp(Path record) throws BadFileException {
        Notes.put(record, KEY, hash);
    }

    /** A descriptor's text with the fingerprint as its second line. Readers ignore the key. */
    byte[] stamped(byte[] descriptor) {
        return Notes.with(descriptor, KEY, hash);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("every JVM has SHA-256", impossible);
        }
    }
}
