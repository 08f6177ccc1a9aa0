package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.drawing.Paint.Flat;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Supplier;

/** Fills an outline with a colour, a gradient, a mesh or a pattern. */
final class SvgPaints {

    private SvgPaints() {}

    /** Whether a shape has a {@code fill} or a {@code stroke}. */
    static boolean isPainted(SvgContext shape, String property) {
        String paint = shape.get(property);
        return paint.isEmpty() ? property.equals("fill") : !paint.equals("none");
    }

    static List<Item> painted(
            Outline outline, SvgContext shape, String property, Supplier<Rectangle2D> box, SvgPainter painter) {
        String paint = shape.get(property);
        if (paint.startsWith("context-")) {
            SvgContext host = shape.host;
            String named = paint.substring("context-".length());
            return host == null || !isPainted(host, named)
                    ? List.of()
                    : painted(outline, host, named, () -> SvgOutlines.bounds(host), painter);
        }
        if (!paint.startsWith("url(")) {
            Flat color = color(paint, shape);
            return color.alpha() == 0 ? List.of() : List.of(new Fill(outline, color));
        }
        SvgElement server =
                shape.target(paint, "linearGradient", "radialGradient", "pattern", "meshgradient", "solidcolor");
        if (server == null) {
            return List.of();
        }
        SvgContext context = shape.definition(server);
        String fallback = shape.get(property + "-fallback");
        String units = context.own(server.name.equals("pattern") ? "patternUnits" : "gradientUnits");
        if (!fallback.matches("|none")
                && !units.equals("userSpaceOnUse")
                && box.get().isEmpty()) {
            return List.of(new Fill(outline, color(fallback, shape)));
        }
        if (server.name.equals("pattern")) {
            return SvgPatterns.painted(outline, context, box.get(), painter);
        }
        Paint found =
                switch (server.name) {
                    case "solidcolor" -> color(context, "solid");
                    case "meshgradient" -> SvgMeshes.paint(outline, context, box.get(), painter.canvas);
                    default -> SvgGradients.paint(context, box);
                };
        if (found == null || painter.canvas.budget().isForPixels) {
            return found == null ? List.of() : List.of(new Fill(outline, found));
        }
        return SvgGradients.byTheme(found, shape).stream()
                .<Item>map(layer -> new Fill(outline, layer))
                .toList();
    }

    /** A colour, which is black unless it is stated. */
    static Flat color(String color, SvgContext context) {
        boolean isThemed = color.equals("currentColor");
        Flat flat = SvgColors.parse(isThemed ? context.get("color") : color).orElse(SvgItems.BLACK);
        return new Flat(flat.red(), flat.green(), flat.blue(), flat.alpha(), isThemed);
    }

    /** The colour in a pair of properties such as {@code stop-color} and {@code stop-opacity}. */
    static Flat color(SvgContext context, String prefix) {
        return SvgItems.fadedColor(
                color(context.own(prefix + "-color"), context), context.opacity(context.own(prefix + "-opacity")));
    }

    /** The rectangle in an element's x, y, width and height: in user space, or in shares of a box. */
    static Rectangle2D region(SvgContext context, String units, Rectangle2D box, double start, double size) {
        boolean inBox = !context.own(units).equals("userSpaceOnUse");
        SvgContext in = inBox ? context.withViewport(1, 1) : context;
        Rectangle2D region = new Rectangle2D.Double(
                in.x("x", start * in.viewWidth),
                in.y("y", start * in.viewHeight),
                in.x("width", size * in.viewWidth),
                in.y("height", size * in.viewHeight));
        return inBox && !region.isEmpty() ? SvgTransforms.mapped(region, SvgTransforms.onto(box)) : region;
    }
}
