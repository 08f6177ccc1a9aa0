package io.github.pinchmap.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.TextFiles;
import io.github.pinchmap.internal.files.AssetPaths;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The note beside a baked .j3o: what it was made from, and which files are the bake's own. A game needs none of it. */
public final class ModelRecord {
    private static final String ENDING = ".baked";

    /** Names that hold a hash of the contents, which several models' records may list. */
    private static final Pattern SHARED = Pattern.compile("[\\w-]+\\.[0-9a-f]{12}(\\.[\\w-]+)+");

    private final Path j3o;
    private final Properties entries = new Properties();

    private ModelRecord(Path j3o) {
        this.j3o = j3o;
    }

    /** The record's own file. */
    public static Path fileOf(Path j3o) {
        return j3o.resolveSibling(BakeFiles.stem(j3o) + ENDING);
    }

    /** The record of a .j3o, which is empty if there is none to read. */
    public static ModelRecord of(Path j3o) {
        ModelRecord record = new ModelRecord(j3o);
        try {
            if (Files.isRegularFile(fileOf(j3o))) {
                record.entries.load(new StringReader(TextFiles.decode(Files.readAllBytes(fileOf(j3o)))));
            }
        } catch (IOException | IllegalArgumentException damaged) {
            record.entries.clear();
        }
        return record;
    }

    /** Whether a file is one that models share, and a record beside it lists it. */
    public static boolean isSharedOutput(Path file) {
        if (!SHARED.matcher(String.valueOf(file.getFileName())).matches()) {
            return false;
        }
        Path absolute = AssetPaths.absolute(file);
        try (Stream<Path> siblings = Files.list(absolute.resolveSibling(""))) {
            return siblings.filter(sibling -> sibling.toString().endsWith(ENDING))
                    .anyMatch(record -> of(record).files().contains(absolute));
        } catch (IOException | UncheckedIOException unlisted) {
            // Then nothing is known to be rid of it.
            return true;
        }
    }

    /** The contents of the record of a bake that writes these files. */
    static byte[] contents(Path j3o, Collection<Path> files, Path source, @Nullable Path sourceRoot, Path outputRoot) {
        Path folder = Objects.requireNonNull(AssetPaths.absolute(j3o).getParent());
        StringBuilder text =
                new StringBuilder("# What a baked model was made from, and its files. Games do not need this.\n");
        text.append(line("source", AssetPaths.way(folder, source)));
        if (sourceRoot != null) {
            text.append(line("sourceRoot", AssetPaths.way(folder, sourceRoot)));
        }
        text.append(line("root", AssetPaths.way(folder, outputRoot)));
        text.append(line(
                "files",
                files.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining("/"))));
        return text.toString().getBytes(UTF_8);
    }

    private static String line(String key, String value) {
        return key + " = "
                + value.replace("\\", "\\\\")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replaceFirst("^\\s", "\\\\$0") + "\n";
    }

    /** The model that was baked. */
    public Optional<Path> source() {
        return path("source");
    }

    /** The asset root that it was read with, if one was given. */
    public Optional<Path> sourceRoot() {
        return path("sourceRoot");
    }

    /** The folder that the .j3o's paths start from. */
    public Optional<Path> root() {
        return path("root");
    }

    /** The files that the bake wrote. Only names that it could have given count. */
    public List<Path> files() {
        return Arrays.stream(entries.getProperty("files", "").split("/", -1))
                .filter(name -> name.matches(Pattern.quote(BakeFiles.stem(j3o)) + "(\\.[\\w-]+)+")
                        || SHARED.matcher(name).matches())
                .map(j3o::resolveSibling)
                .toList();
    }

    /** Refuses to write over a file that is neither from an earlier bake nor the same as what would replace it. */
    void checkReplaceable(Path file, byte[] contents) throws BadFileException {
        try {
            boolean isOurs = files().contains(file) || (file.equals(fileOf(j3o)) && source().isPresent());
            if (!isOurs
                    && Files.isRegularFile(file)
                    && Files.size(file) > 0
                    && (Files.size(file) != contents.length || !Arrays.equals(Files.readAllBytes(file), contents))) {
                throw new BadFileException(
                        file,
                        "it is not from an earlier bake, and would be lost;"
                                + " move it, choose another folder with -o, or give --force");
            }
        } catch (IOException failure) {
            throw BadFileException.reading(file, failure, "move it");
        }
    }

    private Optional<Path> path(String key) {
        try {
            return Optional.ofNullable(entries.getProperty(key))
                    .map(way -> AssetPaths.absolute(j3o).resolveSibling(way).normalize());
        } catch (InvalidPathException badName) {
            return Optional.empty();
        }
    }
}
