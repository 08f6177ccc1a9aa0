package io.github.pinchmap.internal.binding;

import com.jme3.export.JmeImporter;
import com.jme3.font.BitmapCharacter;
import com.jme3.font.BitmapFont;
import com.jme3.font.BitmapText;
import com.jme3.material.Material;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A font whose glyphs are measured in tiny units, which keeps the engine's whole numbers exact, but which prefers a
 * size that can be read. Saved scenes hold this class's name.
 */
public final class ScalableFont extends BitmapFont {
    /** About as large as the engine's default font. */
    private static final float PREFERRED_SIZE = 16;

    /** What {@code BitmapText} gives a tab, at any size. */
    private static final float TAB_WIDTH = 50;

    private static final Pattern COLOR_TAG = Pattern.compile("\\\\#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})#");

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
    public void setPages(Material[] pages) {
        super.setPages(pages);
        joinPages();
    }

    @Override
    public void merge(BitmapFont other) {
        super.merge(other);
        joinPages();
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        joinPages();
    }

    @Override
    public float getCharacterAdvance(char character, char next, float size) {
        BitmapCharacter set = getCharSet().getCharacter(character, 0);
        return set == null ? 0 : (set.getXAdvance() + set.getKerning(next)) * size * toPreferred();
    }

    /** At the preferred size, as {@code BitmapText} lays it out. The engine's own sum would put a caret astray. */
    @Override
    public float getLineWidth(CharSequence text) {
        String plain = COLOR_TAG.matcher(text).replaceAll("");
        String letters =
                getGlyphParser() == null ? plain : getGlyphParser().parse(plain).toString();
        double widest = 0;
        for (String line : letters.split("\n", -1)) {
            widest = Math.max(widest, width(line));
        }
        return (float) (widest * toPreferred());
    }

    /** In the font's units, and along the direction of writing. */
    private double width(String line) {
        double widest = 0;
        double pen = 0;
        BitmapCharacter before = null;
        for (int at = 0; at < line.length(); at++) {
            char letter = line.charAt(at);
            BitmapCharacter set = getCharSet().getCharacter(letter, 0);
            if (letter == '\t') {
                pen += TAB_WIDTH / toPreferred();
                widest = Math.max(widest, pen);
            } else if (set != null) {
                // The engine starts a line at its first box, not at its pen.
                pen += before != null ? before.getKerning(letter) : at == 0 && !isRightToLeft() ? -set.getXOffset() : 0;
                int reach = isRightToLeft() ? set.getXAdvance() - set.getXOffset() : set.getXOffset() + set.getWidth();
                widest = Math.max(widest, pen + reach);
                pen += set.getXAdvance();
            }
            before = set;
        }
        return widest;
    }

    private void joinPages() {
        List<TextMaterial> pages = new ArrayList<>();
        for (int page = 0; page < getPageSize(); page++) {
            if (getPage(page) instanceof TextMaterial material) {
                pages.add(material);
                material.join(pages, getCharSet());
            }
        }
    }

    private float toPreferred() {
        return PREFERRED_SIZE / getCharSet().getRenderedSize();
    }
}
