package io.github.pinchmap.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.TextFiles;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.internal.files.AssetPaths;
import io.github.pinchmap.internal.words.Escapes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** The {@code key = value} lines of a descriptor or a model's record, as far as they can be read in a damaged one. */
public final class Notes {
    static final String SOURCE = "source";

    private static final int LONGEST = 1 << 20;
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))");

    private final Path file;
    private final String text;
    private final Map<String, String> entries = new HashMap<>();

    Notes(Path file) {
        this(file, start(file, LONGEST));
    }

    Notes(Path file, String text) {
        this.file = file;
        this.text = text;
        text.lines()
                .map(line -> line.split("=", 2))
                .filter(parts -> parts.length == 2)
                .forEach(
                        parts -> entries.put(trimmed(parts[0]).toLowerCase(Locale.ROOT), unescaped(trimmed(parts[1]))));
    }

    /** The text at the start of a file; empty if there is none to read. */
    static String start(Path file, int bytes) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return TextFiles.decode(stream.readNBytes(bytes));
        } catch (IOException unreadable) {
            return "";
        }
    }

    private static String trimmed(String text) {
        return text.replaceAll("^\\h+|(?<!\\h)\\h+$", "");
    }

    /** The shorter escapes are those of 0.2.0's model records. */
    private static String unescaped(String value) {
        return ESCAPE.matcher(value)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) != null
                                ? String.valueOf((char) Integer.parseInt(escape.group(1), 16))
                                : escape.group(2).replace('n', '\n').replace('r', '\r')));
    }

    /** Whether the file has this first line, or was cut short in it. */
    boolean hasHeading(String heading) {
        return text.contains(heading) || (!text.isEmpty() && heading.startsWith(text));
    }

    Optional<String> get(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    /** The path under a key, which leads from this file's folder. */
    Optional<Path> path(String key) {
        try {
            return get(key).map(
                            way -> AssetPaths.absolute(file).resolveSibling(way).normalize());
        } catch (InvalidPathException badName) {
            return Optional.empty();
        }
    }

    /** The source, wherever links may have put this file. */
    Optional<Path> source() {
        return path(SOURCE).map(plain -> {
            String way = get(SOURCE).orElseThrow();
            Path real =
                    FileIdentity.real(FileIdentity.folderOf(file)).resolve(way).normalize();
            return Stream.of(
                            real,
                            plain,
                            FileIdentity.real(file).resolveSibling(way).normalize())
                    .filter(candidate -> !FileIdentity.isGone(candidate))
                    .findFirst()
                    .orElse(real);
        });
    }

    /** The way from a file to its source: as they were spelled, unless a linked folder makes that lead elsewhere. */
    static String wayToSource(Path file, Path source) {
        Path folder = FileIdentity.folderOf(file);
        String way = AssetPaths.way(folder, source);
        Path real = FileIdentity.real(folder);
        return FileIdentity.isSame(real.resolve(way).normalize(), source)
                ? way
                : AssetPaths.way(
                        real, FileIdentity.real(FileIdentity.folderOf(source)).resolve(source.getFileName()));
    }

    /** One line, from which any value reads back unchanged. */
    static String line(String key, String value) {
        String escaped = Pattern.compile("^ | $|[^ -\\[\\]-~]")
                .matcher(value)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().chars().mapToObj(Escapes::of).collect(Collectors.joining())));
        return key + " = " + escaped + "\n";
    }

    /** A file's text with this entry as its second line, in place of any that had the key. */
    public static byte[] with(byte[] contents, String key, String value) {
        String text = TextFiles.decode(contents).replaceAll("(?m)^" + Pattern.quote(key) + " = .*\\R", "");
        int second = text.indexOf('\n') + 1;
        return (text.substring(0, second) + line(key, value) + text.substring(second)).getBytes(UTF_8);
    }

    /** Changes one entry of a file on disk. */
    public static void put(Path file, String key, String value) throws BadFileException {
        try {
            WholeFiles.write(Map.of(file, with(Files.readAllBytes(file), key, value)));
        } catch (IOException failure) {
            throw BadFileException.writing(file, failure);
        }
    }

    /** The CRC-32, in hexadecimal. */
    static String checksum(byte[] contents) {
        CRC32 sum = new CRC32();
        sum.update(contents);
        return String.format(Locale.ROOT, "%08x", sum.getValue());
    }

    /** Whether a key holds the checksum of a file. */
    boolean hasChecksumOf(String key, Path other) {
        if (get(key).isEmpty() || !Files.isRegularFile(other)) {
            return false;
        }
        try (CheckedInputStream stream = new CheckedInputStream(Files.newInputStream(other), new CRC32())) {
            stream.transferTo(OutputStream.nullOutputStream());
            return Long.parseLong(get(key).orElseThrow(), 16)
                    == stream.getChecksum().getValue();
        } catch (IOException | NumberFormatException unknown) {
            return false;
        }
    }
}
