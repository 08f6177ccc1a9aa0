package io.github.pinchmap.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.pinchmap.format.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The formats that can be read, told apart by their first bytes. */
public enum FileType {
    PNG("\u0089PNG"),
    JPEG("\u00FF\u00D8\u00FF"),
    GIF("GIF8[79]a"),
    BMP("BM.{13}\0\0\0"),
    TIFF("II[*+]\0|MM\0[*+]"),
    WEBP("RIFF....WEBP"),
    PSD("8BPS"),
    /** This is gzip's mark; plain SVG is told by its text. */
    SVG("\u001F\u008B"),
    /** TGA has no mark, so this is what its header may hold: palette flag, image type, and at byte 16 the depth. */
    TGA(".[\\x00\\x01][\\x01-\\x03\\x09-\\x0B].{13}[\\x08\\x0F\\x10\\x18\\x20]");

    private static final int HEAD = 4096;

    private record Foreign(String start, String name) {}

    private static final List<Foreign> FOREIGN = List.of(
            new Foreign("%PDF", "a PDF or Illustrator file"),
            new Foreign("%!PS|\u00C5\u00D0\u00D3\u00C6", "a PostScript file"),
            new Foreign("DDS ", "a DDS texture"),
            new Foreign("\u00ABKTX", "a KTX texture"),
            new Foreign("v/1\u0001|#\\?RADIANCE", "a high-dynamic-range picture"),
            new Foreign("....ftyp", "an AVIF, HEIC or video file"),
            new Foreign("gimp xcf", "a GIMP file"),
            new Foreign("PK\u0003\u0004", "a zip archive or an editor's own file"));

    private final String start;

    FileType(String start) {
        this.start = start;
    }

    /** The format of a file, or an exception that says what it holds instead. */
    public static FileType of(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not an ordinary file; name a picture file");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return of(stream.readNBytes(HEAD));
        }
    }

    /** The same, for contents in memory. */
    public static FileType of(byte[] contents) throws IOException {
        return of(contents, "export it as PNG or SVG", "use PNG, SVG, JPEG, TGA, TIFF, BMP, GIF, WebP or PSD");
    }

    /** The same, with the remedies for a format that cannot be read and for one that is not known. */
    static FileType of(byte[] contents, String ifForeign, String ifUnknown) throws IOException {
        if (contents.length == 0) {
            throw new IOException("the file is empty");
        }
        byte[] head = Arrays.copyOf(contents, Math.min(contents.length, HEAD));
        String letters = new String(head, ISO_8859_1);
        for (FileType type : values()) {
            if (startsWith(letters, type.start)) {
                return type;
            }
        }
        if (TextFiles.decode(head).stripLeading().startsWith("<")) {
            return SVG;
        }
        GitLfs.check(head, "picture");
        for (Foreign foreign : FOREIGN) {
            if (startsWith(letters, foreign.start())) {
                throw new IOException("it is " + foreign.name() + ", which cannot be read; " + ifForeign);
            }
        }
        throw new IOException("it is not a picture in a known format; " + ifUnknown);
    }

    private static boolean startsWith(String letters, String pattern) {
        return Pattern.compile(pattern, Pattern.DOTALL).matcher(letters).lookingAt();
    }
}
