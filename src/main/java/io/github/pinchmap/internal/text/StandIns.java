package io.github.pinchmap.internal.text;

/** What is set in place of a character that a font lacks, where something reads the same. */
public final class StandIns {
    private StandIns() {}

    /** Whether it takes no room: a control, a soft hyphen, a joiner, a selector, or the second half of a pair. */
    public static boolean isUnseen(char character) {
        int type = Character.getType(character);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || Character.isLowSurrogate(character)
                || (character >= '\uFE00' && character <= '\uFE0F');
    }

    /** The characters that will do for one, best first. Mostly there are none. */
    public static String of(char character) {
        return switch (character) {
            case '\u202F' -> "\u2009 ";
            case '\u2212', '\u2010', '\u2011' -> "-";
            default -> Character.isSpaceChar(character) ? " " : "";
        };
    }
}
