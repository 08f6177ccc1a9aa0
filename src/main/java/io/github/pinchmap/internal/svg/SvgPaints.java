package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.drawing.Paint.Affine;
import io.github.pinchmap.internal.drawing.Paint.Flat;
import io.github.pinchmap.raster.Picture;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Fills an outline with a colour, a gradient, a mesh or a pattern. */
final class SvgPaints {
    private static final int LONGEST_TILE = 2048;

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
        if (server.name.equals("pattern")) {
            return patterned(outline, context, box.get(), painter);
        }
        Paint found =
                switch (server.name) {
                    case "solidcolor" -> color(context, "solid");
                    case "meshgradient" -> SvgMeshes.paint(outline, context, box.get(), painter.canvas);
                    default -> gradient(context, box);
                };
        return found == null ? List.of() : List.of(new Fill(outline, found));
    }

    /** A colour, which is black unless it is stated. */
    static Flat color(String color, SvgContext context) {
        return SvgColors.parse(color.equals("currentColor") ? context.get("color") : color)
                .orElse(SvgItems.BLACK);
    }

    /** The colour in a pair of properties such as {@code stop-color} and {@code stop-opacity}. */
    static Flat color(SvgContext context, String prefix) {
        return SvgItems.fadedColor(
                color(context.own(prefix + "-color"), context), context.opacity(context.own(prefix + "-opacity")));
    }

    private static @Nullable Paint gradient(SvgContext written, Supplier<Rectangle2D> box) {
        boolean inBox = !written.own("gradientUnits").equals("userSpaceOnUse");
        SvgContext gradient =
                inBox ? written.inside(SvgTransforms.onto(box.get())).withViewport(1, 1) : written;
        Paint.Ramp ramp = written.drawing.ramp(written.element, () -> ramp(written));
        AffineTransform toPage = SvgTransforms.product(
                gradient.transform, SvgTransforms.parse(gradient.own("gradientTransform"), gradient));
        if (ramp.stops().isEmpty() || !SvgTransforms.isInvertible(toPage)) {
            return null;
        }
        Flat last = ramp.stops().get(ramp.stops().size() - 1).color();
        if (ramp.stops().size() == 1) {
            return last;
        }
        if (gradient.element.name.equals("linearGradient")) {
            double x = gradient.x("x1", 0);
            double y = gradient.y("y1", 0);
            double dx = gradient.x("x2", gradient.viewWidth) - x;
            double dy = gradient.y("y2", 0) - y;
            toPage.concatenate(new AffineTransform(dx, dy, -dy, dx, x, y));
            return SvgTransforms.isInvertible(toPage) ? new Paint.Linear(fromPage(toPage), ramp) : last;
        }
        double x = gradient.x("cx", gradient.viewWidth / 2);
        double y = gradient.y("cy", gradient.viewHeight / 2);
        double radius = gradient.diagonal("r", gradient.diagonal() / 2);
        toPage.concatenate(new AffineTransform(radius, 0, 0, radius, x, y));
        return radius > 0 && SvgTransforms.isInvertible(toPage)
                ? new Paint.Radial(
                        fromPage(toPage),
                        (gradient.x("fx", x) - x) / radius,
                        (gradient.y("fy", y) - y) / radius,
                        Math.max(0, gradient.diagonal("fr", 0)) / radius,
                        ramp)
                : last;
    }

    private static Affine fromPage(AffineTransform toPage) {
        return SvgTransforms.affine(SvgTransforms.inverse(toPage));
    }

    private static Paint.Ramp ramp(SvgContext gradient) {
        List<Paint.Stop> stops = new ArrayList<>();
        double position = 0;
        for (SvgElement child : gradient.element.elements()) {
            if (child.name.equals("stop")) {
                SvgContext stop = gradient.drawing.whereWritten(child);
                position = Math.max(position, Math.min(1, stop.length(stop.own("offset"), 1, 0)));
                stops.add(new Paint.Stop(position, color(stop, "stop")));
            }
        }
        return new Paint.Ramp(
                stops,
                switch (gradient.own("spreadMethod")) {
                    case "repeat" -> Paint.Spread.REPEAT;
                    case "reflect" -> Paint.Spread.REFLECT;
                    default -> Paint.Spread.PAD;
                });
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

    private static List<Item> patterned(Outline outline, SvgContext written, Rectangle2D box, SvgPainter painter) {
        Rectangle2D tile = region(written, "patternUnits", box, 0, 0);
        SvgContext pattern = written.inside(SvgTransforms.parse(written.own("patternTransform"), written));
        AffineTransform fromUnit = SvgTransforms.product(pattern.transform, SvgTransforms.onto(tile));
        if (tile.isEmpty() || !SvgTransforms.isInvertible(fromUnit) || !pattern.drawing.enter(pattern.element)) {
            return List.of();
        }
        SvgCanvas canvas = painter.canvas;
        Rectangle2D seen = SvgItems.reach(List.of(new Fill(outline, SvgItems.BLACK)));
        seen = SvgTransforms.mapped(seen.createIntersection(canvas.window()), SvgTransforms.inverse(fromUnit));
        List<Item> items;
        if (new Rectangle2D.Double(-1e-6, -1e-6, 1 + 2e-6, 1 + 2e-6).contains(seen)) {
            // One tile covers the shape, as when an editor fills it with a picture.
            items = painter.within(painter.collect(() -> drawTile(pattern, tile, box, painter)), outline);
        } else {
            int width = tileSide(SvgTransforms.stretchX(fromUnit), canvas);
            int height = tileSide(SvgTransforms.stretchY(fromUnit), canvas);
            AffineTransform toPixels = AffineTransform.getScaleInstance(width, height);
            toPixels.concatenate(SvgTransforms.inverse(fromUnit));
            boolean scalesWithBox = pattern.own("patternContentUnits").equals("objectBoundingBox");
            List<Object> key = List.of(
                    pattern.element, width, height, tile.getWidth(), tile.getHeight(), scalesWithBox ? box : "");
            Picture picture = canvas.budget().pictures.get(key);
            if (picture == null) {
                SvgPainter layer = new SvgPainter(canvas.layer(width, height, toPixels), false);
                SvgContext inLayer = pattern.withTransform(SvgTransforms.product(toPixels, pattern.transform));
                picture = layer.canvas.draw(layer.collect(() -> drawTile(inLayer, tile, box, layer)));
                canvas.budget().pictures.put(key, picture);
            }
            items = List.of(new Fill(outline, canvas.paint(picture, toPixels, true, pattern.element.title())));
        }
        pattern.drawing.leave(pattern.element);
        return items;
    }

    /** Tiles seldom line up with a picture's pixels, so there they are drawn twice as fine. */
    private static int tileSide(double units, SvgCanvas canvas) {
        double pixels = units * canvas.density() * (canvas.budget().isForPixels ? 2 : 1);
        return (int) Math.max(
                1,
                Math.min(canvas.budget().isForPixels ? LONGEST_TILE : SvgShapes.PAGE_PIXELS, Math.ceil(pixels - 1e-6)));
    }

    private static void drawTile(SvgContext pattern, Rectangle2D tile, Rectangle2D box, SvgPainter painter) {
        if (SvgTransforms.viewBox(pattern.element) != null) {
            painter.children(SvgTransforms.view(pattern, tile));
            return;
        }
        AffineTransform placing = AffineTransform.getTranslateInstance(tile.getX(), tile.getY());
        if (pattern.own("patternContentUnits").equals("objectBoundingBox")) {
            placing.scale(box.getWidth(), box.getHeight());
        }
        painter.children(pattern.inside(placing));
    }
}
