package io.github.pinchmap.bake.vector;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.drawing.Affine;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.drawing.Pen;
import io.github.pinchmap.internal.drawing.Stroker;
import io.github.pinchmap.internal.drawing.Typeface;
import io.github.pinchmap.internal.text.FontSheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays a font's glyphs out on pages, and bakes each as a drawing. */
public final class FontBaker {
    /** A far texel. At 24 to the em, the far picture draws text of up to 16 pixels as sharply as the curves would. */
    private static final int TEXEL = Typeface.EM / 24;

    /** Half a pixel of 6-pixel text, in texels: room round a glyph for its soft edge. */
    private static final int MARGIN = 2;

    private static final int TEXELS_PER_CELL = 6;

    /** In texels: 32 ems, on which a float's UV is still exact to a 50th of a pixel of 5,000-pixel text. */
    private static final int LARGEST_PAGE = 128 * TEXELS_PER_CELL;

    /** A 5,000th of an em, and fuller cells than a drawing's, since text is seldom large. */
    private static final VectorBaker.Grade GRADE = new VectorBaker.Grade(32, TEXELS_PER_CELL, 1, 2, 0);

    /** For the pages after the first, where memory counts for more: the curves draw their text from 10 pixels up. */
    private static final VectorBaker.Grade LARGE_GRADE = new VectorBaker.Grade(32, 3, 2, 4, 0);

    /** Rows waste up to about a tenth of a page. */
    private static final double WASTE = 1.1;

    /** The text material reads red as the letter, green as that with its outline, and blue as both with the shadow. */
    private static final Paint LETTER = new Paint.Flat(1, 1, 1, 1);

    private static final Paint OUTLINE = new Paint.Flat(0, 1, 1, 1);
    private static final Paint SHADOW = new Paint.Flat(0, 0, 1, 1);

    /** The width of an outline, and how far right and down a shadow falls, in ems. Any may be 0. */
    public record Effects(double outline, double shadowX, double shadowY) {
        boolean hasShadow() {
            return shadowX != 0 || shadowY != 0;
        }
    }

    /** A font's pages, and its sheet, which has yet to name them. */
    public record Result(FontSheet sheet, List<Bake> pages) {}

    /** A glyph's fills, and their bounds with the margin. */
    private record Sprite(Typeface.Glyph glyph, List<Drawing.Fill> fills, int left, int top, int across, int down) {
        /** In whole texels, as is the height. */
        int width() {
            return (across + TEXEL - 1) / TEXEL;
        }

        int height() {
            return (down + TEXEL - 1) / TEXEL;
        }

        int curves() {
            return fills.stream()
                    .mapToInt(fill -> fill.outline().curves().size())
                    .sum();
        }
    }

    private final Typeface typeface;
    private final List<List<Drawing.Item>> pages = new ArrayList<>();
    private final List<FontSheet.Glyph> glyphs = new ArrayList<>();
    private int width;
    private int height;

    private FontBaker(Typeface typeface) {
        this.typeface = typeface;
    }

    /** Throws {@link IllegalArgumentException} for a glyph that is larger than a page. */
    public static Result bake(Typeface typeface, Effects effects, Job job) {
        FontBaker baker = new FontBaker(typeface);
        baker.layOut(
                typeface.glyphs().stream().map(glyph -> sprite(glyph, effects)).toList());
        Size grid = new Size(cells(baker.width), cells(baker.height));
        Size page = new Size(grid.width() * TEXELS_PER_CELL * TEXEL, grid.height() * TEXELS_PER_CELL * TEXEL);
        List<Bake> bakes = new ArrayList<>();
        for (List<Drawing.Item> items : baker.pages) {
            Drawing drawing = new Drawing(page.width(), page.height(), items, List.of());
            VectorBaker.Grade grade = bakes.isEmpty() ? GRADE : LARGE_GRADE;
            bakes.add(VectorBaker.bakePage(drawing, grade, grid, effects.outline == 0 && !effects.hasShadow(), job));
            job.reached(bakes.size() / (double) baker.pages.size());
        }
        baker.glyphs.sort(Comparator.comparing(FontSheet.Glyph::character));
        return new Result(
                new FontSheet(
                        typeface.name(),
                        Typeface.EM,
                        typeface.lineHeight(),
                        typeface.ascent(),
                        MARGIN * TEXEL,
                        page,
                        List.of(),
                        baker.glyphs),
                bakes);
    }

    private static int cells(int texels) {
        return (texels + TEXELS_PER_CELL - 1) / TEXELS_PER_CELL;
    }

    private static Sprite sprite(Typeface.Glyph glyph, Effects effects) {
        if (glyph.outline().curves().isEmpty()) {
            return new Sprite(glyph, List.of(), 0, 0, 0, 0);
        }
        List<Drawing.Fill> fills = new ArrayList<>(List.of(new Drawing.Fill(glyph.outline(), LETTER)));
        if (effects.outline > 0) {
            Pen pen = new Pen(2 * effects.outline * Typeface.EM, Pen.Cap.ROUND, Pen.Join.ROUND, 1);
            fills.add(0, new Drawing.Fill(Stroker.stroke(glyph.outline(), pen, Typeface.EM / 10_000.0), OUTLINE));
        }
        if (effects.hasShadow()) {
            for (Drawing.Fill fill : List.copyOf(fills)) {
                Outline shadow = fill.outline()
                        .mapped(Affine.shift(effects.shadowX * Typeface.EM, effects.shadowY * Typeface.EM));
                fills.add(0, new Drawing.Fill(shadow, SHADOW));
            }
        }
        DoubleSummaryStatistics across = extent(fills, 0);
        DoubleSummaryStatistics down = extent(fills, 1);
        int left = (int) Math.floor(across.getMin()) - MARGIN * TEXEL;
        int top = (int) Math.floor(down.getMin()) - MARGIN * TEXEL;
        double width = Math.ceil(across.getMax()) + MARGIN * TEXEL - left;
        double height = Math.ceil(down.getMax()) + MARGIN * TEXEL - top;
        if (Math.max(width, height) > LARGEST_PAGE * TEXEL) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "the glyph of U+%04X is over 31 ems across; leave it out with --charset", (int)
                            glyph.character()));
        }
        return new Sprite(glyph, fills, left, top, (int) width, (int) height);
    }

    private static DoubleSummaryStatistics extent(List<Drawing.Fill> fills, int axis) {
        return fills.stream()
                .flatMap(fill -> fill.outline().curves().stream())
                .flatMapToDouble(
                        curve -> IntStream.range(0, curve.length / 2).mapToDouble(point -> curve[2 * point + axis]))
                .summaryStatistics();
    }

    /** On as few pages as hold them, each about as full as the next, with glyphs that go together on the same. */
    private void layOut(List<Sprite> sprites) {
        double area = sprites.stream()
                .mapToDouble(sprite -> sprite.width() * sprite.height())
                .sum();
        int pageCount = (int) Math.ceil(WASTE * area / LARGEST_PAGE / LARGEST_PAGE);
        int widest = sprites.stream().mapToInt(Sprite::width).max().orElseThrow();
        width = TEXELS_PER_CELL
                * cells(Math.max(widest, (int) Math.min(LARGEST_PAGE, Math.sqrt(WASTE * area / pageCount))));
        Map<Integer, List<Sprite>> ranks = new TreeMap<>(sprites.stream()
                .collect(Collectors.groupingBy(sprite -> FontPageOrder.rank(sprite.glyph.character()))));
        Map<Integer, List<Sprite>> shares = new TreeMap<>();
        double before = 0;
        for (Sprite sprite : ranks.values().stream().flatMap(List::stream).toList()) {
            int share = Math.min(pageCount - 1, (int) (pageCount * before / area));
            shares.computeIfAbsent(share, unused -> new ArrayList<>()).add(sprite);
            before += sprite.width() * sprite.height();
        }
        shares.values().forEach(this::fillPage);
    }

    /** In rows, tallest first. What a page cannot hold goes on another. */
    private void fillPage(List<Sprite> sprites) {
        List<Sprite> left = new ArrayList<>(sprites);
        left.sort(Comparator.comparingInt(Sprite::height).reversed());
        pages.add(new ArrayList<>());
        int y = 0;
        int curves = 0;
        while (!left.isEmpty()) {
            int rowHeight = left.get(0).height();
            if (y + rowHeight > LARGEST_PAGE || curves > Drawing.MAX_CURVES / 2) {
                pages.add(new ArrayList<>());
                y = 0;
                curves = 0;
            }
            int x = 0;
            List<Sprite> later = new ArrayList<>();
            for (Sprite sprite : left) {
                if (x + sprite.width() > width) {
                    later.add(sprite);
                    continue;
                }
                place(sprite, x * TEXEL, y * TEXEL);
                x += sprite.width();
                curves += sprite.curves();
            }
            left = later;
            y += rowHeight;
            height = Math.max(height, y);
        }
    }

    private void place(Sprite sprite, int x, int y) {
        for (Drawing.Fill fill : sprite.fills) {
            Outline placed = fill.outline().mapped(Affine.shift(x - sprite.left, y - sprite.top));
            pages.get(pages.size() - 1).add(new Drawing.Fill(placed, fill.paint()));
        }
        glyphs.add(new FontSheet.Glyph(
                sprite.glyph.character(),
                new FontSheet.Box(pages.size() - 1, x, y, sprite.across, sprite.down),
                sprite.left,
                typeface.ascent() + sprite.top,
                sprite.glyph.advance(),
                sprite.glyph.kerning()));
    }
}
