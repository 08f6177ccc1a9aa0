package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.ArcLengths;
import io.github.pinchmap.internal.drawing.Contour;
import io.github.pinchmap.internal.drawing.Dashes;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Pen;
import io.github.pinchmap.internal.drawing.Stroker;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Outlines a shape's stroke as its properties ask. */
final class SvgStrokes {
    private static final int MOST_DASHES = 100_000;

    /** A stroke on the canvas. One whose dashes are too many to draw is solid, and as faint as they would look. */
    record Stroke(Outline outline, float opacity) {}

    private SvgStrokes() {}

    static double width(SvgContext shape) {
        return shape.length(shape.get("stroke-width"), shape.diagonal(), 1);
    }

    static Stroke of(SvgContext shape, SvgPath path, SvgCanvas canvas) {
        List<Contour> contours = path.contours();
        AffineTransform toCanvas = shape.transform;
        if (shape.own("vector-effect").equals("non-scaling-stroke")) {
            toCanvas = canvas.fromPage();
            contours =
                    SvgItems.mapped(contours, SvgTransforms.product(SvgTransforms.inverse(toCanvas), shape.transform));
        }
        double[] pattern = shape.lengths(shape.get("stroke-dasharray"), shape.diagonal());
        double period = Arrays.stream(pattern).sum();
        float opacity = 1;
        if (period > 0 && Arrays.stream(pattern).allMatch(length -> length >= 0)) {
            double scale = dashScale(shape, contours);
            Optional<List<Contour>> dashes = Dashes.cut(
                    contours,
                    Arrays.stream(pattern).map(length -> length * scale).toArray(),
                    scale * shape.length(shape.get("stroke-dashoffset"), shape.diagonal(), 0),
                    MOST_DASHES);
            contours = dashes.orElse(contours);
            if (dashes.isEmpty()) {
                String note = "a stroke with over " + MOST_DASHES + " dashes is drawn solid";
                shape.warn(note);
                canvas.budget().approximations.add(note);
                opacity = pen(shape).cap() == Pen.Cap.BUTT ? inkedShare(pattern, period) : 1;
            }
        }
        double stretch = Math.hypot(SvgTransforms.stretchX(toCanvas), SvgTransforms.stretchY(toCanvas));
        Outline outline = Stroker.stroke(
                contours,
                pen(shape),
                canvas.tolerance() / stretch,
                canvas.budget().curvesLeft());
        return new Stroke(SvgItems.mapped(outline, toCanvas), opacity);
    }

    private static float inkedShare(double[] pattern, double period) {
        double inked = IntStream.range(0, pattern.length)
                .filter(at -> at % 2 == 0)
                .mapToDouble(at -> pattern[at])
                .sum();
        return pattern.length % 2 == 1 ? 0.5f : (float) (inked / period);
    }

    private static double dashScale(SvgContext shape, List<Contour> contours) {
        double stated = shape.length(shape.own("pathLength"), 0, 0);
        return stated > 0
                ? contours.stream()
                                .mapToDouble(contour -> new ArcLengths(contour.curves()).length())
                                .sum()
                        / stated
                : 1;
    }

    private static Pen pen(SvgContext shape) {
        Pen.Cap cap =
                switch (shape.get("stroke-linecap")) {
                    case "round" -> Pen.Cap.ROUND;
                    case "square" -> Pen.Cap.SQUARE;
                    default -> Pen.Cap.BUTT;
                };
        Pen.Join join =
                switch (shape.get("stroke-linejoin")) {
                    case "round" -> Pen.Join.ROUND;
                    case "bevel" -> Pen.Join.BEVEL;
                    default -> Pen.Join.MITER;
                };
        double limit = shape.length(shape.get("stroke-miterlimit"), 0, 4);
        return new Pen(width(shape), cap, join, limit >= 0 ? Math.min(limit, 1e6) : 4);
    }
}
