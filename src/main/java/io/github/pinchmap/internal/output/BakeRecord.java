package io.github.pinchmap.internal.output;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.TextFiles;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.text.FontSheet;
import io.github.pinchmap.internal.words.Escapes;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What a descriptor tells of the files of a picture, a drawing, a font or a sharpened texture. */
public final class BakeRecord implements OutputRecord {
    private static final String HEADING = "# A baked texture for Pinchmap.";
    private static final String MATERIAL_CHECKSUM = "material.checksum";
    private static final int SHEET_START = 1 << 16;

    private final Path descriptor;
    private final Notes notes;

    private BakeRecord(Path descriptor, Notes notes) {
        this.descriptor = descriptor;
        this.notes = notes;
    }

    /** The record in a descriptor, which is empty if there is none to read. */
    public static BakeRecord of(Path descriptor) {
        return new BakeRecord(descriptor, new Notes(descriptor));
    }

    @Override
    public Path head() {
        return descriptor;
    }

    @Override
    public Path file() {
        return descriptor;
    }

    @Override
    public boolean exists() {
        return notes.hasHeading(HEADING);
    }

    @Override
    public Optional<Path> source() {
        return exists() ? notes.source() : Optional.empty();
    }

    /** Whether the descriptor names this method. */
    public boolean isOf(Method method) {
        return notes.get("method").filter(Keys.of(method)::equalsIgnoreCase).isPresent();
    }

    /** Whether it has the images of a font's page. */
    public boolean couldBePage() {
        return images().containsKey(Layer.VECTOR);
    }

    /** Whether a baked font's .fnt lies beside it. */
    public boolean isFont() {
        return isSheet(sheetStart());
    }

    /** Refuses to write over a game's bitmap version of a font, which is likely to have the same name. */
    public void checkNoBitmapFont(Collection<Path> written) throws BadFileException {
        Path sheet = sibling(FontSheet.EXTENSION);
        String text = sheetStart();
        if (written.contains(sheet)
                && !text.isEmpty()
                && !isSheet(text)
                && !text.contains("." + Descriptor.EXTENSION)) {
            throw new BadFileException(sheet, "it is a bitmap font, not an earlier bake; move it, or save elsewhere");
        }
    }

    @Override
    public List<Path> files() {
        List<Path> files = new ArrayList<>();
        if (exists()) {
            files.add(descriptor);
            images().forEach((layer, image) -> {
                if (isOwn(layer, image)) {
                    files.add(image);
                }
            });
        }
        String sheet = sheetStart();
        if (isSheet(sheet)) {
            files.add(sibling(FontSheet.EXTENSION));
            pages(sheet).forEach(page -> files.addAll(page.exists() ? page.files() : List.of(page.descriptor)));
        }
        return files;
    }

    @Override
    public List<Path> needs() {
        return List.copyOf(images().values());
    }

    @Override
    public List<Path> strays() {
        List<Path> named = needs();
        return Arrays.stream(Layer.values())
                .map(this::ownName)
                .filter(image -> PngMarks.isBaked(image) && !FileIdentity.isAmong(named, image))
                .toList();
    }

    @Override
    public List<Path> extras() {
        return Stream.concat(Stream.of(sibling(COMPARISON)).filter(PngMarks::isRendering), ownMaterial().stream())
                .toList();
    }

    @Override
    public boolean isEdited(Path file) {
        return file.equals(sibling(Materials.ENDING))
                && Materials.hasOurName(file)
                && ownMaterial().isEmpty();
    }

    /** The textures that it keeps as they are: the user's own, and copies of them. */
    public List<Path> kept() {
        return images().entrySet().stream()
                .filter(image -> isKept(image.getKey()))
                .filter(image ->
                        !isOwn(image.getKey(), image.getValue()) || !hasOwnName(image.getKey(), image.getValue()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Those of them that were copied here, and have not changed since. */
    public List<Path> copies() {
        List<Path> files = files();
        return kept().stream().filter(files::contains).toList();
    }

    /** Whether it was copied or renamed by hand: its images then have another bake's name. */
    boolean isBorrowed() {
        return images().entrySet().stream()
                .anyMatch(image -> !isKept(image.getKey()) && !hasOwnName(image.getKey(), image.getValue()));
    }

    /** The files of the bake that follows this one, with all that the next run must know added to their descriptor. */
    public Map<Path, byte[]> signed(Map<Path, byte[]> files, Path source) {
        byte[] text = Objects.requireNonNull(files.get(descriptor));
        BakeRecord next = new BakeRecord(descriptor, new Notes(descriptor, TextFiles.decode(text)));
        for (Map.Entry<Layer, Path> image : next.images().entrySet()) {
            Optional<String> sum =
                    next.isKept(image.getKey()) ? checksumIfOwn(image.getValue(), files, source) : Optional.empty();
            text = sum.isPresent() ? Notes.with(text, copyKey(image.getKey()), sum.get()) : text;
        }
        Optional<String> material = Optional.ofNullable(files.get(sibling(Materials.ENDING)))
                .map(contents -> Materials.checksum(TextFiles.decode(contents)))
                .or(() -> notes.get(MATERIAL_CHECKSUM).filter(sum -> Files.exists(sibling(Materials.ENDING))));
        text = material.isPresent() ? Notes.with(text, MATERIAL_CHECKSUM, material.get()) : text;

        // The .fnt goes first, since it alone tells whose the pages are if the run is killed.
        Map<Path, byte[]> signed = new LinkedHashMap<>();
        Path sheet = sibling(FontSheet.EXTENSION);
        Optional.ofNullable(files.get(sheet)).ifPresent(contents -> signed.put(sheet, contents));
        signed.putAll(files);
        signed.put(descriptor, Notes.with(text, Notes.SOURCE, Notes.wayToSource(descriptor, source)));
        return signed;
    }

    /** An equal file that was there before may be the user's own, and a copy that is taken as the source becomes so. */
    private Optional<String> checksumIfOwn(Path texture, Map<Path, byte[]> files, Path source) {
        if (files.containsKey(texture)) {
            return Optional.of(Notes.checksum(files.get(texture)));
        }
        return images().entrySet().stream()
                .filter(earlier -> earlier.getValue().equals(texture) && !FileIdentity.isSame(texture, source))
                .map(earlier -> copyKey(earlier.getKey()))
                .filter(key -> notes.hasChecksumOf(key, texture))
                .findFirst()
                .flatMap(notes::get);
    }

    private Optional<Path> ownMaterial() {
        Path file = sibling(Materials.ENDING);
        return Materials.isAsWritten(file, notes.get(MATERIAL_CHECKSUM)) ? Optional.of(file) : Optional.empty();
    }

    private Map<Layer, Path> images() {
        Map<Layer, Path> images = new EnumMap<>(Layer.class);
        for (Layer layer : Layer.values()) {
            notes.get(Keys.of(layer))
                    .filter(name -> !name.matches("(?s)\\.*|.*[/\\\\].*"))
                    .flatMap(this::beside)
                    .ifPresent(image -> images.put(layer, image));
        }
        return images;
    }

    private Optional<Path> beside(String name) {
        try {
            return Optional.of(descriptor.resolveSibling(name));
        } catch (InvalidPathException forbidden) {
            return Optional.empty();
        }
    }

    /** A descriptor that was edited may share another bake's images, and a kept texture may have any name. */
    private boolean isOwn(Layer layer, Path image) {
        if (!hasOwnName(layer, image)) {
            return notes.hasChecksumOf(copyKey(layer), image);
        }
        return !isKept(layer)
                || notes.hasChecksumOf(copyKey(layer), image)
                || (layer == Layer.SIGNAL && notes.get(copyKey(layer)).isPresent())
                || (notes.get(Notes.SOURCE).isEmpty() && PngMarks.isBaked(image));
    }

    private boolean isKept(Layer layer) {
        return Arrays.stream(Method.values())
                .anyMatch(method -> isOf(method) && MethodDescription.of(method).isKept(layer));
    }

    private boolean hasOwnName(Layer layer, Path image) {
        return FileIdentity.isAmong(List.of(ownName(layer)), image);
    }

    private Path ownName(Layer layer) {
        return sibling(Keys.of(layer) + ".png");
    }

    private static String copyKey(Layer layer) {
        return Keys.of(layer) + ".copy";
    }

    private String sheetStart() {
        return Notes.start(sibling(FontSheet.EXTENSION), SHEET_START);
    }

    /** One that is cut short before its pages has only its first line to go by. */
    private boolean isSheet(String text) {
        String firstPage = Escapes.quoted(String.valueOf(descriptor.getFileName()));
        return text.contains("\npage ")
                ? text.toLowerCase(Locale.ROOT).contains(firstPage.toLowerCase(Locale.ROOT))
                : text.contains("Pinchmaps.loadFont");
    }

    /** The pages after the first, and the spare ones that 0.2.0 left after them. */
    private List<BakeRecord> pages(String sheet) {
        long listed = sheet.lines().filter(line -> line.startsWith("page ")).count();
        List<BakeRecord> pages = new ArrayList<>();
        for (int number = 2; ; number++) {
            BakeRecord page = of(sibling("page" + number + "." + Descriptor.EXTENSION));
            boolean isPage = page.exists() && page.source().isEmpty();
            if (number > listed && !(isPage && page.couldBePage())) {
                return pages;
            }
            if (isPage || FileIdentity.isGone(page.descriptor)) {
                pages.add(page);
            }
        }
    }
}
