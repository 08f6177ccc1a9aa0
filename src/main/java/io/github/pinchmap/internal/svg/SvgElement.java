package io.github.pinchmap.internal.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element of an SVG, or a run of text in one, in a tree that can be mended before it is drawn. */
final class SvgElement {
    /** The name of a run of text, and of the attribute that holds it. */
    static final String TEXT = "#text";

    final Map<String, String> attributes = new LinkedHashMap<>();
    final List<SvgElement> children = new ArrayList<>();
    String name;

    @Nullable
    SvgElement parent;

    /** As the file has them, for selectors: the element before this one, and its last child that is no text. */
    @Nullable
    SvgElement previous;

    @Nullable
    SvgElement lastElement;

    /** Among its parent's elements, from 1. */
    int place = 1;

    SvgElement(String name, @Nullable SvgElement parent) {
        this.name = name;
        this.parent = parent;
    }

    SvgElement addChild(String childName) {
        SvgElement child = new SvgElement(childName, this);
        children.add(child);
        if (!childName.equals(TEXT)) {
            child.previous = lastElement;
            child.place = lastElement == null ? 1 : lastElement.place + 1;
            lastElement = child;
        }
        return child;
    }

    /** The children that are not text. */
    List<SvgElement> elements() {
        return children.stream().filter(child -> !child.name.equals(TEXT)).toList();
    }

    /** The first element with each id, at or below this one. */
    Map<String, SvgElement> byId() {
        Map<String, SvgElement> byId = new HashMap<>();
        all().forEach(element -> byId.putIfAbsent(element.get("id"), element));
        byId.remove("");
        return byId;
    }

    /** The id in a value that {@link SvgLinks} has left as {@code #id} or {@code url(#id)}, or else "". */
    static String idIn(String link) {
        if (link.startsWith("url(#") && link.endsWith(")")) {
            return link.substring("url(#".length(), link.length() - 1);
        }
        return link.startsWith("#") ? link.substring(1) : "";
    }

    /** A definition's name for a user. */
    String title() {
        return "the <" + name + "> '" + get("id") + "'";
    }

    /** An attribute's value, or the empty string. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** The value on this element or on its nearest ancestor that has one, or the empty string. */
    String inherited(String attribute) {
        return attributes.containsKey(attribute) || parent == null ? get(attribute) : parent.inherited(attribute);
    }

    /** This element and all elements below it, in the file's order. */
    List<SvgElement> all() {
        List<SvgElement> all = new ArrayList<>();
        collect(all);
        return all;
    }

    private void collect(List<SvgElement> all) {
        if (!name.equals(TEXT)) {
            all.add(this);
            children.forEach(child -> child.collect(all));
        }
    }

    /** All the text at and below this element. */
    String text() {
        StringBuilder text = new StringBuilder(get(TEXT));
        children.forEach(child -> text.append(child.text()));
        return text.toString();
    }
}
