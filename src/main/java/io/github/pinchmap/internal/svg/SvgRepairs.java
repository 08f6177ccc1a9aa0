package io.github.pinchmap.internal.svg;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Rewrites what JSVG 2.2 draws wrongly into an equivalent that it draws rightly. The links must have been mended. */
final class SvgRepairs {
    /** In stroke widths. */
    private static final double LARGE_MARKER = 16;

    private SvgRepairs() {}

    static void apply(SvgElement root) {
        Map<String, SvgElement> byId = root.byId();
        List<SvgElement> elements = root.all();
        elements.forEach(SvgRepairs::moveVisibilityToLeaves);
        for (SvgElement element : elements) {
            switch (element.name) {
                case "g", "a" -> element.attributes.remove("visibility");
                case "rect" -> hideIfFlat(element);
                case "marker" -> stateViewBox(element);
                case "pattern" -> inheritFromTemplates(element, byId);
                default -> {}
            }
        }
        root.attributes.putIfAbsent("font-size", "16");
        SvgBounds.tighten(root);
        SvgMasks.replaceClipsAndOpacity(root);
        widenMaskedBounds(root);
        showWholePage(root);
    }

    /** JSVG clips to the viewBox, which may have other proportions than the page. An inner viewport need not clip. */
    private static void showWholePage(SvgElement root) {
        SvgElement view = root.insertBelow("svg");
        for (String attribute : List.of("viewBox", "preserveAspectRatio")) {
            view.attributes.put(attribute, root.get(attribute));
            root.attributes.remove(attribute);
        }
        view.attributes.putAll(Map.of("overflow", "visible", "width", root.get("width"), "height", root.get("height")));
    }

    /**
     * JSVG cuts what it masks to bounds that leave out mitres, markers and blurs. A hidden twin with a wider stroke
     * makes room for them, and does not change the bounding box that gradients and masks are measured in.
     */
    private static void widenMaskedBounds(SvgElement root) {
        Map<String, SvgElement> byId = root.byId();
        for (SvgElement shape : root.all()) {
            boolean masked = SvgMasks.SHAPES.contains(shape.name)
                    && !shape.inherited("mask").isEmpty();
            double reach = masked ? strokeReach(shape) + filterReach(shape, byId) : 0;
            if (reach > 0) {
                SvgElement twin = shape.addCopy(shape.wrapInGroup("id", "transform", "mask", "display"));
                twin.attributes.keySet().removeAll(List.of("filter", "stroke-dasharray"));
                twin.all().forEach(part -> part.attributes.put("visibility", "hidden"));
                twin.attributes.putAll(Map.of("stroke", "black", "stroke-width", Double.toString(2 * reach)));
            }
        }
    }

    private static double strokeReach(SvgElement shape) {
        double width = SvgPage.pixels(shape.inherited("stroke-width"), 1);
        if (Stream.of("marker", "marker-start", "marker-mid", "marker-end")
                .anyMatch(property -> shape.inherited(property).startsWith("url("))) {
            return LARGE_MARKER * width;
        }
        boolean mitred = !shape.inherited("stroke").matches("|none")
                && shape.inherited("stroke-linejoin").matches("|miter.*");
        return mitred ? width / 2 * Math.min(LARGE_MARKER, SvgPage.pixels(shape.inherited("stroke-miterlimit"), 4)) : 0;
    }

    private static double filterReach(SvgElement shape, Map<String, SvgElement> byId) {
        double reach = 0;
        for (SvgElement owner = shape; owner != null; owner = owner.parent) {
            SvgElement filter = byId.get(owner.link("filter"));
            for (SvgElement step : filter == null ? List.<SvgElement>of() : filter.elements()) {
                for (String number : step.get("stdDeviation").split("[ ,]+", -1)) {
                    reach += 3 * SvgPage.pixels(number, 0);
                }
                reach += Math.abs(SvgPage.pixels(step.get("dx"), 0)) + Math.abs(SvgPage.pixels(step.get("dy"), 0));
            }
        }
        return reach;
    }

    /** A hidden group may have visible children, but JSVG skips it whole. */
    private static void moveVisibilityToLeaves(SvgElement element) {
        if (!element.inherited("visibility").isEmpty()) {
            element.attributes.put("visibility", element.inherited("visibility"));
        }
    }

    /** A rectangle with no area has no stroke either. */
    private static void hideIfFlat(SvgElement rectangle) {
        String zero = "[0.]*[a-z%]*";
        if (rectangle.get("width").matches(zero) || rectangle.get("height").matches(zero)) {
            rectangle.attributes.put("display", "none");
        }
    }

    /** Without a viewBox, JSVG does not scale a marker with its stroke. */
    private static void stateViewBox(SvgElement marker) {
        String size = marker.attributes.getOrDefault("markerWidth", "3") + " "
                + marker.attributes.getOrDefault("markerHeight", "3");
        if (size.matches("[\\d. ]+")) {
            marker.attributes.putIfAbsent("viewBox", "0 0 " + size);
        }
    }

    /** Inkscape places a pattern by linking to it from an empty one. */
    private static void inheritFromTemplates(SvgElement pattern, Map<String, SvgElement> byId) {
        SvgElement template = byId.get(pattern.link("href"));
        pattern.attributes.remove("href");
        if (template == null || !template.name.equals("pattern")) {
            return;
        }
        inheritFromTemplates(template, byId);
        template.attributes.forEach(pattern.attributes::putIfAbsent);
        if (pattern.elements().isEmpty()) {
            template.elements().forEach(pattern::addCopy);
        }
    }
}
