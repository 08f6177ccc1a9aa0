package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.ArcLengths;
import io.github.pinchmap.internal.drawing.Beziers;
import io.github.pinchmap.internal.drawing.Contour;
import io.github.pinchmap.internal.svg.SvgLetters.Letter;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out horizontal text as browsers do: in chunks, each of which is shaped, put in visual order and anchored. */
final class SvgText {
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    /**
     * The outlines of letters, or of a line along them, that are painted alike.
     *
     * @param cells the letters' cells, which make a text's bounding box
     */
    record Span(SvgContext context, SvgContext paintedAs, SvgPath path, SvgPath cells) {}

    /** The glyphs for a letter and its marks, at {@link SvgFonts#SIZE} from their origin, and where they stand. */
    private static final class Cluster {
        final Letter letter;
        final Path2D outline = new Path2D.Double();
        double advance;
        double stretch = 1;
        double x;
        double y;

        Cluster(Letter letter) {
            this.letter = letter;
        }
    }

    private final List<Cluster> clusters = new ArrayList<>();
    private double penX;
    private double penY;

    private SvgText() {}

    static List<Span> layOut(SvgContext text) {
        List<Letter> letters = SvgLetters.of(text);
        SvgText layout = new SvgText();
        for (int start = 0, end = 1; end <= letters.size(); end++) {
            Letter next = end < letters.size() ? letters.get(end) : null;
            if (next == null
                    || !Double.isNaN(next.x)
                    || !Double.isNaN(next.y)
                    || !Objects.equals(next.path, letters.get(start).path)) {
                layout.addChunk(letters.subList(start, end), start == 0 && next == null);
                start = end;
            }
        }
        return layout.spans();
    }

    private void addChunk(List<Letter> letters, boolean isWholeText) {
        Letter first = letters.get(0);
        boolean startsPath = first.path != null
                && (clusters.isEmpty() || !first.path.equals(clusters.get(clusters.size() - 1).letter.path));
        penX = !Double.isNaN(first.x) && !startsPath ? first.x : startsPath ? 0 : penX;
        penY = !Double.isNaN(first.y) && first.path == null ? first.y : startsPath ? 0 : penY;
        boolean rightToLeft = first.span.get("direction").equals("rtl");
        List<Cluster> chunk = shaped(letters, rightToLeft);
        fitLength(chunk, isWholeText);
        double start = penX + orZero(first.dx);
        for (Cluster cluster : chunk) {
            penX += orZero(cluster.letter.dx);
            penY += orZero(cluster.letter.dy);
            cluster.x = penX;
            cluster.y = penY;
            penX += cluster.advance;
        }
        String anchor = first.span.get("text-anchor");
        double shift = (penX - start) * (anchor.equals("middle") ? 0.5 : anchor.equals("end") != rightToLeft ? 1 : 0);
        chunk.forEach(cluster -> cluster.x -= shift);
        clusters.addAll(chunk);
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    /** The clusters from left to right. */
    private static List<Cluster> shaped(List<Letter> letters, boolean rightToLeft) {
        StringBuilder text = new StringBuilder();
        List<Letter> byChar = new ArrayList<>();
        List<Font> fonts = new ArrayList<>();
        for (Letter letter : letters) {
            int type = Character.getType(letter.code);
            boolean follows = !fonts.isEmpty() && (type == Character.FORMAT || type == Character.NON_SPACING_MARK);
            Font font = follows ? fonts.get(fonts.size() - 1) : letter.fonts.having(letter.code);
            text.appendCodePoint(letter.code);
            byChar.addAll(Collections.nCopies(Character.charCount(letter.code), letter));
            fonts.addAll(Collections.nCopies(Character.charCount(letter.code), font));
        }
        char[] chars = text.toString().toCharArray();
        Bidi bidi =
                new Bidi(text.toString(), rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        List<List<Cluster>> runs = new ArrayList<>();
        byte[] levels = new byte[chars.length];
        for (int start = 0, end = 1; end <= chars.length; end++) {
            if (end == chars.length
                    || bidi.getLevelAt(end) != bidi.getLevelAt(start)
                    || !fonts.get(end).equals(fonts.get(start))
                    || !byChar.get(end).span.equals(byChar.get(start).span)) {
                levels[runs.size()] = (byte) bidi.getLevelAt(start);
                int direction = bidi.getLevelAt(start) % 2 == 1 ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
                GlyphVector glyphs = fonts.get(start).layoutGlyphVector(UNHINTED, chars, start, end, direction);
                runs.add(clusters(glyphs, byChar.subList(start, end)));
                start = end;
            }
        }
        Integer[] order = IntStream.range(0, runs.size()).boxed().toArray(Integer[]::new);
        Bidi.reorderVisually(levels, 0, order, 0, order.length);
        return Arrays.stream(order).flatMap(run -> runs.get(run).stream()).toList();
    }

    private static List<Cluster> clusters(GlyphVector glyphs, List<Letter> byChar) {
        SvgContext span = byChar.get(0).span;
        double em = span.lengths.em();
        List<Cluster> clusters = new ArrayList<>();
        double origin = 0;
        for (int glyph = 0; glyph < glyphs.getNumGlyphs(); glyph++) {
            Letter letter = byChar.get(Math.min(byChar.size() - 1, glyphs.getGlyphCharIndex(glyph)));
            double x = glyphs.getGlyphPosition(glyph).getX();
            boolean isMark = Character.getType(letter.code) == Character.NON_SPACING_MARK;
            if (clusters.isEmpty()
                    || !(isMark || clusters.get(clusters.size() - 1).letter.equals(letter))) {
                Cluster cluster = new Cluster(letter);
                cluster.advance = span.length(span.get("letter-spacing"), em, 0)
                        + (letter.code == ' ' ? span.length(span.get("word-spacing"), em, 0) : 0);
                clusters.add(cluster);
                origin = x;
            }
            Cluster cluster = clusters.get(clusters.size() - 1);
            cluster.outline.append(glyphs.getGlyphOutline(glyph, (float) -origin, 0), false);
            cluster.advance += (glyphs.getGlyphPosition(glyph + 1).getX() - x) * em / SvgFonts.SIZE;
        }
        return clusters;
    }

    /** Meets the {@code textLength} of each span, and of the text if it is one chunk. */
    private static void fitLength(List<Cluster> chunk, boolean isWholeText) {
        Map<SvgContext, List<Cluster>> byOwner = new LinkedHashMap<>();
        for (Cluster cluster : chunk) {
            SvgContext owner = nearest(cluster.letter.span, "textLength");
            if (!owner.own("textLength").isEmpty()) {
                byOwner.computeIfAbsent(owner, unused -> new ArrayList<>()).add(cluster);
            }
        }
        byOwner.forEach((owner, parts) -> {
            double natural = parts.stream().mapToDouble(part -> part.advance).sum();
            double wanted = owner.x("textLength", natural);
            if (owner.element.name.equals("text") && !isWholeText) {
                owner.warn("textLength over several lines is not supported, and is left out");
            } else if (owner.own("lengthAdjust").equals("spacingAndGlyphs") && natural > 0) {
                for (Cluster part : parts) {
                    part.stretch = wanted / natural;
                    part.advance *= part.stretch;
                }
            } else {
                parts.subList(0, parts.size() - 1).forEach(it -> it.advance += (wanted - natural) / (parts.size() - 1));
            }
        });
    }

    /** The span or the nearest round it that has an attribute, or else the text. */
    private static SvgContext nearest(SvgContext span, String attribute) {
        return !span.own(attribute).isEmpty() || span.element.name.equals("text") || span.parent == null
                ? span
                : nearest(span.parent, attribute);
    }

    private List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        Map<SvgContext, Optional<ArcLengths>> rulers = new HashMap<>();
        for (int start = 0, end = 1; end <= clusters.size(); end++) {
            Letter first = clusters.get(start).letter;
            if (end < clusters.size() && clusters.get(end).letter.span.equals(first.span)) {
                continue;
            }
            SvgBaselines baselines =
                    new SvgBaselines(first.span, first.fonts.first().getLineMetrics("x", UNHINTED));
            ArcLengths ruler = first.path == null
                    ? null
                    : rulers.computeIfAbsent(first.path, SvgText::ruler).orElse(null);
            SvgPath letters = new SvgPath();
            SvgPath cells = new SvgPath();
            List<SvgBaselines.Decoration> decorations = baselines.decorations();
            List<SvgPath> lines =
                    decorations.stream().map(unused -> new SvgPath()).toList();
            for (Cluster cluster : clusters.subList(start, end)) {
                AffineTransform placing = placing(cluster, ruler);
                if (placing != null) {
                    placing.translate(0, baselines.drop());
                    cells.add(baselines.cell(cluster.advance).getPathIterator(placing));
                    for (int at = 0; at < lines.size(); at++) {
                        SvgBaselines.Decoration line = decorations.get(at);
                        lines.get(at)
                                .add(new Rectangle2D.Double(0, line.top(), cluster.advance, line.thickness())
                                        .getPathIterator(placing));
                    }
                    double scale = first.span.lengths.em() / SvgFonts.SIZE;
                    placing.scale(scale * cluster.stretch, scale);
                    letters.add(cluster.outline.getPathIterator(placing));
                }
            }
            spans.add(new Span(first.span, first.span, letters, cells));
            for (int at = 0; at < lines.size(); at++) {
                SvgBaselines.Decoration line = decorations.get(at);
                spans.add(
                        spans.size() - (line.isOver() ? 0 : 1),
                        new Span(first.span, line.paintedAs(), lines.get(at), cells));
            }
            start = end;
        }
        return spans;
    }

    /** From a cluster's origin to user space, or null where it falls off its path. */
    private static @Nullable AffineTransform placing(Cluster cluster, @Nullable ArcLengths ruler) {
        AffineTransform placing = AffineTransform.getTranslateInstance(cluster.x, cluster.y);
        SvgContext path = cluster.letter.path;
        if (path != null) {
            if (ruler == null) {
                return null;
            }
            double middle = path.length(path.own("startOffset"), ruler.length(), 0) + cluster.x + cluster.advance / 2;
            if (middle < 0 || middle > ruler.length()) {
                return null;
            }
            double[] at = ruler.at(middle);
            placing.setTransform(at[2], at[3], -at[3], at[2], at[0], at[1]);
            placing.translate(-cluster.advance / 2, cluster.y);
        }
        placing.rotate(Math.toRadians(orZero(cluster.letter.degrees)));
        return placing;
    }

    private static Optional<ArcLengths> ruler(SvgContext textPath) {
        SvgElement target = textPath.drawing.linked(textPath.own("href"));
        SvgPath path = new SvgPath();
        SvgGeometry.addData(textPath.own("path"), path, textPath);
        List<Contour> contours = path.contours();
        if (contours.isEmpty() && target != null) {
            SvgContext shape = textPath.definition(target);
            contours = SvgItems.mapped(SvgGeometry.of(shape).contours(), SvgTransforms.of(shape));
        }
        List<double[]> curves = new ArrayList<>();
        contours.forEach(contour -> curves.addAll(contour.curves()));
        if (textPath.own("side").equals("right")) {
            curves.replaceAll(Beziers::reversed);
            Collections.reverse(curves);
        }
        return curves.isEmpty() ? Optional.empty() : Optional.of(new ArcLengths(curves));
    }
}
