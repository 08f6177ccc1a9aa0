package io.github.pinchmap.internal.font;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Finds a font's kerning by having the JDK set every pair, which covers GPOS and the kern table alike. */
final class Kerning {
    /** The pairs grow with the square of this. It holds Latin, Greek and Cyrillic together. */
    private static final int MOST_CHARACTERS = 1000;

    /** The JDK's arithmetic leaves this much of a unit in a pair that has no kerning. */
    private static final double NOISE = 1.5;

    /** A longer run would put its last glyphs where a float is coarser than a unit. */
    private static final int PAIRS_A_RUN = 32;

    private final Font font;
    private final FontRenderContext context;
    private final double scale;
    private final String characters;

    /** The scale turns the font's pixels into units. */
    Kerning(Font font, FontRenderContext context, double scale, String baked, Consumer<String> warnings) {
        this.font = font.deriveFont(Map.of(TextAttribute.KERNING, TextAttribute.KERNING_ON));
        this.context = context;
        this.scale = scale;
        int[] kerned = baked.chars().filter(Kerning::mayBeKerned).toArray();
        if (kerned.length > MOST_CHARACTERS) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "only its first %d letters are kerned, those before U+%04X;"
                            + " name the ones you need with --charset FILE",
                    MOST_CHARACTERS,
                    kerned[MOST_CHARACTERS]));
        }
        characters = new String(kerned, 0, Math.min(kerned.length, MOST_CHARACTERS));
    }

    /** What is added to a character's advance before each other. */
    Map<Character, Integer> after(char first, double advance) {
        Map<Character, Integer> amounts = new TreeMap<>();
        for (int from = 0; from < characters.length() && characters.indexOf(first) >= 0; from += PAIRS_A_RUN) {
            addRun(
                    first,
                    advance,
                    characters.substring(from, Math.min(characters.length(), from + PAIRS_A_RUN)),
                    amounts);
        }
        return amounts;
    }

    private void addRun(char first, double advance, String seconds, Map<Character, Integer> amounts) {
        char[] text = new char[2 * seconds.length()];
        for (int at = 0; at < text.length; at++) {
            text[at] = at % 2 == 0 ? first : seconds.charAt(at / 2);
        }
        GlyphVector set = font.layoutGlyphVector(context, text, 0, text.length, Font.LAYOUT_LEFT_TO_RIGHT);
        GlyphVector plain = font.createGlyphVector(context, text);
        // A pair that the font replaces with other glyphs has no kerning that BitmapText could use.
        if (!Arrays.equals(set.getGlyphCodes(0, set.getNumGlyphs(), null), plain.getGlyphCodes(0, text.length, null))) {
            if (seconds.length() > 1) {
                addRun(first, advance, seconds.substring(0, seconds.length() / 2), amounts);
                addRun(first, advance, seconds.substring(seconds.length() / 2), amounts);
            }
            return;
        }
        float[] places = set.getGlyphPositions(0, text.length, null);
        for (int pair = 0; pair < seconds.length(); pair++) {
            double amount = scale * (places[4 * pair + 2] - places[4 * pair]) - advance;
            if (Math.abs(amount) > NOISE) {
                amounts.put(seconds.charAt(pair), (int) Math.round(amount));
            }
        }
    }

    /** Ideographs keep to their squares, marks do not advance, and right-to-left scripts need shaping. */
    private static boolean mayBeKerned(int character) {
        int type = Character.getType(character);
        byte direction = Character.getDirectionality(character);
        return !Character.isIdeographic(character)
                && Character.UnicodeScript.of(character) != Character.UnicodeScript.HANGUL
                && type != Character.NON_SPACING_MARK
                && type != Character.ENCLOSING_MARK
                && type != Character.FORMAT
                && type != Character.PRIVATE_USE
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }
}
