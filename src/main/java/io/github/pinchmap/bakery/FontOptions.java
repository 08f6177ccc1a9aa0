package io.github.pinchmap.bakery;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.internal.font.Characters;
import io.github.pinchmap.internal.font.FontChoice;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What to bake of a font. Immutable: each {@code with} method checks its arguments and returns a changed copy. */
public final class FontOptions {
    private static final FontOptions DEFAULTS =
            new FontOptions(new Charset(Characters.LATIN, List.of(), false), FontChoice.PLAIN, 0, 0, 0);
    private static final float WIDEST_EFFECT = 0.5f;
    private static final int HEAVIEST = 1000;

    final Charset charset;
    final FontChoice choice;
    final float outline;
    final float shadowX;
    final float shadowY;

    /** The characters of a text and of some files, and perhaps all that the fonts have. */
    record Charset(String text, List<Path> files, boolean all) {}

    private FontOptions(Charset charset, FontChoice choice, float outline, float shadowX, float shadowY) {
        this.charset = charset;
        this.choice = choice;
        this.outline = outline;
        this.shadowX = shadowX;
        this.shadowY = shadowY;
    }

    /**
     * The letters of Europe's Latin alphabets and typographic punctuation, at weight 400, with no outline and no
     * shadow. Every set of characters also gets the space, the digits, ASCII's punctuation and the ellipsis.
     */
    public static FontOptions defaults() {
        return DEFAULTS;
    }

    /** The printable ASCII characters alone. */
    public FontOptions withAscii() {
        return withCharacters(Characters.ASCII);
    }

    /** Every character that the font and its fallbacks have, up to U+FFFF. */
    public FontOptions withAllCharacters() {
        return with(new Charset("", List.of(), true));
    }

    /** The characters that stand in a text. */
    public FontOptions withCharacters(String text) {
        return with(new Charset(text, List.of(), false));
    }

    /** The characters that stand in a .properties, JSON, .po or plain text file. */
    public FontOptions withCharacters(Path textFile) {
        return with(new Charset("", List.of(textFile), false));
    }

    /** The characters that these options name, and those that others name. Nothing else is taken from the others. */
    public FontOptions withCharactersAlsoOf(FontOptions others) {
        Charset more = others.charset;
        return with(new Charset(charset.text + more.text, joined(charset.files, more.files), charset.all || more.all));
    }

    /** A variable font's weight, from 1 to 1,000: 400 is regular, and 700 bold. */
    public FontOptions withWeight(float weight) {
        require(weight >= 1 && weight <= HEAVIEST, "--weight must be from 1 to " + HEAVIEST + ", such as 700");
        return withAxis(FontChoice.WEIGHT, weight);
    }

    /** A value for one of a variable font's axes, such as {@code wdth}. A font that cannot take it is refused. */
    public FontOptions withAxis(String tag, float value) {
        require(
                tag.matches("\\p{Alnum}{1,4}") && Float.isFinite(value),
                "--axis must be a tag of four letters and a number, such as wdth=75");
        Map<String, Float> axes = new TreeMap<>(choice.axes());
        axes.put(tag, value);
        return with(new FontChoice(choice.face(), axes, choice.fallbacks()));
    }

    /** A font of a collection, by its name or its number from 0. It applies to the first file that is a collection. */
    public FontOptions withFace(String numberOrName) {
        require(!numberOrName.isBlank(), "the value of --face is empty");
        return with(new FontChoice(numberOrName.strip(), choice.axes(), choice.fallbacks()));
    }

    /** One more font, which gives the characters that those before it lack, at the same em and on the same baseline. */
    public FontOptions withFallback(Path font) {
        return with(new FontChoice(choice.face(), choice.axes(), joined(choice.fallbacks(), List.of(font))));
    }

    /** An outline that reaches so far beyond each letter, from 0 to 0.5 em. */
    public FontOptions withOutline(float ems) {
        if (!(ems >= 0 && ems <= WIDEST_EFFECT)) {
            throw new IllegalArgumentException(
                    "--outline must be from 0 to " + WIDEST_EFFECT + " of an em, such as 0.05");
        }
        return new FontOptions(charset, choice, ems, shadowX, shadowY);
    }

    /** A shadow that falls so far to the right and down, each up to 0.5 em either way. */
    public FontOptions withShadow(float right, float down) {
        if (!(Math.abs(right) <= WIDEST_EFFECT && Math.abs(down) <= WIDEST_EFFECT)) {
            throw new IllegalArgumentException(
                    "--shadow must be within " + WIDEST_EFFECT + " of an em, such as 0.05,0.05");
        }
        return new FontOptions(charset, choice, outline, right, down);
    }

    /** Files are only counted, since where they lie makes no difference. */
    @Override
    public String toString() {
        return Arrays.asList(
                        charset.text,
                        charset.files.size(),
                        charset.all,
                        choice.face(),
                        choice.axes(),
                        choice.fallbacks().size(),
                        outline,
                        shadowX,
                        shadowY)
                .toString();
    }

    List<Path> files() {
        return joined(charset.files, choice.fallbacks());
    }

    private FontOptions with(Charset characters) {
        return new FontOptions(characters, choice, outline, shadowX, shadowY);
    }

    private FontOptions with(FontChoice fonts) {
        return new FontOptions(charset, fonts, outline, shadowX, shadowY);
    }

    private static List<Path> joined(List<Path> first, List<Path> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
