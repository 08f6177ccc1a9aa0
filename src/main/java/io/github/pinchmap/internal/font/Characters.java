package io.github.pinchmap.internal.font;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.TextFiles;
import io.github.pinchmap.internal.files.Limits;
import java.awt.Font;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which characters of a font to bake. */
public final class Characters {
    /** The printable ASCII characters. */
    public static final String ASCII = range(' ', '~');

    /** Those, Latin-1, Latin Extended-A, the euro sign, and typographic dashes, quotes, bullet and ellipsis. */
    public static final String LATIN = ASCII + range('\u00A0', '\u017F') + "€–—‘’‚“”„‹›•…";

    private static final int MOST_NAMED = 40;

    private Characters() {}

    /** The characters of a text file, in UTF-8 or with a byte-order mark. */
    public static String read(Path file) throws BadFileException {
        try {
            Limits.checkFile(Files.size(file));
            String text = TextFiles.decode(Files.readAllBytes(file));
            if (text.contains("\uFFFD")) {
                throw new IOException("it is not UTF-8 or UTF-16 text");
            }
            // A Mac may save an accent apart from its letter, and a game's strings may hold either form.
            return text + Normalizer.normalize(text, Normalizer.Form.NFC);
        } catch (NoSuchFileException absent) {
            throw new BadFileException(file, "there is no such charset; use ascii, latin, all or a text file", absent);
        } catch (IOException failure) {
            throw BadFileException.reading(file, failure, "save it as UTF-8");
        }
    }

    /** Those that the font has, in order and with a space; or with none asked for, all of them. */
    static String within(Font font, @Nullable String asked, Consumer<String> warnings) {
        int[] wanted = (asked == null ? IntStream.rangeClosed(' ', Character.MAX_VALUE) : (asked + " ").codePoints())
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
            } else if (font.canDisplay(character)) {
                had.append((char) character);
            } else if (asked != null) {
                lacking.add(character);
            }
        }
        warn("the font lacks ", lacking, warnings);
        warn("BitmapText draws nothing past U+FFFF, which leaves out ", beyond, warnings);
        return had.toString();
    }

    private static boolean isDrawn(int character) {
        int type = Character.getType(character);
        return type != Character.CONTROL
                && type != Character.SURROGATE
                && character != '\uFEFF'
                && character != '\uFFFF';
    }

    private static void warn(String cause, List<Integer> characters, Consumer<String> warnings) {
        if (!characters.isEmpty()) {
            String named = characters.stream()
                    .limit(MOST_NAMED)
                    .map(character -> String.format(Locale.ROOT, "%c (U+%04X)", character, character))
                    .collect(Collectors.joining(", "));
            int more = characters.size() - MOST_NAMED;
            warnings.accept(cause + named + (more > 0 ? " and " + more + " more" : "") + "; text will skip them");
        }
    }

    private static String range(char first, char last) {
        return new String(IntStream.rangeClosed(first, last).toArray(), 0, last - first + 1);
    }
}
