package io.github.pinchmap.internal.svg;

import java.awt.font.LineMetrics;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Where a span's letters stand above or below its position, and the lines that decorate them. */
final class SvgBaselines {
    /** AWT does not tell a font's x-height; this is typical, in ems. */
    private static final double X_HEIGHT = 0.53;

    private final LineMetrics metrics;
    private final double scale;
    private final double drop;
    private final SvgContext span;

    SvgBaselines(SvgContext span, LineMetrics metrics) {
        this.metrics = metrics;
        scale = span.lengths.em() / SvgFonts.SIZE;
        double shift = 0;
        this.span = span;
        boolean inText = true;
        for (SvgContext at = span; at != null; at = at.parent) {
            inText &= !at.element.name.equals("text");
            shift += inText ? shift(at) : 0;
        }

        String own = span.own("alignment-baseline");
        drop = scale * aligned(own.matches("|auto|baseline") ? span.get("dominant-baseline") : own) - shift;
    }

    private static double shift(SvgContext span) {
        double em = span.parent == null ? span.lengths.em() : span.parent.lengths.em();
        return switch (span.own("baseline-shift")) {
            case "baseline" -> 0;
            case "sub" -> -0.2 * em;
            case "super" -> 0.4 * em;
            default -> span.length(span.own("baseline-shift"), em, 0);
        };
    }

    private double aligned(String baseline) {
        return switch (baseline) {
            case "middle" -> X_HEIGHT * SvgFonts.SIZE / 2;
            case "central" -> (metrics.getAscent() - metrics.getDescent()) / 2;
            case "hanging" -> 0.8 * metrics.getAscent();
            case "mathematical" -> metrics.getAscent() / 2;
            case "text-before-edge", "before-edge", "text-top" -> metrics.getAscent();
            case "text-after-edge", "after-edge", "text-bottom", "ideographic" -> -metrics.getDescent();
            default -> 0;
        };
    }

    /** How far the letters' own baseline lies below their position. */
    double drop() {
        return drop;
    }

    /** A letter's cell, from its origin: as wide as its advance, and as high as its font. */
    Rectangle2D cell(double advance) {
        return new Rectangle2D.Double(
                0, -scale * metrics.getAscent(), advance, scale * (metrics.getAscent() + metrics.getDescent()));
    }

    /** The lines under, over and through the span. Each is painted as the element that asks for it, or as the text. */
    List<Decoration> decorations() {
        List<Decoration> lines = new ArrayList<>();
        List<String> names = List.of("underline", "overline", "line-through");
        double[] tops = {metrics.getUnderlineOffset(), -metrics.getAscent(), metrics.getStrikethroughOffset()};
        for (int kind = 0; kind < tops.length; kind++) {
            SvgContext painter = span;
            for (SvgContext at = span; at != null; at = at.parent) {
                painter = painter.element.name.equals("text") ? painter : at;
                if ((at.own("text-decoration") + at.own("text-decoration-line")).contains(names.get(kind))) {
                    lines.add(new Decoration(
                            painter, scale * tops[kind], scale * metrics.getUnderlineThickness(), kind == 2));
                    break;
                }
            }
        }
        return lines;
    }

    /** A line along some letters, which lies over them or under. */
    record Decoration(SvgContext paintedAs, double top, double thickness, boolean isOver) {}
}
