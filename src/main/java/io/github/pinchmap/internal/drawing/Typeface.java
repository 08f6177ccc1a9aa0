package io.github.pinchmap.internal.drawing;

import java.util.List;
import java.util.Map;

/**
 * A font's glyphs and measures, in units of which {@link #EM} make an em. Each glyph's pen is at the origin, on the
 * baseline, and y runs down.
 */
public record Typeface(String name, int ascent, int lineHeight, List<Glyph> glyphs) {
    /** Fine enough that whole numbers keep a long line true at any size, and a multiple of most fonts' own units. */
    public static final int EM = 24 * 1024;

    /**
     * A character's shape.
     *
     * @param kerning what is added to its advance before each other character, where that is not 0
     */
    public record Glyph(char character, Outline outline, int advance, Map<Character, Integer> kerning) {}
}
