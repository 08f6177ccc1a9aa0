package io.github.pinchmap.internal.text;

import io.github.pinchmap.format.Size;
import java.util.List;
import java.util.Map;

/**
 * Where a baked font's glyphs lie on its pages, and how they are set. All lengths are in one unit.
 *
 * @param em the font's size in that unit
 * @param base from the top of a line to its baseline
 * @param margin the room round the ink in each glyph's box; 0 where the file does not say, as those of 0.2.0 do not
 * @param page the size that all pages have
 * @param pages the names of their descriptors, which lie beside the .fnt
 */
public record FontSheet(
        String name, int em, int lineHeight, int base, int margin, Size page, List<String> pages, List<Glyph> glyphs) {
    /** The extension of its file, without the dot. */
    public static final String EXTENSION = "fnt";

    /** Under this, which is no character, lies the glyph for all that were not baked. */
    public static final char REPLACEMENT = '\uFFFF';

    /** A rectangle of a page, from its top left. */
    public record Box(int page, int x, int y, int width, int height) {}

    /** A character: its box, where that goes from the pen at the top of the line, and how far the pen then moves. */
    public record Glyph(
            char character, Box box, int xOffset, int yOffset, int advance, Map<Character, Integer> kerning) {}

    /** This font with its pages named. */
    public FontSheet withPages(List<String> names) {
        return new FontSheet(name, em, lineHeight, base, margin, page, names, glyphs);
    }
}
