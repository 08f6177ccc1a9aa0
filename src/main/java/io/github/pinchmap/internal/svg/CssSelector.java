package io.github.pinchmap.internal.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A CSS selector of names, classes, ids, attributes and structural pseudo-classes, joined in any way. */
final class CssSelector {
    private static final String NAME = "[\\w\\-\\P{ASCII}]+";
    private static final Pattern PART = Pattern.compile("(?<join>\\s*[>+~]\\s*|\\s+)|(?<mark>[.#:]?)(?<name>" + NAME
            + ")(?:\\((?<argument>[^()]*)\\))?|\\*|\\[(?<key>" + NAME
            + ")(?:(?<match>[~|^$*]?)=[\"']?(?<value>[^\\]\"']*)[\"']?)?\\]");
    private static final Pattern NTH = Pattern.compile("(?:([-+]?)(\\d{0,6})n)?([-+]?\\d{1,6})?");
    private static final int ID = 1 << 20;
    private static final int CLASS = 1 << 10;

    /** Tests on one element, and how the step to its left is related to it: "", ">", "+" or "~". */
    private record Step(List<Predicate<SvgElement>> tests, String join) {
        boolean matches(SvgElement element) {
            for (Predicate<SvgElement> test : tests) {
                if (!test.test(element)) {
                    return false;
                }
            }
            return true;
        }

        @Nullable
        SvgElement relative(SvgElement element) {
            return join.equals("+") || join.equals("~") ? element.previous : element.parent;
        }
    }

    /** From right to left. */
    private final List<Step> steps = new ArrayList<>(List.of(new Step(new ArrayList<>(), "")));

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
        if (part.group("join") != null) {
            steps.add(0, new Step(new ArrayList<>(), part.group("join").strip()));
            subjectClass = "";
        } else if (key != null) {
            Predicate<String> test =
                    part.group("value") == null ? it -> true : value(part.group("match"), part.group("value"));
            require(CLASS, it -> it.attributes.containsKey(key) && test.test(it.get(key)));
        } else if (name != null) {
            switch (part.group("mark")) {
                case "." -> {
                    Predicate<String> test = value("~", name);
                    require(CLASS, it -> test.test(it.get("class")));
                    subjectClass = name;
                }
                case "#" -> require(ID, it -> it.get("id").equals(name));
                case "" -> require(1, it -> it.name.equals(name));
                default -> {
                    return addPseudoClass(name, Objects.requireNonNullElse(part.group("argument"), ""));
                }
            }
        }
        return true;
    }

    private static Predicate<String> value(String match, String value) {
        return switch (match) {
            case "~" ->
                it -> it.contains(value) && Arrays.asList(it.split(" ", -1)).contains(value);
            case "|" -> it -> it.equals(value) || it.startsWith(value + "-");
            case "^" -> it -> it.startsWith(value);
            case "$" -> it -> it.endsWith(value);
            case "*" -> it -> it.contains(value);
            default -> value::equals;
        };
    }

    private boolean addPseudoClass(String name, String argument) {
        switch (name) {
            case "root" -> require(CLASS, it -> it.parent == null);
            // A still picture is never hovered over or clicked.
            case "hover", "active", "focus", "visited", "target" -> require(CLASS, it -> false);
            case "first-child" -> require(CLASS, it -> it.previous == null);
            case "last-child" -> require(CLASS, it -> it.parent == null || it.equals(it.parent.lastElement));
            case "nth-child" -> {
                return addNth(
                        argument.replace("odd", "2n+1").replace("even", "2n").replace(" ", ""));
            }
            case "not" -> {
                Optional<CssSelector> inner = parse(argument.strip());
                inner.ifPresent(other -> require(other.specificity, it -> !other.matches(it)));
                return inner.isPresent();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean addNth(String formula) {
        Matcher nth = NTH.matcher(formula);
        if (!nth.matches()) {
            return false;
        }
        int stride = nth.group(2) == null
                ? 0
                : Integer.parseInt(nth.group(1) + (nth.group(2).isEmpty() ? "1" : nth.group(2)));
        int first = nth.group(3) == null ? 0 : Integer.parseInt(nth.group(3));
        require(
                CLASS,
                it -> it.place == first
                        || (stride != 0 && (it.place - first) % stride == 0 && (it.place - first) / stride > 0));
        return true;
    }

    private void require(int weight, Predicate<SvgElement> test) {
        steps.get(0).tests().add(test);
        specificity += weight;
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
            Step right = steps.get(at - 1);
            boolean nearestOnly = right.join.equals(">") || right.join.equals("+");
            Set<SvgElement> next = new LinkedHashSet<>();
            for (SvgElement from : reached) {
                for (SvgElement it = right.relative(from); it != null; it = nearestOnly ? null : right.relative(it)) {
                    // One match is enough for the leftmost step, and what lies beyond a known match is known too.
                    if (steps.get(at).matches(it) && (!next.add(it) || at + 1 == steps.size())) {
                        break;
                    }
                }
            }
            reached = next;
        }
        return !reached.isEmpty();
    }
}
