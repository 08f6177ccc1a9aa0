package io.github.pinchmap.internal.binding;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.font.BitmapCharacter;
import com.jme3.font.BitmapCharacterSet;
import io.github.pinchmap.internal.text.FontSheet;
import io.github.pinchmap.internal.text.StandIns;
import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A font's characters, with something to set for those that were not baked. Saved fonts hold this class's name. */
public final class FontCharacters extends BitmapCharacterSet {
    /** Fonts baked by 0.2.0 have no replacement glyph of their own. */
    private static final String REPLACEMENTS = FontSheet.REPLACEMENT + "\uFFFD?";

    /** The font's own style, and then those merged into it. */
    private int[] styles = {0};

    /** For the engine's importer, and {@link Fonts}. */
    public FontCharacters() {}

    /** Null if it was not baked, so that a game can ask. */
    @Override
    public @Nullable BitmapCharacter getCharacter(int index) {
        return super.getCharacter(index, styles[0]);
    }

    /** What {@code BitmapText} sets. Null only for what it lays out by itself: line ends, tabs and its own markers. */
    @Override
    public @Nullable BitmapCharacter getCharacter(int index, int style) {
        char character = (char) index;
        if (character == 0 || character == '\n' || character == '\r' || character == '\t') {
            return null;
        }
        if (StandIns.isUnseen(character)) {
            return blank(character, 0);
        }
        BitmapCharacter found = find(character, style);
        if (found == null) {
            found = first(StandIns.of(character) + (Character.isSpaceChar(character) ? "" : REPLACEMENTS), style);
        }
        return found != null ? found : blank(character, getRenderedSize() / 2);
    }

    @Override
    public void setStyle(int style) {
        super.setStyle(style);
        styles[0] = style;
    }

    @Override
    public void merge(BitmapCharacterSet other) {
        super.merge(other);
        if (other instanceof FontCharacters merged) {
            merged.lower(getBase() - merged.getBase());
            styles = IntStream.concat(IntStream.of(styles), IntStream.of(merged.styles))
                    .toArray();
        }
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(styles, "styleOrder", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        styles = importer.getCapsule(this).readIntArray("styleOrder", styles);
    }

    /** Puts its glyphs on another font's baseline. */
    private void lower(int distance) {
        for (int style : styles) {
            for (int index = 0; index <= Character.MAX_VALUE; index++) {
                BitmapCharacter character = super.getCharacter(index, style);
                if (character != null) {
                    character.setYOffset(character.getYOffset() + distance);
                }
            }
        }
    }

    private @Nullable BitmapCharacter first(String choices, int style) {
        BitmapCharacter found = null;
        for (int at = 0; at < choices.length() && found == null; at++) {
            found = find(choices.charAt(at), style);
        }
        return found;
    }

    /** In a style, or else in the font's own. */
    private @Nullable BitmapCharacter find(char character, int style) {
        BitmapCharacter styled = null;
        for (int known : styles) {
            styled = known == style ? super.getCharacter(character, style) : styled;
        }
        return styled != null ? styled : getCharacter(character);
    }

    private static BitmapCharacter blank(char character, int advance) {
        BitmapCharacter blank = new BitmapCharacter(character);
        blank.setXAdvance(advance);
        return blank;
    }
}
