package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.raster.Picture;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Draws an element into a picture that is upright in its user space, and runs a filter over that. */
final class SvgFilters {
    /** What lies this share of the window's size outside it can still be blurred or shifted into view. */
    private static final double MARGIN = 0.25;

    /** A filter's picture is made coarser to keep within this. */
    private static final double MOST_PIXELS = 24 << 20;

    /** The canvas with its margins, turned by 45 degrees, is a little over twice as wide. */
    private static final double MOST_CANVAS_SIDES = 2.2;

    private static final Pattern FUNCTION = Pattern.compile("\\s*+([a-z-]++)\\(((?:[^()]++|\\([^()]*+\\))*+)\\)");

    private SvgFilters() {}

    /** The filter that an element links to, or one made from its CSS filter functions. */
    static @Nullable SvgElement of(SvgContext element) {
        String value = element.own("filter");
        if (value.isEmpty() || value.equals("none") || value.startsWith("url(")) {
            return element.target(value, "filter");
        }
        SvgElement filter = new SvgElement("filter", element.element);
        filter.attributes.putAll(Map.of("id", value, "color-interpolation-filters", "sRGB"));
        Matcher function = FUNCTION.matcher(value);
        for (int at = 0; at < value.length(); at = function.end()) {
            if (!function.region(at, value.length()).lookingAt()
                    || !addStep(function.group(1), function.group(2).strip(), element, filter)) {
                element.warn("filter: " + value + " is not supported, and is left out");
                return null;
            }
        }
        stateRegion(filter, element);
        return filter;
    }

    /** Functions have no region, so one is made with room for their blurs and shifts, and for wide strokes. */
    private static void stateRegion(SvgElement filter, SvgContext element) {
        Rectangle2D box = SvgOutlines.bounds(element);
        double room = 0.1 * Math.max(box.getWidth(), box.getHeight()) + 4 * SvgStrokes.width(element);
        room += 0.05 * element.diagonal();
        for (SvgElement child : filter.children) {
            SvgContext step = element.child(child);
            room += 3 * step.x("stdDeviation", 0) + Math.max(Math.abs(step.x("dx", 0)), Math.abs(step.x("dy", 0)));
        }
        filter.attributes.put("filterUnits", "userSpaceOnUse");
        filter.attributes.put("x", Double.toString(box.getX() - room));
        filter.attributes.put("y", Double.toString(box.getY() - room));
        filter.attributes.put("width", Double.toString(box.getWidth() + 2 * room));
        filter.attributes.put("height", Double.toString(box.getHeight() + 2 * room));
    }

    private static boolean addStep(String function, String arguments, SvgContext element, SvgElement filter) {
        double amount = arguments.isEmpty() ? 1 : element.lengths.of(arguments, 1);
        double share = Math.min(1, amount);
        switch (function) {
            case "blur" ->
                filter.addChild("feGaussianBlur")
                        .attributes
                        .put("stdDeviation", Double.toString(element.length(arguments, 0, 0)));
            case "drop-shadow" -> addShadow(arguments, element, filter.addChild("feDropShadow").attributes);
            case "saturate" -> addMatrix("saturate", Double.toString(amount), filter);
            case "grayscale" -> addMatrix("saturate", Double.toString(1 - share), filter);
            case "hue-rotate" ->
                addMatrix("hueRotate", Double.toString(Math.toDegrees(SvgLengths.angle(arguments))), filter);
            case "brightness" -> addLinear(amount, 0, 1, filter);
            case "contrast" -> addLinear(amount, (1 - amount) / 2, 1, filter);
            case "invert" -> addLinear(1 - 2 * share, share, 1, filter);
            case "opacity" -> addLinear(1, 0, share, filter);
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void addShadow(String arguments, SvgContext element, Map<String, String> shadow) {
        shadow.putAll(Map.of("stdDeviation", "0", "flood-color", "currentColor"));
        List<String> lengths = new ArrayList<>(List.of("dx", "dy", "stdDeviation"));
        for (String word : arguments.split("\\s+(?![^(]*\\))", -1)) {
            double length = element.lengths.of(word, 0);
            if (Double.isNaN(length) || lengths.isEmpty()) {
                SvgColors.drawable(word)
                        .ifPresentOrElse(it -> shadow.put("flood-color", it), () -> element.refuse(word));
            } else {
                shadow.put(lengths.remove(0), Double.toString(length));
            }
        }
    }

    private static void addLinear(double slope, double base, double alpha, SvgElement filter) {
        addMatrix(
                "matrix",
                "S 0 0 0 B 0 S 0 0 B 0 0 S 0 B 0 0 0 "
                                .replace("S", Double.toString(slope))
                                .replace("B", Double.toString(base))
                        + alpha + " 0",
                filter);
    }

    private static void addMatrix(String type, String values, SvgElement filter) {
        filter.addChild("feColorMatrix").attributes.putAll(Map.of("type", type, "values", values));
    }

    static List<Item> filtered(SvgContext element, SvgWalk.Content content, SvgElement target, SvgCanvas canvas) {
        SvgContext filter = element.definition(target);
        Rectangle2D box = SvgOutlines.bounds(element);
        Rectangle2D region = SvgPaints.region(filter, "filterUnits", box, -0.1, 1.2);
        Rectangle2D near = canvas.window().getBounds2D();
        double margin = MARGIN * Math.max(near.getWidth(), near.getHeight());
        near.add(near.getMinX() - margin, near.getMinY() - margin);
        near.add(near.getMaxX() + margin, near.getMaxY() + margin);
        region = region.createIntersection(SvgTransforms.mapped(near, SvgTransforms.inverse(element.transform)));
        if (region.isEmpty() || target.elements().isEmpty()) {
            return List.of();
        }
        Rectangle2D wanted = SvgTransforms.mapped(region, upright(element.transform, canvas.density()));
        double coarsening = coarsening(wanted, canvas.pixels(canvas.window()));
        AffineTransform toPixels = upright(element.transform, canvas.density() / coarsening);
        Rectangle pixels = SvgTransforms.mapped(region, toPixels).getBounds();
        if (pixels.isEmpty()) {
            return List.of();
        }
        toPixels.preConcatenate(AffineTransform.getTranslateInstance(-pixels.x, -pixels.y));
        AffineTransform fromCanvas = SvgTransforms.product(toPixels, SvgTransforms.inverse(element.transform));
        SvgPainter layer = new SvgPainter(canvas.layer(pixels.width, pixels.height, fromCanvas), false);
        Picture source = layer.canvas.draw(layer.collect(() -> content.walk(layer, element.withTransform(toPixels))));
        SvgContext units = filter.withTransform(toPixels);
        if (filter.own("primitiveUnits").equals("objectBoundingBox")) {
            units = units.inside(SvgTransforms.onto(box)).withViewport(1, 1);
        }
        return canvas.place(FilterChain.run(units, source), fromCanvas, target.title());
    }

    /** A skewed element's picture could be vastly larger than the canvas. */
    private static double coarsening(Rectangle2D wanted, Rectangle canvas) {
        double side = MOST_CANVAS_SIDES * Math.max(canvas.width, canvas.height);
        double forSide = Math.max(wanted.getWidth(), wanted.getHeight()) / side;
        return Math.max(1, Math.max(forSide, Math.sqrt(wanted.getWidth() * wanted.getHeight() / MOST_PIXELS)));
    }

    /** From user space to pixels, which line up with the canvas's own unless the element is turned. */
    private static AffineTransform upright(AffineTransform toCanvas, double density) {
        return new AffineTransform(
                density * SvgTransforms.stretchX(toCanvas),
                0,
                0,
                density * SvgTransforms.stretchY(toCanvas),
                density * toCanvas.getTranslateX() * (toCanvas.getScaleX() < 0 ? -1 : 1),
                density * toCanvas.getTranslateY() * (toCanvas.getScaleY() < 0 ? -1 : 1));
    }
}
