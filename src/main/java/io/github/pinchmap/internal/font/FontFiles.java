package io.github.pinchmap.internal.font;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.drawing.Contour;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Typeface;
import io.github.pinchmap.raster.Parallel;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.LineMetrics;
import java.awt.geom.PathIterator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads TrueType, OpenType and WOFF fonts with the JDK, unhinted. */
public final class FontFiles {
    /** The JDK keeps a 64th of a pixel, so at this size it loses nothing of a font's own units. */
    private static final float PIXELS = 2048;

    private static final double SCALE = Typeface.EM / PIXELS;

    private FontFiles() {}

    /** Reads these characters of a font, or all that it has. */
    public static Typeface read(Path file, @Nullable String characters, Consumer<String> warnings)
            throws BadFileException {
        try {
            byte[] bytes = FontContainer.open(file, warnings);
            Font font = Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes))
                    .deriveFont(PIXELS);
            Typeface typeface = typeface(font, Characters.within(font, characters, warnings), warnings);
            if (typeface.glyphs().stream()
                    .allMatch(glyph -> glyph.outline().curves().isEmpty())) {
                throw new IOException("the font has an outline for none of the characters; try --charset all");
            }
            return typeface;
        } catch (FontFormatException damage) {
            throw new BadFileException(file, "the font is damaged (" + damage.getMessage() + "); get it again", damage);
        } catch (IOException failure) {
            throw BadFileException.reading(file, failure, "get it again");
        }
    }

    private static Typeface typeface(Font font, String characters, Consumer<String> warnings) {
        FontRenderContext context = new FontRenderContext(null, true, true);
        Kerning kerning = new Kerning(font, context, SCALE, characters, warnings);
        Typeface.Glyph[] glyphs = new Typeface.Glyph[characters.length()];
        Parallel.forEach(glyphs.length, at -> {
            char character = characters.charAt(at);
            GlyphVector glyph = font.createGlyphVector(context, new char[] {character});
            double advance = SCALE * glyph.getGlyphPosition(1).getX();
            glyphs[at] = new Typeface.Glyph(
                    character,
                    outline(glyph.getOutline().getPathIterator(null)),
                    (int) Math.round(advance),
                    kerning.after(character, advance));
        });
        LineMetrics line = font.getLineMetrics("x", context);
        return new Typeface(
                font.getFontName(Locale.ROOT),
                (int) Math.round(SCALE * line.getAscent()),
                (int) Math.round(SCALE * line.getHeight()),
                List.of(glyphs));
    }

    /** Under the nonzero rule, so that contours may overlap as a variable font's do. */
    private static Outline outline(PathIterator path) {
        List<Contour> contours = new ArrayList<>();
        double[] points = new double[6];
        double[] pen = new double[2];
        for (; !path.isDone(); path.next()) {
            int kind = path.currentSegment(points);
            int count = kind == PathIterator.SEG_CUBICTO ? 6 : kind == PathIterator.SEG_QUADTO ? 4 : 2;
            if (kind == PathIterator.SEG_CLOSE) {
                continue;
            }
            double[] curve = Arrays.copyOf(pen, 2 + count);
            for (int at = 0; at < count; at++) {
                curve[2 + at] = SCALE * points[at];
            }
            pen = Arrays.copyOfRange(curve, count, count + 2);
            if (kind == PathIterator.SEG_MOVETO) {
                contours.add(new Contour(new ArrayList<>(), false));
            } else {
                contours.get(contours.size() - 1).curves().add(curve);
            }
        }
        contours.removeIf(contour -> contour.curves().isEmpty());
        return Contour.filled(contours, false);
    }
}
