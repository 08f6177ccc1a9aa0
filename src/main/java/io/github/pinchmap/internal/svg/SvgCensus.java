package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Beziers;
import io.github.pinchmap.internal.drawing.Contour;
import io.github.pinchmap.internal.drawing.Drawing;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Counts the curves that a large file surely draws while its XML is read, so that one with too many for the vector
 * method is refused before the rest is read. What is in doubt is not counted, and is left to the painter's own count.
 */
final class SvgCensus {
    private static final Set<String> GROUPS = Set.of("g", "a");
    private static final Set<String> UNSEEN = Set.of("hidden", "collapse");
    private static final Set<String> SOLID = Set.of("", "none");
    private static final Pattern FLATTENING = Pattern.compile("(?i)(scale[xy]?|matrix)\\(\\s*0[\\s,)]");
    private static final SvgLengths LENGTHS = new SvgLengths(1, 1, 1, 1);
    private static final int ELLIPSE_CURVES = 8;

    /** An element with its styles, and whether it is drawn where it stands. */
    private record Open(SvgElement styled, boolean isDrawn) {}

    private final SvgStyles styles = new SvgStyles(warning -> {});
    private final Deque<Open> open = new ArrayDeque<>();
    private int sheetsToCome;
    private int curves;

    SvgCensus(String xml) {
        for (String tag : Set.of("<style", ":style>")) {
            for (int at = xml.indexOf(tag); at >= 0; at = xml.indexOf(tag, at + 1)) {
                sheetsToCome++;
            }
        }
    }

    /** Meets an element whose attributes are read. */
    void start(SvgElement element) {
        Open outer = open.peek();
        if (outer != null && !(outer.isDrawn && (GROUPS.contains(outer.styled.name) || open.size() == 1))) {
            open.push(new Open(element, false));
            return;
        }
        SvgElement styled = styles.styledCopy(element, outer == null ? null : outer.styled);
        boolean isDrawn = !styled.get("display").equals("none")
                && styled.get("filter").isEmpty()
                && styled.get("css-scale").isEmpty()
                && !styled.attributes.containsKey("requiredExtensions")
                && !(styled.get("transform").contains("0")
                        && FLATTENING.matcher(styled.get("transform")).find());
        open.push(new Open(styled, isDrawn));
        if (isDrawn && sheetsToCome == 0 && !UNSEEN.contains(styled.inherited("visibility"))) {
            count(styled);
        }
    }

    /** Meets an element whose content is read. */
    void end(SvgElement element) {
        open.pop();
        if (element.name.equals("style")) {
            styles.addSheet(element);
            sheetsToCome--;
            // The elements that are open were styled without it.
            open.clear();
            restart(element.parent);
        } else if (element.name.endsWith("Gradient")
                && element.lastElement != null
                && element.lastElement.place > Drawing.MAX_STOPS) {
            throw new SvgDrawing.Refusal(
                    "a gradient has over " + Drawing.MAX_STOPS + " stops; simplify it, or bake it with --method auto");
        }
    }

    private void restart(@Nullable SvgElement element) {
        if (element != null) {
            restart(element.parent);
            start(element);
        }
    }

    private void count(SvgElement shape) {
        boolean isFilled = !shape.inherited("fill").equals("none");
        String width = shape.inherited("stroke-width");
        boolean isStroked = !SOLID.contains(shape.inherited("stroke"))
                && !shape.inherited("stroke").equals("initial")
                && SOLID.contains(shape.inherited("stroke-dasharray"))
                && (width.isEmpty() || isPositive(width));
        if (!isFilled && !isStroked) {
            return;
        }
        int sides =
                switch (shape.name) {
                    case "rect" -> isPositive(shape.get("width")) && isPositive(shape.get("height")) ? 4 : 0;
                    case "circle" -> isPositive(shape.get("r")) ? ELLIPSE_CURVES : 0;
                    case "ellipse" -> isPositive(shape.get("rx")) && isPositive(shape.get("ry")) ? ELLIPSE_CURVES : 0;
                    case "line" -> isStroked ? 1 : 0;
                    case "path" -> curvesIn(shape.get("d"), isFilled);
                    case "polygon", "polyline" -> curvesIn("M" + shape.get("points"), isFilled);
                    default -> 0;
                };
        curves += isFilled && isStroked ? 2 * sides : sides;
        if (curves > Drawing.MAX_CURVES) {
            throw SvgCanvas.Budget.tooManyCurves(Drawing.MAX_CURVES);
        }
    }

    private static boolean isPositive(String length) {
        return LENGTHS.of(length, 1) > 0;
    }

    private static int curvesIn(String data, boolean isFilled) {
        SvgPath path = new SvgPath();
        SvgGeometry.addData(data, path, 2 * Drawing.MAX_CURVES);
        int count = 0;
        for (Contour contour : path.contours()) {
            // A lone line has no inside.
            if (!isFilled || contour.curves().size() > 1) {
                for (double[] curve : contour.curves()) {
                    count += Beziers.isPoint(curve) ? 0 : 1;
                }
            }
        }
        return count;
    }
}
