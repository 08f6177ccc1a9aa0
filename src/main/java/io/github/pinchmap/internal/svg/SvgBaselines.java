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
    private final String decorations;

    SvgBaselines(SvgContext span, LineMetrics metrics) {
        this.metrics = metrics;
        scale = span.lengths.em() / SvgFonts.SIZE;
        double shift = 0;
        StringBuilder lines = new StringBuilder();
        boolean inText = true;
        for (SvgContext at = span; at != null; at = at.parent) {
            inText &= !at.element.name.equals("text");
            shift += inText ? shift(at) : 0;
            lines.append(at.own("text-decoration")).append(at.own("text-decoration-line"));
        }
        decorations = lines.toString();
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

    /** The lines under, over and through a letter, from its origin. */
    List<Rectangle2D> lines(double advance) {
        List<Rectangle2D> lines = new ArrayList<>();
        List<String> names = List.of("underline", "overline", "line-through");
        double[] tops = {metrics.getUnderlineOffset(), -metrics.getAscent(), metrics.getStrikethroughOffset()};
        for (int at = 0; at < tops.length; at++) {
            if (decorations.contains(names.get(at))) {
                lines.add(
                        new Rectangle2D.Double(0, scale * tops[at], advance, scale * metrics.getUnderlineThickness()));
            }
        }
        return lines;
    }
}
