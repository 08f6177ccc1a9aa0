package io.github.pinchmap.internal.svg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns clips and group opacity into masks, which JSVG draws exactly. Its clips ignore their rule and their transform
 * and have coarse edges; its opacity applies to each shape in turn, so overlaps show through.
 */
final class SvgMasks {
    private static final Set<String> GROUPS = Set.of("g", "a", "use", "svg");
    static final Set<String> SHAPES = Set.of("path", "rect", "circle", "ellipse", "polygon", "polyline", "text");
    private static final Map<String, String> EVERYWHERE =
            Map.of("x", "-1e6", "y", "-1e6", "width", "2e6", "height", "2e6");
    private static final List<String> EFFECTS = List.of("filter", "mask", "clip-path", "opacity");

    private final Map<String, SvgElement> byId;
    private final Map<String, String> made = new HashMap<>();
    private final SvgElement definitions = new SvgElement("defs", null);

    private SvgMasks(SvgElement root) {
        byId = root.byId();
    }

    static void replaceClipsAndOpacity(SvgElement root) {
        if (EFFECTS.stream().anyMatch(root.attributes::containsKey)) {
            moveEffectsToGroup(root);
        }
        SvgMasks masks = new SvgMasks(root);
        // All masks are made first, from the tree as the file has it.
        Map<SvgElement, List<String>> needed = new HashMap<>();
        List<SvgElement> elements = root.all();
        elements.forEach(element -> needed.put(element, List.of(masks.forClip(element), masks.forOpacity(element))));
        needed.forEach((element, ids) -> {
            mask(element, ids.get(0), "clip-path");
            mask(element, ids.get(1), "opacity");
        });
        root.children.add(masks.definitions);
    }

    private static void moveEffectsToGroup(SvgElement root) {
        SvgElement group = root.insertBelow("g");
        for (String effect : EFFECTS) {
            if (root.attributes.containsKey(effect)) {
                group.attributes.put(effect, root.attributes.remove(effect));
            }
        }
    }

    /** The id of a mask that does what the element's clip does, or the empty string. */
    private String forClip(SvgElement element) {
        SvgElement clip = byId.get(element.link("clip-path"));
        if (clip == null || !clip.name.equals("clipPath")) {
            return "";
        }
        String key = "clip " + clip.get("id");
        if (!made.containsKey(key)) {
            SvgElement mask = newMask(key);
            mask.attributes.put("maskContentUnits", clip.attributes.getOrDefault("clipPathUnits", "userSpaceOnUse"));
            SvgElement clipped = mask.addChild("g");
            mask(clipped, forClip(clip), "clip-path");
            SvgElement placed = clipped.addChild("g");
            placed.attributes.put("transform", clip.get("transform"));
            clip.elements().forEach(shape -> addSilhouette(shape, shape.inherited("clip-rule"), placed));
        }
        return made.getOrDefault(key, "");
    }

    private void addSilhouette(SvgElement shape, String rule, SvgElement parent) {
        SvgElement copy = parent.addCopy(shape);
        for (SvgElement part : copy.all()) {
            part.attributes.keySet().removeIf(name -> name.matches("marker.*|.*opacity|filter|mask"));
            part.attributes.putAll(Map.of("fill", "white", "stroke", "none"));
            part.attributes.put(
                    "fill-rule", part.attributes.getOrDefault("clip-rule", rule.isEmpty() ? "nonzero" : rule));
        }
        SvgElement used = shape.name.equals("use") ? byId.get(shape.link("href")) : null;
        if (used != null) {
            copy.name = "g";
            copy.attributes.put(
                    "transform", copy.get("transform") + " translate(" + SvgPage.point(shape, "x", "y") + ")");
            addSilhouette(used, copy.get("fill-rule"), copy);
        }
        mask(copy, forClip(shape), "clip-path");
    }

    /** The id of a mask that does what the element's opacity does, or the empty string where none is needed. */
    private String forOpacity(SvgElement element) {
        String opacity = element.get("opacity");
        if (opacity.matches("|1(\\.0*)?|100%") || !mayOverlapItself(element)) {
            return "";
        }
        String key = "opacity " + opacity;
        if (!made.containsKey(key)) {
            SvgElement sheet = newMask(key).addChild("rect");
            sheet.attributes.putAll(EVERYWHERE);
            sheet.attributes.putAll(Map.of("fill", "white", "stroke", "none", "fill-opacity", opacity));
        }
        return made.getOrDefault(key, "");
    }

    private static boolean mayOverlapItself(SvgElement element) {
        if (GROUPS.contains(element.name)) {
            List<SvgElement> parts = element.elements();
            return parts.size() != 1 || mayOverlapItself(parts.get(0));
        }
        return SHAPES.contains(element.name)
                && !element.inherited("stroke").matches("|none")
                && !element.inherited("fill").equals("none");
    }

    private SvgElement newMask(String key) {
        String id = "pinchmap.mask." + made.size();
        made.put(key, id);
        SvgElement mask = definitions.addChild("mask");
        mask.attributes.putAll(EVERYWHERE);
        mask.attributes.putAll(Map.of("id", id, "maskUnits", "userSpaceOnUse"));
        return mask;
    }

    /** Puts a mask in place of a property. An element takes only one, so a second goes on a group around it. */
    private static void mask(SvgElement element, String id, String property) {
        if (id.isEmpty()) {
            return;
        }
        element.attributes.remove(property);
        if (!element.link("mask").isEmpty()) {
            element.wrapInGroup("id", "transform", "opacity");
        }
        element.attributes.put("mask", "url(#" + id + ")");
    }
}
