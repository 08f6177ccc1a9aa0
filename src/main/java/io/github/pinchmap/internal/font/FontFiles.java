package io.github.pinchmap.internal.font;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.drawing.Contour;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Typeface;
import io.github.pinchmap.internal.text.FontSheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Reads TrueType, OpenType, WOFF and WOFF2 fonts with HarfBuzz, which needs nothing of the system. */
public final class FontFiles {
    private FontFiles() {}

    /** Reads these characters of a font alone, in its regular style. */
    public static Typeface read(Path file, String characters, Consumer<String> warnings) throws BadFileException {
        return read(file, FontChoice.PLAIN, characters, false, warnings);
    }

    /**
     * Reads some characters of a font and its fallbacks, and a replacement glyph.
     *
     * @param asked those that are missed if they are lacking
     * @param all whether to read all that the fonts have as well
     */
    public static Typeface read(Path file, FontChoice choice, String asked, boolean all, Consumer<String> warnings)
            throws BadFileException {
        try (Faces faces = new Faces(warnings);
                GlyphTracer tracer = new GlyphTracer()) {
            faces.open(file, choice);
            String characters = Characters.within(faces, asked, all, warnings);
            Kerning kerning = new Kerning(faces, characters, warnings);
            List<Typeface.Glyph> glyphs = new ArrayList<>();
            for (int at = 0; at < characters.length(); at++) {
                char character = characters.charAt(at);
                Face face = Objects.requireNonNull(faces.with(character));
                Face.Run run = face.set(String.valueOf(character));
                glyphs.add(new Typeface.Glyph(
                        character, tracer.outline(face, run), run.advance(), kerning.after(character, face, run)));
            }
            if (glyphs.stream().allMatch(glyph -> glyph.outline().curves().isEmpty())) {
                throw new BadFileException(file, whyBlank(faces.first(), all));
            }
            glyphs.add(replacement(faces.first(), tracer));
            return faces.first().typeface(faces.name(), glyphs);
        } catch (LinkageError absent) {
            throw new BadFileException(
                    file,
                    "a library that reads fonts did not load (" + absent + "); put org.lwjgl:lwjgl-harfbuzz with its"
                            + " natives for this machine, and org.brotli:dec, on the class path",
                    absent);
        }
    }

    private static String whyBlank(Face face, boolean all) {
        if (face.hasColors()) {
            return "it is a colour font, and text has one colour; use its plain version, or bake its SVG files";
        }
        boolean isBeyond = face.characters().anyMatch(character -> !Character.isBmpCodePoint(character))
                && (all || face.characters().noneMatch(Characters::mayHaveInk));
        if (isBeyond) {
            return "its glyphs lie past U+FFFF, where BitmapText draws nothing;"
                    + " move them to U+E000 and up in a font editor, or bake its SVG files";
        }
        return all
                ? "the font has no character with an outline; use another"
                : "the font has an outline for none of the characters; try --charset all";
    }

    /** The font's own, or a hollow box where that is blank. */
    private static Typeface.Glyph replacement(Face face, GlyphTracer tracer) {
        Outline own = tracer.outline(face, face.missing());
        if (!own.curves().isEmpty() && face.missing().advance() > 0) {
            return new Typeface.Glyph(FontSheet.REPLACEMENT, own, face.missing().advance(), Map.of());
        }
        Outline box = Contour.filled(List.of(rectangle(1, -11, 9, 0), rectangle(8, -10, 2, -1)), false);
        return new Typeface.Glyph(FontSheet.REPLACEMENT, box, 10 * Typeface.EM / 16, Map.of());
    }

    /** Between two corners, in sixteenths of an em. */
    private static Contour rectangle(int fromX, int fromY, int toX, int toY) {
        double unit = Typeface.EM / 16.0;
        List<double[]> sides = new ArrayList<>();
        int[] corners = {fromX, fromY, toX, fromY, toX, toY, fromX, toY, fromX, fromY};
        for (int at = 0; at < 8; at += 2) {
            sides.add(Arrays.stream(corners, at, at + 4)
                    .mapToDouble(value -> value * unit)
                    .toArray());
        }
        return new Contour(sides, true);
    }
}
