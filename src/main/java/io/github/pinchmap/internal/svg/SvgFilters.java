package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Paint.Flat;
import io.github.pinchmap.raster.Picture;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws an element into a picture that is upright in its user space, and has a filter run over that. */
final class SvgFilters {
    /** What lies this share of the window's size outside it can still be blurred or shifted into view. */
    private static final double MARGIN = 0.25;

    private SvgFilters() {}

    static List<Item> filtered(SvgContext element, SvgWalk.Content content, SvgElement target, SvgPainter painter) {
        SvgCanvas canvas = painter.canvas;
        SvgContext filter = element.definition(target);
        Rectangle2D box = SvgOutlines.bounds(element);
        Rectangle2D region = SvgPaints.region(filter, "filterUnits", box, -0.1, 1.2);
        AffineTransform toPixels = upright(element.transform, canvas.density());
        AffineTransform fromCanvas = SvgTransforms.product(toPixels, SvgTransforms.inverse(element.transform));
        Rectangle2D near = SvgTransforms.mapped(canvas.window(), fromCanvas);
        double margin = MARGIN
                * canvas.density()
                * Math.max(canvas.window().getWidth(), canvas.window().getHeight());
        near.add(near.getMinX() - margin, near.getMinY() - margin);
        near.add(near.getMaxX() + margin, near.getMaxY() + margin);
        Rectangle pixels =
                SvgTransforms.mapped(region, toPixels).createIntersection(near).getBounds();
        if (region.isEmpty() || pixels.isEmpty() || target.elements().isEmpty()) {
            return List.of();
        }
        AffineTransform toCorner = AffineTransform.getTranslateInstance(-pixels.x, -pixels.y);
        toPixels.preConcatenate(toCorner);
        fromCanvas.preConcatenate(toCorner);
        SvgPainter layer = new SvgPainter(canvas.layer(pixels.width, pixels.height, fromCanvas), false);
        Picture source = layer.canvas.draw(layer.collect(() -> content.walk(layer, element.withTransform(toPixels))));
        SvgElement inPixels = new SvgElement("filter", null);
        SvgContext units = filter.withTransform(toPixels);
        boolean inBox = filter.own("primitiveUnits").equals("objectBoundingBox");
        copySteps(inBox ? units.inside(SvgTransforms.onto(box)).withViewport(1, 1) : units, inPixels);
        try {
            return canvas.place(JsvgFilter.run(inPixels, source, element::warn), fromCanvas, target.title());
        } catch (NoClassDefFoundError missing) {
            if (!String.valueOf(missing.getMessage()).contains("jsvg")) {
                throw missing;
            }
            throw new SvgDrawing.Refusal("its filters need JSVG; add com.github.weisj:jsvg to the class path");
        }
    }

    /** From user space to pixels, which are the canvas's own unless the element is turned. */
    private static AffineTransform upright(AffineTransform toCanvas, double density) {
        return new AffineTransform(
                density * SvgTransforms.stretchX(toCanvas),
                0,
                0,
                density * SvgTransforms.stretchY(toCanvas),
                density * toCanvas.getTranslateX() * (toCanvas.getScaleX() < 0 ? -1 : 1),
                density * toCanvas.getTranslateY() * (toCanvas.getScaleY() < 0 ? -1 : 1));
    }

    /** Copies a filter's steps with their lengths in pixels, and with their colours and colour space spelled out. */
    private static void copySteps(SvgContext parent, SvgElement copy) {
        for (SvgElement child : parent.element.elements()) {
            SvgContext step = parent.child(child);
            SvgElement stepCopy = copy.addChild(child.name);
            Map<String, String> values = stepCopy.attributes;
            values.putAll(child.attributes);
            values.put("color-interpolation-filters", step.get("color-interpolation-filters"));
            if (child.name.equals("feFlood") || child.name.equals("feDropShadow")) {
                Flat flood = SvgPaints.color(step, "flood");
                values.put("flood-color", SvgColors.opaqueHex(flood));
                values.put("flood-opacity", Float.toString(flood.alpha()));
            }
            values.computeIfPresent("lighting-color", (name, it) -> SvgColors.opaqueHex(SvgPaints.color(it, step)));
            if (child.name.equals("feDropShadow")) {
                List.of("dx", "dy", "stdDeviation").forEach(name -> values.putIfAbsent(name, "2"));
            }
            values.replaceAll((name, value) -> inPixels(name, value, step));
            copySteps(step, stepCopy);
        }
    }

    private static String inPixels(String name, String value, SvgContext step) {
        double across = step.transform.getScaleX();
        double down = step.transform.getScaleY();
        double[] pair = SvgNumbers.list(value);
        double first = pair.length > 0 ? pair[0] : 0;
        double second = pair.length > 1 ? pair[1] : first;
        return switch (name) {
            case "x", "pointsAtX" ->
                plain(step.length(value, step.viewWidth, 0) * across + step.transform.getTranslateX());
            case "y", "pointsAtY" ->
                plain(step.length(value, step.viewHeight, 0) * down + step.transform.getTranslateY());
            case "width", "dx" -> plain(step.length(value, step.viewWidth, 0) * across);
            case "height", "dy" -> plain(step.length(value, step.viewHeight, 0) * down);
            case "z", "pointsAtZ", "scale" -> plain(first * Math.sqrt(across * down));
            case "stdDeviation" -> plain(first * across) + " " + plain(second * down);
            case "baseFrequency" -> plain(first / across) + " " + plain(second / down);
            default -> value;
        };
    }

    private static String plain(double number) {
        return String.format(Locale.ROOT, "%.8f", number);
    }
}
