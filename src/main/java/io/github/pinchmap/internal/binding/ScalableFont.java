package io.github.pinchmap.internal.binding;

import com.jme3.font.BitmapCharacter;
import com.jme3.font.BitmapFont;
import com.jme3.font.BitmapText;

/**
 * A font whose glyphs are measured in tiny units, which keeps the engine's whole numbers exact, but which prefers a
 * size that can be read. Saved scenes hold this class's name.
 */
public final class ScalableFont extends BitmapFont {
    /** About as large as the engine's default font. */
    private static final float PREFERRED_SIZE = 16;

    /** For the engine's importer, and {@link Fonts}. */
    public ScalableFont() {}

    @Override
    public float getPreferredSize() {
        return PREFERRED_SIZE;
    }

    @Override
    public BitmapText createLabel(String content) {
        BitmapText label = super.createLabel(content);
        label.setSize(PREFERRED_SIZE);
        return label;
    }

    @Override
    public float getCharacterAdvance(char character, char next, float size) {
        return super.getCharacterAdvance(character, next, size) * toPreferred();
    }

    /** At the preferred size. The engine leaves kerning out here, which would put a text field's caret astray. */
    @Override
    public float getLineWidth(CharSequence text) {
        float widest = 0;
        for (String line : text.toString().split("\n", -1)) {
            String letters = line.replaceAll("\\\\#(\\p{XDigit}{3}|\\p{XDigit}{6})#", "");
            float width = super.getLineWidth(letters);
            for (int at = 1; at < letters.length(); at++) {
                BitmapCharacter before = getCharSet().getCharacter(letters.charAt(at - 1));
                width += before == null ? 0 : before.getKerning(letters.charAt(at));
            }
            widest = Math.max(widest, width);
        }
        return widest * toPreferred();
    }

    private float toPreferred() {
        return PREFERRED_SIZE / getCharSet().getRenderedSize();
    }
}
