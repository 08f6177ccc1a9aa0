package io.github.pinchmap.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.internal.files.AssetPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The note beside a baked .j3o: what it was made from, and which files are the bake's own. A game needs none of it. */
public final class ModelRecord implements OutputRecord {
    static final String ENDING = ".baked";

    private static final String HEADING = "# What a baked model was made from, and its files.";
    private static final String CHECKSUM = "checksum";

    /** Names that hold a hash of the contents, which several models' records may list. */
    private static final Pattern SHARED = Pattern.compile("[\\w-]+\\.[0-9a-f]{12}(\\.[\\w-]+)+");

    private final Path j3o;
    private final Notes notes;

    private ModelRecord(Path j3o) {
        this.j3o = j3o;
        notes = new Notes(fileOf(j3o));
    }

    /** The record's own file. */
    public static Path fileOf(Path j3o) {
        return j3o.resolveSibling(BakeFiles.stem(j3o) + ENDING);
    }

    /** The record of a .j3o, which is empty if there is none to read. */
    public static ModelRecord of(Path j3o) {
        return new ModelRecord(j3o);
    }

    /** Whether a file is one that models share, and a record beside it lists it. */
    public static boolean isSharedOutput(Path file) {
        return SHARED.matcher(String.valueOf(file.getFileName())).matches()
                && Leftovers.recordsIn(FileIdentity.folderOf(file)).stream()
                        .anyMatch(
                                record -> record instanceof ModelRecord && FileIdentity.isAmong(record.files(), file));
    }

    /** The contents of the record of a bake that writes these files. */
    public static byte[] contents(
            Path j3o, Collection<Path> files, Path source, @Nullable Path sourceRoot, Path outputRoot) {
        Path folder = FileIdentity.folderOf(j3o);
        StringBuilder text = new StringBuilder(HEADING + " Games do not need this.\n");
        text.append(Notes.line(Notes.SOURCE, Notes.wayToSource(j3o, source)));
        if (sourceRoot != null) {
            text.append(Notes.line("sourceRoot", AssetPaths.way(folder, sourceRoot)));
        }
        text.append(Notes.line("root", AssetPaths.way(folder, outputRoot)));
        text.append(Notes.line(
                "files",
                files.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining("/"))));
        return text.toString().getBytes(UTF_8);
    }

    /** A record with the checksum of its .j3o, by which a later run sees that a scene editor has saved over that. */
    public static byte[] sealed(byte[] record, byte[] model) {
        return Notes.with(record, CHECKSUM, Notes.checksum(model));
    }

    @Override
    public Path head() {
        return j3o;
    }

    @Override
    public Path file() {
        return fileOf(j3o);
    }

    @Override
    public boolean exists() {
        return notes.hasHeading(HEADING);
    }

    @Override
    public Optional<Path> source() {
        return exists() ? notes.source() : Optional.empty();
    }

    /** The asset root that it was read with, if one was given. */
    public Optional<Path> sourceRoot() {
        return notes.path("sourceroot");
    }

    /** The folder that the .j3o's paths start from. */
    public Optional<Path> root() {
        return notes.path("root");
    }

    /** Only names that the bake could have given count. */
    @Override
    public List<Path> files() {
        if (!exists()) {
            return List.of();
        }
        Pattern own = Pattern.compile(
                Pattern.quote(BakeFiles.stem(j3o)) + "(\\.[\\w-]+)+", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        Stream<Path> listed = Arrays.stream(notes.get("files").orElse("").split("/", -1))
                .filter(name ->
                        own.matcher(name).matches() || SHARED.matcher(name).matches())
                .map(j3o::resolveSibling);
        return Stream.concat(Stream.of(file()), listed).toList();
    }

    @Override
    public List<Path> needs() {
        return files();
    }

    @Override
    public List<Path> strays() {
        return List.of();
    }

    @Override
    public List<Path> extras() {
        return Stream.of(sibling(COMPARISON)).filter(PngMarks::isRendering).toList();
    }

    @Override
    public boolean isEdited(Path file) {
        return file.equals(j3o)
                && notes.get(CHECKSUM).isPresent()
                && Files.exists(j3o)
                && !notes.hasChecksumOf(CHECKSUM, j3o);
    }
}
