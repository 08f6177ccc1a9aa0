package io.github.pinchmap.internal.svg;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Follows the links between an SVG's elements. It cuts those that lead out of the file, nowhere or in a circle. */
final class SvgLinks {
    static final int MAX_DEPTH = 300;
    static final int MAX_DRAWN = 2_000_000;
    static final String TOO_MANY = "it draws over " + MAX_DRAWN + " elements; simplify it, or export a PNG";

    private static final List<String> LINKS =
            List.of("href fill stroke clip-path mask filter marker-start marker-mid marker-end".split(" ", -1));

    private static final Set<String> TEMPLATED = Set.of("pattern", "filter", "meshgradient");

    private final Map<String, SvgElement> byId;
    private final Map<SvgElement, Long> drawnCounts = new HashMap<>();
    private final Set<SvgElement> visiting = new HashSet<>();
    private final Consumer<String> warnings;

    private SvgLinks(SvgElement root, Consumer<String> warnings) {
        this.byId = root.byId();
        this.warnings = warnings;
    }

    /** Mends the links, and refuses a drawing that repeats its parts so often that it would never be drawn. */
    static void mend(SvgElement root, Consumer<String> warnings) throws IOException {
        SvgLinks links = new SvgLinks(root, warnings);
        links.drawnCount(root);
        root.all().forEach(links::inheritFromTemplate);
    }

    /** A gradient, a pattern or a filter takes what it lacks from the one that it links to. */
    private void inheritFromTemplate(SvgElement element) {
        if (!element.name.endsWith("Gradient") && !TEMPLATED.contains(element.name)) {
            return;
        }
        SvgElement template = byId.get(SvgElement.idIn(element.get("href")));
        element.attributes.remove("href");
        if (template != null) {
            inheritFromTemplate(template);
            template.attributes.forEach(element.attributes::putIfAbsent);
            if (element.elements().isEmpty()) {
                element.children.addAll(template.elements());
            }
        }
    }

    private long drawnCount(SvgElement element) throws IOException {
        Long known = drawnCounts.get(element);
        if (known != null) {
            return known;
        }
        visiting.add(element);
        if (visiting.size() > MAX_DEPTH) {
            throw new IOException("its elements are nested more than " + MAX_DEPTH + " deep; ungroup them");
        }
        long count = 1;
        for (SvgElement target : targets(element)) {
            count += target.name.endsWith("Gradient") ? Math.min(1, drawnCount(target)) : drawnCount(target);
        }
        for (SvgElement child : element.children) {
            count += child.name.equals(SvgElement.TEXT) ? 0 : drawnCount(child);
        }
        if (count > MAX_DRAWN) {
            throw new IOException(TOO_MANY);
        }
        visiting.remove(element);
        drawnCounts.put(element, count);
        return count;
    }

    private List<SvgElement> targets(SvgElement element) {
        if (element.name.equals("a")) {
            element.attributes.remove("href");
        }
        List<SvgElement> targets = new ArrayList<>();
        for (String attribute : LINKS) {
            String value = element.get(attribute);
            boolean isHref = attribute.equals("href");
            if (isHref ? value.isEmpty() || element.name.equals("image") : !value.startsWith("url(")) {
                continue;
            }
            int end = value.contains(")") ? value.indexOf(')') : value.length();
            String address = isHref
                    ? value
                    : value.substring(4, end).replaceAll("[\"']", "").strip();
            if (address.contains("%") && !byId.containsKey(address.substring(1))) {
                address = SvgFolder.unescaped(address);
            }
            SvgElement target = address.startsWith("#") ? byId.get(address.substring(1)) : null;
            String stated = value.substring(Math.min(end + 1, value.length())).strip();
            String fallback = stated.contains("url(")
                    ? "none"
                    : SvgColors.drawable(stated).orElse("none");
            if (target != null && !leadsBack(target)) {
                if (SvgColors.isPaint(attribute)) {
                    element.attributes.put(attribute + "-fallback", fallback);
                }
                element.attributes.put(attribute, isHref ? address : "url(" + address + ")");
                targets.add(target);
                continue;
            }
            String fault = target != null
                    ? "leads in a circle"
                    : address.startsWith("#") ? "leads nowhere" : "leads outside the file";
            warnings.accept("the link to '" + address + "' in <" + element.name + "> " + fault + ", and is left out");
            element.attributes.remove(attribute);
            if (SvgColors.isPaint(attribute)) {
                element.attributes.put(attribute, fallback);
            }
        }
        return targets;
    }

    /** Whether drawing the target would draw an element that is being drawn already. */
    private boolean leadsBack(SvgElement target) {
        if (drawnCounts.containsKey(target)) {
            return false;
        }
        for (SvgElement element : visiting) {
            for (SvgElement above = element; above != null; above = above.parent) {
                if (above.equals(target)) {
                    return true;
                }
            }
        }
        return false;
    }
}
