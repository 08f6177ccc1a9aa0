package io.github.pinchmap.cli;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.bakery.FontOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code bake} that only a font takes. A null field is an option that was not given. */
final class FontFlags {
    private static final String NUMBER = "\\s*-?" + OptionWords.DECIMAL + "\\s*";

    @Option(
            names = "--charset",
            paramLabel = "NAME|FILE",
            order = 23,
            description = "Fonts: ascii, latin (default), all, or a .properties, JSON, .po or text file of the"
                    + " characters to bake. Repeat it for each.")
    List<String> charsets = new ArrayList<>();

    @Option(
            names = "--fallback",
            paramLabel = "FONT",
            order = 24,
            description = "Fonts: another font, for the characters that those before it lack. Repeat it for each.")
    List<Path> fallbacks = new ArrayList<>();

    @Option(
            names = "--weight",
            paramLabel = "N",
            order = 25,
            description = "Fonts: a variable font's weight, such as 700 for bold. Default: 400.")
    @Nullable
    Float weight;

    @Option(
            names = "--axis",
            paramLabel = "TAG=VALUE",
            order = 26,
            description = "Fonts: another axis of a variable font, such as wdth=75. Repeat it for each.")
    List<String> axes = new ArrayList<>();

    @Option(
            names = "--face",
            paramLabel = "INDEX|NAME",
            order = 27,
            description = "Fonts: which font of a collection. Default: 0, the first.")
    @Nullable
    String face;

    @Option(
            names = "--outline",
            paramLabel = "W",
            order = 28,
            description = "Fonts: an outline of this width in ems, such as 0.05.")
    @Nullable
    Float outline;

    @Option(
            names = "--shadow",
            paramLabel = "X,Y",
            order = 29,
            description = "Fonts: a shadow that falls so far right and down in ems, such as 0.05,0.05.")
    @Nullable
    String shadow;

    boolean areGiven() {
        return Stream.of(weight, face, outline, shadow).anyMatch(Objects::nonNull)
                || !(charsets.isEmpty() && fallbacks.isEmpty() && axes.isEmpty());
    }

    /** Throws {@link IllegalArgumentException} for a value that cannot be read. */
    FontOptions options() {
        FontOptions font = charsets.stream()
                .map(FontFlags::charset)
                .reduce(FontOptions::withCharactersAlsoOf)
                .orElse(FontOptions.defaults());
        for (Path fallback : fallbacks) {
            font = font.withFallback(fallback);
        }
        for (String axis : axes) {
            require(axis.matches("\\w+=" + NUMBER), "--axis: '" + axis + "' is not a tag and a number such as wdth=75");
            require(weight == null || !axis.startsWith("wght="), "give --weight or --axis wght, not both");
            String[] parts = axis.split("=", -1);
            font = font.withAxis(parts[0], Float.parseFloat(parts[1]));
        }
        font = weight == null ? font : font.withWeight(weight);
        font = face == null ? font : font.withFace(face);
        font = outline == null ? font : font.withOutline(outline);
        if (shadow == null) {
            return font;
        }
        require(
                shadow.matches(NUMBER + "," + NUMBER),
                "--shadow: '" + shadow + "' is not two numbers such as 0.05,0.05");
        String[] offsets = shadow.split(",", -1);
        return font.withShadow(Float.parseFloat(offsets[0]), Float.parseFloat(offsets[1]));
    }

    private static FontOptions charset(String word) {
        require(!word.isEmpty(), "the value of --charset is empty");
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "ascii" -> FontOptions.defaults().withAscii();
            case "latin" -> FontOptions.defaults();
            case "all" -> FontOptions.defaults().withAllCharacters();
            default -> FontOptions.defaults().withCharacters(Path.of(word));
        };
    }
}
