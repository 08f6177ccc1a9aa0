package io.github.pinchmap.internal.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs the CSS cascade and leaves its result in plain attributes. */
final class SvgStyles {
    private static final Pattern IMPORTANT = Pattern.compile("!\\s*important$", Pattern.CASE_INSENSITIVE);
    private static final Pattern VARIABLE =
            Pattern.compile("var\\(\\s*(--[\\w-]+)\\s*(?:,\\s*([^()]*(?:\\([^()]*\\))?)\\s*)?\\)");
    private static final Pattern FONT = Pattern.compile("(.*?)([\\d.]+(?:[a-z]{2,3}|%))(?:\\s*/\\s*\\S+)?\\s+(.+)");
    private static final Set<String> NOT_INHERITED =
            SvgSupport.words("opacity stop-color stop-opacity flood-color flood-opacity overflow clip-path mask");
    private static final Set<String> TRANSFORMS = Set.of("translate", "rotate", "scale");
    private static final int LONGEST_VARIABLE = 1000;
    private static final Comparator<Rule> WEAKEST_FIRST = Comparator.comparingInt(
                    (Rule rule) -> rule.selector().specificity())
            .thenComparingInt(Rule::order);
    private static final Comparator<Declaration> VARIABLES_FIRST = Comparator.comparing(
                    (Declaration it) -> !it.property().startsWith("--"))
            .thenComparing(Declaration::important);

    private record Declaration(String property, String value, boolean important) {}

    private record Rule(CssSelector selector, List<Declaration> declarations, int order) {}

    /** Illustrator writes a rule for each class, and may write thousands. */
    private final Map<String, List<Rule>> rulesByClass = new HashMap<>();

    private int ruleCount;
    private final Consumer<String> warnings;

    SvgStyles(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    static void flatten(SvgElement root, Consumer<String> warnings) {
        SvgStyles styles = new SvgStyles(warnings);
        List<SvgElement> elements = root.all();
        for (SvgElement element : elements) {
            if (element.name.equals("style")) {
                styles.addSheet(element);
            }
        }
        // Selectors may test attributes, so all of them are matched before any is changed.
        List<List<Declaration>> cascades =
                elements.stream().map(styles::cascade).toList();
        for (int at = 0; at < elements.size(); at++) {
            styles.apply(cascades.get(at), elements.get(at));
        }
    }

    void addSheet(SvgElement style) {
        addSheet(withoutComments(style.text()));
    }

    /** A childless copy of an element with the sheets so far applied, under such a copy of its parent. */
    SvgElement styledCopy(SvgElement element, @Nullable SvgElement styledParent) {
        SvgElement copy = new SvgElement(element.name, styledParent);
        copy.attributes.putAll(element.attributes);
        apply(cascade(element), copy);
        return copy;
    }

    private void addSheet(String css) {
        int start = 0;
        int brace = 0;
        int depth = 0;
        for (int at = 0; at < css.length(); at++) {
            char letter = css.charAt(at);
            if (letter == '{' && depth++ == 0) {
                brace = at;
            } else if (letter == '}' && depth > 0 && --depth == 0) {
                List<String> statements = split(css.substring(start, brace), ';');
                addRule(statements.get(statements.size() - 1), css.substring(brace + 1, at));
                start = at + 1;
            }
        }
        if (css.contains("@import")) {
            warnings.accept("the style sheet that @import names is not loaded; put the styles in the file");
        }
    }

    private void addRule(String selectors, String body) {
        if (selectors.matches("@media\\s*(print|\\(\\s*prefers-color-scheme\\s*:\\s*dark\\s*\\))")) {
            return;
        }
        if (selectors.matches("@media\\s*(screen|all|\\(\\s*prefers-color-scheme\\s*:\\s*light\\s*\\))")) {
            addSheet(body.replace("@media", "@nested-media"));
        } else if (selectors.startsWith("@")) {
            warnings.accept("the CSS rule " + selectors.split("\\s", 2)[0] + " is not supported, and is left out");
        } else {
            List<Declaration> declarations = declarations(body);
            for (String text : split(selectors, ',')) {
                CssSelector.parse(text)
                        .ifPresentOrElse(
                                selector -> rulesByClass
                                        .computeIfAbsent(selector.subjectClass(), unused -> new ArrayList<>())
                                        .add(new Rule(selector, declarations, ruleCount++)),
                                () -> warnings.accept(
                                        "the CSS selector '" + text + "' is not supported, and is left out"));
            }
        }
    }

    /** An element's declarations, weakest first. */
    private List<Declaration> cascade(SvgElement element) {
        List<Declaration> cascade = new ArrayList<>();
        element.attributes.forEach((name, value) -> {
            if (SvgColors.isPaint(name) || value.startsWith("var(") || value.equals("inherit")) {
                cascade.add(new Declaration(name, value, false));
            }
        });
        for (Rule rule : rulesFor(element)) {
            cascade.addAll(rule.declarations());
        }
        if (element.attributes.containsKey("style")) {
            cascade.addAll(declarations(withoutComments(element.get("style"))));
        }
        cascade.sort(VARIABLES_FIRST);
        return cascade;
    }

    private List<Rule> rulesFor(SvgElement element) {
        if (rulesByClass.isEmpty()) {
            return List.of();
        }
        List<Rule> rules = new ArrayList<>();
        for (String name : new HashSet<>(Arrays.asList((" " + element.get("class")).split(" ", -1)))) {
            for (Rule rule : rulesByClass.getOrDefault(name, List.of())) {
                if (rule.selector().matches(element)) {
                    rules.add(rule);
                }
            }
        }
        rules.sort(WEAKEST_FIRST);
        return rules;
    }

    private void apply(List<Declaration> cascade, SvgElement element) {
        element.attributes.keySet().removeIf(name -> SvgColors.isPaint(name) || name.equals("style"));
        List<Declaration> refused = new ArrayList<>();
        for (Declaration declaration : cascade) {
            String property = declaration.property();
            String value = withVariables(declaration.value(), element);
            if (value.equals("inherit") && NOT_INHERITED.contains(property)) {
                element.attributes.put(property, value);
            } else if (value.equals("inherit")
                    || value.equals("unset")
                    || value.isEmpty()
                    || (property.equals("color") && value.equalsIgnoreCase("currentColor"))) {
                element.attributes.remove(property);
            } else if (SvgColors.isPaint(property)) {
                if (!SvgColors.isWideGamut(value) || !element.attributes.containsKey(property)) {
                    SvgColors.drawable(value)
                            .ifPresentOrElse(
                                    paint -> element.attributes.put(property, paint), () -> refused.add(declaration));
                }
            } else if (property.equals("marker")) {
                List.of("-start", "-mid", "-end").forEach(place -> element.attributes.put(property + place, value));
            } else if (TRANSFORMS.contains(property)) {
                // Text and filters have attributes of these names that mean something else.
                element.attributes.put("css-" + property, value);
            } else if (property.equals("font")) {
                applyFont(value, element);
            } else if (!property.equals("href") && !property.equals("style") && !property.equals(SvgElement.TEXT)) {
                element.attributes.put(property, value);
            }
        }
        // With a fallback there is nothing to report.
        for (Declaration declaration : refused) {
            if (!element.attributes.containsKey(declaration.property())) {
                warnings.accept("the colour '" + declaration.value() + "' is not supported, and is left out");
            }
        }
    }

    private static void applyFont(String shorthand, SvgElement element) {
        Matcher font = FONT.matcher(shorthand);
        if (shorthand.length() < LONGEST_VARIABLE && font.matches()) {
            List.of("font-style", "font-weight", "font-stretch", "font-kerning", "font-variant-ligatures")
                    .forEach(unsaid -> element.attributes.put(unsaid, "initial"));
            for (String word : font.group(1).split("\\s+", -1)) {
                if (word.matches("italic|oblique")) {
                    element.attributes.put("font-style", word);
                } else if (word.matches(".*(condensed|expanded)")) {
                    element.attributes.put("font-stretch", word);
                } else if (word.matches("bold|bolder|lighter|\\d00")) {
                    element.attributes.put("font-weight", word);
                }
            }
            element.attributes.put("font-size", font.group(2));
            element.attributes.put("font-family", font.group(3));
        }
    }

    private static String withVariables(String value, SvgElement element) {
        if (!value.contains("var(") || value.length() > LONGEST_VARIABLE) {
            return value;
        }
        return VARIABLE.matcher(value).replaceAll(use -> {
            String defined = element.inherited(use.group(1));
            String fallback = use.group(2) == null ? "" : use.group(2).strip();
            return Matcher.quoteReplacement(
                    defined.isEmpty() || defined.length() > LONGEST_VARIABLE ? fallback : defined);
        });
    }

    private static List<Declaration> declarations(String body) {
        List<Declaration> declarations = new ArrayList<>();
        for (String text : split(body, ';')) {
            int colon = text.indexOf(':');
            if (colon > 0) {
                String property = text.substring(0, colon).strip();
                String value = text.substring(colon + 1);
                String plain = value.contains("!") ? IMPORTANT.matcher(value).replaceFirst("") : value;
                declarations.add(new Declaration(
                        property.startsWith("--") ? property : property.toLowerCase(Locale.ROOT),
                        plain.strip(),
                        plain.length() < value.length()));
            }
        }
        return declarations;
    }

    /** Splits outside brackets, since a data URL holds both commas and semicolons. */
    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            depth = Math.max(0, depth + (letter == '(' ? 1 : letter == ')' ? -1 : 0));
            if (letter == separator && depth == 0) {
                parts.add(text.substring(start, at).strip());
                start = at + 1;
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    private static String withoutComments(String css) {
        return css.contains("/*") ? css.replaceAll("(?s)/\\*.*?(\\*/|$)", " ") : css;
    }
}
