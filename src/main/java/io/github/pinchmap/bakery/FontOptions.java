package io.github.pinchmap.bakery;

import io.github.pinchmap.internal.font.Characters;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What to bake of a font. Immutable: each {@code with} method checks its arguments and returns a changed copy. */
public final class FontOptions {
    private static final FontOptions DEFAULTS = new FontOptions(Characters.LATIN, null, 0, 0, 0);
    private static final float WIDEST_EFFECT = 0.5f;

    /** Null for those of the file, or with no file for all. */
    final @Nullable String characters;

    final @Nullable Path file;
    final float outline;
    final float shadowX;
    final float shadowY;

    private FontOptions(@Nullable String characters, @Nullable Path file, float outline, float shadowX, float shadowY) {
        this.characters = characters;
        this.file = file;
        this.outline = outline;
        this.shadowX = shadowX;
        this.shadowY = shadowY;
    }

    /** Latin-1, Latin Extended-A, the euro sign and typographic punctuation, with no outline and no shadow. */
    public static FontOptions defaults() {
        return DEFAULTS;
    }

    /** The printable ASCII characters alone. */
    public FontOptions withAscii() {
        return withCharacters(Characters.ASCII);
    }

    /** Every character that the font has, up to U+FFFF. */
    public FontOptions withAllCharacters() {
        return new FontOptions(null, null, outline, shadowX, shadowY);
    }

    /** The characters that stand in a text, and the space. */
    public FontOptions withCharacters(String text) {
        return new FontOptions(text, null, outline, shadowX, shadowY);
    }

    /** The characters that stand in a text file, and the space. */
    public FontOptions withCharacters(Path textFile) {
        return new FontOptions(null, textFile, outline, shadowX, shadowY);
    }

    /** An outline that reaches so far beyond each letter, from 0 to 0.5 em. */
    public FontOptions withOutline(float ems) {
        if (!(ems >= 0 && ems <= WIDEST_EFFECT)) {
            throw new IllegalArgumentException(
                    "--outline must be from 0 to " + WIDEST_EFFECT + " of an em, such as 0.05");
        }
        return new FontOptions(characters, file, ems, shadowX, shadowY);
    }

    /** A shadow that falls so far to the right and down, each up to 0.5 em either way. */
    public FontOptions withShadow(float right, float down) {
        if (!(Math.abs(right) <= WIDEST_EFFECT && Math.abs(down) <= WIDEST_EFFECT)) {
            throw new IllegalArgumentException(
                    "--shadow must be within " + WIDEST_EFFECT + " of an em, such as 0.05,0.05");
        }
        return new FontOptions(characters, file, outline, right, down);
    }

    @Override
    public String toString() {
        return Arrays.asList(characters, file != null, outline, shadowX, shadowY)
                .toString();
    }
}
