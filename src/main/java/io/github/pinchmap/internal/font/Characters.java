package io.github.pinchmap.internal.font;

import io.github.pinchmap.internal.text.FontSheet;
import io.github.pinchmap.internal.text.StandIns;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which characters of a font to bake. */
public final class Characters {
    /** The printable ASCII characters. */
    public static final String ASCII = range(' ', '~');

    /** Those, Latin-1, Latin Extended-A, Romanian's letters, and typographic signs and punctuation. */
    public static final String LATIN = ASCII + range('\u00A0', '\u017F') + "ȘșȚț€™–—‘’‚“”„‹›•…\u2212\u202F";

    /** What a game writes without its standing in any translation: numbers, and the mark of a shortened line. */
    private static final String ALWAYS = range(' ', '@') + "[\\]^_`{|}~…\u00A0\u2019\u2212\u202F";

    /** Scripts whose letters join, change places or stack. */
    private static final Set<String> SHAPED = Set.of(("ARABIC SYRIAC THAANA NKO MANDAIC MONGOLIAN DEVANAGARI BENGALI"
                    + " GURMUKHI GUJARATI ORIYA TAMIL TELUGU KANNADA MALAYALAM SINHALA THAI LAO TIBETAN MYANMAR KHMER"
                    + " BALINESE JAVANESE SUNDANESE TAI_THAM CHAM")
            .split(" ", -1));

    private static final int MOST_NAMED = 40;

    private Characters() {}

    /** Those to bake that the fonts have, in order. */
    static String within(Faces faces, String text, boolean all, Consumer<String> warnings) {
        // A Mac may save an accent apart from its letter, and a game's strings may hold either form.
        Set<Integer> asked = (text + Normalizer.normalize(text, Normalizer.Form.NFC))
                .codePoints()
                .boxed()
                .collect(Collectors.toSet());
        IntStream unasked = all ? faces.all().stream().flatMapToInt(Face::characters) : IntStream.empty();
        int[] wanted = IntStream.concat(
                        asked.stream().mapToInt(Integer::intValue), IntStream.concat(ALWAYS.chars(), unasked))
                .filter(Characters::isDrawn)
                .distinct()
                .sorted()
                .toArray();
        StringBuilder had = new StringBuilder();
        List<Integer> lacking = new ArrayList<>();
        List<Integer> beyond = new ArrayList<>();
        for (int character : wanted) {
            if (!Character.isBmpCodePoint(character)) {
                beyond.add(character);
            } else if (faces.with(character) != null) {
                had.append((char) character);
            } else if (asked.contains(character)
                    && StandIns.of((char) character).chars().allMatch(other -> faces.with(other) == null)) {
                lacking.add(character);
            }
        }
        warn("the font lacks ", lacking, "; text will show a replacement, unless a --fallback has them", warnings);
        warn(
                "BitmapText draws nothing past U+FFFF, which leaves out ",
                beyond,
                "; text will show a replacement",
                warnings);
        warnOfShaping(had.toString(), asked, warnings);
        return had.toString();
    }

    static boolean mayHaveInk(int character) {
        return Character.isBmpCodePoint(character) && isDrawn(character) && !Character.isSpaceChar(character);
    }

    private static void warnOfShaping(String had, Set<Integer> asked, Consumer<String> warnings) {
        String scripts = had.chars()
                .filter(Character::isLetter)
                .mapToObj(Characters::script)
                .filter(SHAPED::contains)
                .distinct()
                .map(name ->
                        name.charAt(0) + name.substring(1).replace('_', ' ').toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        if (!scripts.isEmpty()) {
            warnings.accept("text in " + scripts + " needs shaping, which BitmapText cannot do,"
                    + " so it will be drawn wrongly; bake such text as SVG drawings");
        }
        List<Integer> marks = had.chars()
                .filter(character -> asked.contains(character)
                        && Character.getType(character) == Character.NON_SPACING_MARK
                        && !SHAPED.contains(script(character)))
                .boxed()
                .toList();
        warn("BitmapText does no shaping, so it may misplace ", marks, "; use precomposed letters (NFC)", warnings);
    }

    private static String script(int character) {
        return Character.UnicodeScript.of(character).name();
    }

    private static boolean isDrawn(int character) {
        return !Character.isBmpCodePoint(character)
                || !(StandIns.isUnseen((char) character)
                        || Character.isSurrogate((char) character)
                        || character == FontSheet.REPLACEMENT);
    }

    private static void warn(String cause, List<Integer> characters, String outcome, Consumer<String> warnings) {
        if (!characters.isEmpty()) {
            String named = characters.stream()
                    .limit(MOST_NAMED)
                    .map(character -> String.format(Locale.ROOT, "%c (U+%04X)", character, character))
                    .collect(Collectors.joining(", "));
            int more = characters.size() - MOST_NAMED;
            warnings.accept(cause + named + (more > 0 ? " and " + more + " more" : "") + outcome);
        }
    }

    private static String range(char first, char last) {
        return new String(IntStream.rangeClosed(first, last).toArray(), 0, last - first + 1);
    }
}
