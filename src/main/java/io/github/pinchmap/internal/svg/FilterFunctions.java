package io.github.pinchmap.internal.svg;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the functions of a CSS filter, such as {@code blur(2px)}, into a filter element. */
final class FilterFunctions {
    private static final Pattern FUNCTION = Pattern.compile("\\s*+([a-z-]++)\\(((?:[^()]++|\\([^()]*+\\))*+)\\)");

    private FilterFunctions() {}

    /** Null, with a warning, if a function is not supported. */
    static @Nullable SvgElement asElement(String value, SvgContext element) {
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
}
