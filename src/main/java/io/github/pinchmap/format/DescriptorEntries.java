package io.github.pinchmap.format;

import io.github.pinchmap.internal.words.Escapes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The {@code key = value} lines of a descriptor, with no knowledge of what they mean. */
final class DescriptorEntries {
    private static final int ESCAPE_LENGTH = 6;
    private static final int LONGEST_CAUSE = 200;
    private static final char UNDECODABLE = '\uFFFD';

    private record Entry(int line, String value) {}

    private final Map<String, List<Entry>> entries = new HashMap<>();
    private int firstStrayLine;

    DescriptorEntries(byte[] bytes) {
        String[] lines = TextFiles.decode(bytes).split("\r\n|\r|\n", -1);
        for (int at = 0; at < lines.length; at++) {
            String line = trimmed(lines[at]);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            int equals = line.indexOf('=');
            if (equals > 0) {
                String key = trimmed(line.substring(0, equals)).toLowerCase(Locale.ROOT);
                entries.computeIfAbsent(key, unused -> new ArrayList<>())
                        .add(new Entry(at + 1, trimmed(line.substring(equals + 1))));
            } else if (firstStrayLine == 0) {
                firstStrayLine = at + 1;
            }
        }
    }

    /** One line, from which any value reads back unchanged. */
    static String line(String key, String value) {
        StringBuilder line = new StringBuilder(key).append(" = ");
        for (int at = 0; at < value.length(); at++) {
            char letter = value.charAt(at);
            boolean atEnd = at == 0 || at == value.length() - 1;
            if (letter == '\\' || isUnprintable(letter) || (atEnd && isSpace(letter))) {
                line.append(Escapes.of(letter));
            } else {
                line.append(letter);
            }
        }
        return line.append('\n').toString();
    }

    boolean isBlank() {
        return entries.isEmpty() && firstStrayLine == 0;
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    void checkSyntax() throws IOException {
        if (firstStrayLine > 0) {
            throw new IOException("line " + firstStrayLine + ": expected 'key = value' or a comment after '#'");
        }
    }

    /** The value of a key that must be there. The parser refuses one with an {@link IllegalArgumentException}. */
    <T> T parse(String key, Function<String, T> parser) throws IOException {
        List<Entry> given = entries.get(key);
        if (given == null) {
            throw new IOException("the key '" + key + "' is missing");
        }
        Entry first = given.get(0);
        for (Entry other : given) {
            if (!other.value().equals(first.value())) {
                throw new IOException(
                        "line " + other.line() + ": '" + key + "' has another value on line " + first.line());
            }
        }
        try {
            return parser.apply(unescaped(first.value()));
        } catch (IllegalArgumentException refusal) {
            throw new IOException("line " + first.line() + ", " + key + ": " + shown(refusal), refusal);
        }
    }

    private static String unescaped(String value) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < value.length()) {
            char letter = value.charAt(at);
            if (letter == UNDECODABLE) {
                throw new IllegalArgumentException("the text is not UTF-8 or UTF-16; save the file as UTF-8");
            }
            String escape = letter == '\\' ? value.substring(at, Math.min(value.length(), at + ESCAPE_LENGTH)) : "";
            if (letter == '\\' && escape.matches("\\\\u\\p{XDigit}{4}")) {
                text.append((char) Integer.parseInt(escape.substring(2), 16));
                at += ESCAPE_LENGTH;
            } else {
                text.append(letter);
                at++;
            }
        }
        return text.toString();
    }

    /** A cause quotes the file, which may hold anything. */
    private static String shown(IllegalArgumentException refusal) {
        String cause = Escapes.shown(String.valueOf(refusal.getMessage()));
        return cause.length() <= LONGEST_CAUSE
                ? cause
                : cause.substring(0, LONGEST_CAUSE / 2) + "..." + cause.substring(cause.length() - LONGEST_CAUSE / 2);
    }

    private static String trimmed(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** Counts what editors leave behind unseen: no-break and zero-width spaces, and DOS's end-of-file mark. */
    private static boolean isSpace(char letter) {
        return letter <= ' ' || Character.isSpaceChar(letter) || letter == '\uFEFF' || letter == '\u200B';
    }

    private static boolean isUnprintable(char letter) {
        return Character.isISOControl(letter)
                || Character.isSurrogate(letter)
                || letter == UNDECODABLE
                || letter == '\u2028'
                || letter == '\u2029';
    }
}
