package io.github.pinchmap.internal.svg;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A CSS selector of names, classes, ids and attributes, joined by spaces and {@code >}. */
final class CssSelector {
    private static final String NAME = "[\\w\\-\\P{ASCII}]+";
    private static final Pattern PART = Pattern.compile("(?<join>\\s*>\\s*|\\s+)|(?<mark>[.#:]?)(?<name>" + NAME
            + ")|\\*|\\[(?<key>" + NAME + ")(?:=[\"']?(?<value>[^\\]\"']*)[\"']?)?\\]");
    private static final int ID = 1 << 20;
    private static final int CLASS = 1 << 10;

    /** Tests on one element, and whether the step to its left is its parent or any ancestor. */
    private record Step(List<Predicate<SvgElement>> tests, boolean isChild) {
        boolean matches(SvgElement element) {
            for (Predicate<SvgElement> test : tests) {
                if (!test.test(element)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** From right to left. */
    private final List<Step> steps = new ArrayList<>(List.of(new Step(new ArrayList<>(), false)));

    private int specificity;
    private String subjectClass = "";

    private CssSelector() {}

    /** The selector, or nothing where it uses other syntax. */
    static Optional<CssSelector> parse(String text) {
        CssSelector selector = new CssSelector();
        Matcher part = PART.matcher(text);
        for (int at = 0; at < text.length(); at = part.end()) {
            if (!part.region(at, text.length()).lookingAt() || !selector.add(part)) {
                return Optional.empty();
            }
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(selector);
    }

    private boolean add(Matcher part) {
        String name = part.group("name");
        String key = part.group("key");
        String value = part.group("value");
        if (part.group("join") != null) {
            steps.add(0, new Step(new ArrayList<>(), part.group("join").contains(">")));
            subjectClass = "";
        } else if (key != null) {
            require(CLASS, it -> value == null ? it.attributes.containsKey(key) : value.equals(it.get(key)));
        } else if (name != null) {
            switch (part.group("mark")) {
                case "." -> {
                    require(CLASS, it -> hasClass(it, name));
                    subjectClass = name;
                }
                case "#" -> require(ID, it -> it.get("id").equals(name));
                case "" -> require(1, it -> it.name.equals(name));
                default -> {
                    // A still picture is never hovered over or clicked.
                    require(CLASS, it -> name.equals("root") && it.parent == null);
                    return name.matches("root|hover|active|focus|visited|target");
                }
            }
        }
        return true;
    }

    private void require(int weight, Predicate<SvgElement> test) {
        steps.get(0).tests().add(test);
        specificity += weight;
    }

    private static boolean hasClass(SvgElement element, String name) {
        String classes = element.get("class");
        return classes.contains(name) && (" " + classes + " ").contains(" " + name + " ");
    }

    int specificity() {
        return specificity;
    }

    /** A class that every matching element has, or the empty string. */
    String subjectClass() {
        return subjectClass;
    }

    boolean matches(SvgElement element) {
        if (!steps.get(0).matches(element)) {
            return false;
        }
        Set<SvgElement> reached = Set.of(element);
        for (int at = 1; at < steps.size() && !reached.isEmpty(); at++) {
            boolean parentOnly = steps.get(at - 1).isChild();
            Set<SvgElement> next = new LinkedHashSet<>();
            for (SvgElement from : reached) {
                for (SvgElement above = from.parent; above != null; above = parentOnly ? null : above.parent) {
                    if (steps.get(at).matches(above)) {
                        next.add(above);
                    }
                }
            }
            reached = next;
        }
        return !reached.isEmpty();
    }
}
