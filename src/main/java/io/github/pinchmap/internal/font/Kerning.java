package io.github.pinchmap.internal.font;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Finds a font's kerning by having HarfBuzz set every pair, which covers GPOS and the kern table alike. */
final class Kerning {
    /** The pairs grow with the square of this. It holds Latin, Greek and Cyrillic together. */
    private static final int MOST_CHARACTERS = 1000;

    /** Only letters of one font are kerned with each other. */
    private final Map<Face, List<Character>> letters = new HashMap<>();

    Kerning(Faces faces, String baked, Consumer<String> warnings) {
        int[] kerned = baked.chars().filter(Kerning::mayBeKerned).toArray();
        if (kerned.length > MOST_CHARACTERS) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "only its first %d letters are kerned, those before U+%04X;"
                            + " name the ones you need with --charset FILE",
                    MOST_CHARACTERS,
                    kerned[MOST_CHARACTERS]));
        }
        for (int at = 0; at < Math.min(kerned.length, MOST_CHARACTERS); at++) {
            letters.computeIfAbsent(Objects.requireNonNull(faces.with(kerned[at])), face -> new ArrayList<>())
                    .add((char) kerned[at]);
        }
    }

    /** What is added to a character's advance before each other, given its font and how that sets it alone. */
    Map<Character, Integer> after(char first, Face face, Face.Run alone) {
        Map<Character, Integer> amounts = new TreeMap<>();
        List<Character> seconds = letters.getOrDefault(face, List.of());
        if (!seconds.contains(first)) {
            return amounts;
        }
        for (char second : seconds) {
            List<Face.Placed> pair = face.set("" + first + second).glyphs();
            int amount = pair.size() == 2 ? pair.get(1).x() - pair.get(0).x() - alone.advance() : 0;
            if (amount != 0) {
                amounts.put(second, amount);
            }
        }
        return amounts;
    }

    /** Ideographs keep to their squares, marks do not advance, and right-to-left scripts need shaping. */
    private static boolean mayBeKerned(int character) {
        int type = Character.getType(character);
        byte direction = Character.getDirectionality(character);
        return !Character.isIdeographic(character)
                && Character.UnicodeScript.of(character) != Character.UnicodeScript.HANGUL
                && type != Character.NON_SPACING_MARK
                && type != Character.ENCLOSING_MARK
                && type != Character.COMBINING_SPACING_MARK
                && type != Character.PRIVATE_USE
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }
}
