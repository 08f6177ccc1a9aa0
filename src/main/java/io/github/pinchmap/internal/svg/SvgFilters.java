package io.github.pinchmap.internal.svg;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import java.util.regex.Pattern;
import io.github.pinchmap.raster.Picture;
import java.awt.geom.Rectangle2D;
import java.awt.Rectangle;

/** Draws an element into a picture that is upright in its user space, and runs a filter over that. */
final class SvgFilters {
    /** What lies this share of the window's size outside it can still be blurred or shifted into view. */
    private static final double MARGIN = 0.25;

    /** A filter's picture is made coarser to keep within this. */
    private static final double MOST_PIXELS = 24 << 20;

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
        // Functions have no region, so this one is as large as can be seen.
        filter.attributes.putAll(
                Map.of("filterUnits", "userSpaceOnUse", "x", "-1e7", "y", "-1e7", "width", "2e7", "height", "2e7"));
        return filter;
    }

    private static boolean addStep(String function, String arguments, SvgContext element, SvgElement filter) {
        double amount = arguments.isEmpty() ? 1 : element.lengths.of(arguments, 1);
        double share = Math.min(1, amount);
        switch (function) {
            case "blur" -> filter.addChild("feGaussianBlur").attributes.put("stdDeviation", Double.toString(amount));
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
                SvgColors.drawable(word).ifPresentOrElse(it -> shadow.put("flood-color", it), () -> element.refuse(word));
            } else {
                shadow.put(lengths.remove(0), Double.toString(length));
            }
        }
    }

    private static void addLinear(double slope, double base, double alpha, SvgElement filter) {
        addMatrix(
                "matrix",
                "S 0 0 0 B 0 S 0 0 B 0 0 S 0 B 0 0 0 ".replace("S", Double.toString(slope)).replace("B", Double.toString(base))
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
        double coarsening = Math.max(1, Math.sqrt((wanted.getWidth() + 2) * (wanted.getHeight() + 2) / MOST_PIXELS));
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
