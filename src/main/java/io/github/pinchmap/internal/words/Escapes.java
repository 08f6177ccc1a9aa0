package io.github.pinchmap.internal.words;

import java.util.Locale;

/** Keeps text from files and their names from being read as anything but text. */
public final class Escapes {
    private static final String UNPRINTABLE = "[\\p{Cc}\\p{Zl}\\p{Zp}]";

    private Escapes() {}

    /** In quotation marks and pure ASCII, as JSON and a .fnt take it whatever their encoding. */
    public static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.chars().forEach(letter -> {
            boolean plain = letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\';
            quoted.append(plain ? String.valueOf((char) letter) : of(letter));
        });
        return quoted.append('"').toString();
    }

    /** A backslash, a u and four hexadecimal digits. */
    public static String of(int letter) {
        return String.format(Locale.ROOT, "\\u%04x", letter);
    }

    /** With a question mark for each line break and control character, to be quoted in a message. */
    public static String shown(String text) {
        return text.replaceAll(UNPRINTABLE, "?");
    }

    /** With a space for each run of them, to be printed. */
    public static String oneLine(String text) {
        return text.replaceAll(UNPRINTABLE + "+", " ");
    }
}
