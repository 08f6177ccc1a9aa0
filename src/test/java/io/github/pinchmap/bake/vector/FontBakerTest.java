package io.github.pinchmap.bake.vector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Typeface;
import io.github.pinchmap.internal.text.FontSheet;
import io.github.pinchmap.testing.Sketches;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Typefaces made in code. */
class FontBakerTest {
    private static final int EM = Typeface.EM;

    @Test
    void thousandsOfGlyphsSpreadOverPagesAndOverlapsLeaveNoMark() {
        Outline cross = new Outline(
                Stream.of(Sketches.box(0, -0.6 * EM, EM, -0.4 * EM), Sketches.box(0.4 * EM, -EM, 0.6 * EM, 0))
                        .flatMap(bar -> bar.curves().stream())
                        .toList(),
                false);
        List<Typeface.Glyph> glyphs = IntStream.range(0x4E00, 0x4E00 + 2000)
                .mapToObj(letter -> new Typeface.Glyph((char) letter, cross, EM, Map.of()))
                .toList();
        FontBaker.Result font = FontBaker.bake(
                new Typeface("Crosses", EM, EM, glyphs), new FontBaker.Effects(0, 0, 0), new Job(BakeMonitor.NONE));
        assertEquals(3, font.pages().size());
        assertEquals(
                2000,
                font.sheet().glyphs().stream()
                        .map(FontSheet.Glyph::box)
                        .distinct()
                        .count());
        FontSheet.Glyph last = font.sheet().glyphs().get(1999);
        Size page = font.sheet().page();
        float left = (last.box().x() - last.xOffset() + 0.1f * EM) / page.width();
        float middle = (last.box().y() - last.yOffset() + 0.5f * EM) / page.height();
        Decoder decoder = new VectorDecoder(font.pages().get(last.box().page()));
        float pixel = 0.008f * EM / page.width();
        float[] rgba = new float[4];
        for (int step = 0; step < 100; step++) {
            decoder.decode(left + step * pixel, middle, pixel, pixel, rgba);
            assertArrayEquals(new float[] {1, 1, 1, 1}, rgba, 1e-3f);
        }
        decoder.decode(left, middle - 0.2f * EM / page.height(), pixel, pixel, rgba);
        assertEquals(0, rgba[3], 1e-3);
    }
}
