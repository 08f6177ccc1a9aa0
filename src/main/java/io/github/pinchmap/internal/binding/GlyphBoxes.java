package io.github.pinchmap.internal.binding;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.text.FontSheet;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The boxes of a page's glyphs, in the font's units. The engine drops a line's first x offset and measures lines by
 * their boxes, so it is given boxes that run from the pen to the end of the ink. This finds the whole box of each.
 */
public final class GlyphBoxes implements Savable {
    /** In ems. The files of 0.2.0 do not say it. */
    private static final float FIRST_MARGIN = 1 / 12f;

    private static final int SAVED_NUMBERS = 8;

    /** By the top left corner of the box that the engine has. */
    private final Map<Long, Entry> entries = new HashMap<>();

    private Size page = new Size(1, 1);
    private int em;
    private int statedMargin;

    /** The box that the engine lays out, and the one that is drawn. */
    record Entry(FontSheet.Box set, FontSheet.Box whole) {}

    /** For the engine's importer. */
    public GlyphBoxes() {}

    GlyphBoxes(FontSheet sheet) {
        page = sheet.page();
        em = sheet.em();
        statedMargin = sheet.margin();
    }

    Size page() {
        return page;
    }

    float margin() {
        return statedMargin > 0 ? statedMargin : FIRST_MARGIN * em;
    }

    /**
     * Gives the glyph as the engine should have it. A font of 0.2.0 keeps its boxes, and so its place on the screen.
     */
    FontSheet.Glyph add(FontSheet.Glyph glyph) {
        FontSheet.Box whole = glyph.box();
        if (whole.height() == 0) {
            return glyph;
        }
        int shift = statedMargin > 0 ? glyph.xOffset() : 0;
        int width = Math.max(0, shift + whole.width() - statedMargin);
        int x = whole.x() - shift;
        int y = whole.y() + statedMargin;
        // A mark's pen may lie on that of the next glyph in its row.
        while (at(x, y) != null) {
            x++;
        }
        FontSheet.Box set = new FontSheet.Box(whole.page(), x, y, width, whole.height() - 2 * statedMargin);
        entries.put(key(x, y), new Entry(set, whole));
        return new FontSheet.Glyph(
                glyph.character(),
                set,
                glyph.xOffset() - shift,
                glyph.yOffset() + statedMargin,
                glyph.advance(),
                glyph.kerning());
    }

    @Nullable
    Entry at(int x, int y) {
        return entries.get(key(x, y));
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(new int[] {page.width(), page.height(), em, statedMargin}, "sizes", null);
        int[] boxes = entries.values().stream()
                .flatMapToInt(entry -> IntStream.concat(numbers(entry.set), numbers(entry.whole)))
                .toArray();
        capsule.write(boxes, "boxes", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = importer.getCapsule(this);
        int[] sizes = capsule.readIntArray("sizes", null);
        page = new Size(sizes[0], sizes[1]);
        em = sizes[2];
        statedMargin = sizes[3];
        int[] boxes = capsule.readIntArray("boxes", new int[0]);
        for (int at = 0; at < boxes.length; at += SAVED_NUMBERS) {
            entries.put(key(boxes[at], boxes[at + 1]), new Entry(box(boxes, at), box(boxes, at + SAVED_NUMBERS / 2)));
        }
    }

    private static IntStream numbers(FontSheet.Box box) {
        return IntStream.of(box.x(), box.y(), box.width(), box.height());
    }

    private static FontSheet.Box box(int[] numbers, int at) {
        return new FontSheet.Box(0, numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]);
    }

    private static long key(int x, int y) {
        return ((long) y << Integer.SIZE) + x;
    }
}
