package io.github.pinchmap.internal.svg;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Cuts an SVG down to what can be drawn, and names the rest. */
final class SvgSupport {
    private static final Set<String> DRAWN = words("""
            #text a circle clipPath defs ellipse g image line linearGradient marker mask meshgradient meshpatch
            meshrow path pattern polygon polyline radialGradient rect solidcolor stop svg switch symbol text textPath
            tspan use filter feBlend feColorMatrix feComponentTransfer feComposite feDiffuseLighting
            feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur
            feMerge feMergeNode feOffset fePointLight feSpotLight feTurbulence feMorphology feTile feConvolveMatrix
            feSpecularLighting""");
    private static final List<String> UNSUPPORTED = List.of(
            "text-shadow",
            "inline-size",
            "shape-inside",
            "font-variant",
            "font-variant-caps",
            "mask-image",
            "offset-path");
    private static final Set<String> NO_EFFECT = Set.of("", "none", "normal", "auto", "0");

    private static final Set<String> INVISIBLE = words("title desc metadata style view color-profile cursor");

    private SvgSupport() {}

    static void prune(SvgElement element, Consumer<String> warnings) {
        if (element.name.equals("switch")) {
            keepFirstChoice(element, warnings);
        }
        element.children.removeIf(child -> !isDrawn(child, warnings));
        checkProperties(element, warnings);
        element.children.forEach(child -> prune(child, warnings));
    }

    /** Illustrator offers its private data first, and diagram editors offer HTML; the plain drawing follows. */
    private static void keepFirstChoice(SvgElement choices, Consumer<String> warnings) {
        List<SvgElement> first = choices.children.stream()
                .filter(choice -> DRAWN.contains(choice.name) && !choice.name.equals(SvgElement.TEXT))
                .filter(choice -> !choice.attributes.containsKey("requiredExtensions"))
                .filter(choice -> choice.get("systemLanguage").matches("|(.*[, ])?en\\b.*"))
                .limit(1)
                .toList();
        if (!first.isEmpty()) {
            String plain = first.get(0).text().replaceAll("\\s", "");
            boolean isCut = (plain.endsWith("...") || plain.endsWith("\u2026"))
                    && choices.children.stream()
                            .anyMatch(it -> it.name.equals("foreignObject")
                                    && !it.text().replaceAll("\\s", "").equals(plain));
            if (isCut) {
                warnings.accept("labels in HTML are drawn from the file's plain copies, which are cut short;"
                        + " turn off word wrap and formatted text, and export it again");
            }
            choices.children.retainAll(first);
        }
        choices.name = "g";
    }

    private static boolean isDrawn(SvgElement element, Consumer<String> warnings) {
        boolean editorsOwn = element.name.contains(":") || element.attributes.containsKey("requiredExtensions");
        if (!DRAWN.contains(element.name) && !INVISIBLE.contains(element.name) && !editorsOwn) {
            warnings.accept("<" + element.name + "> is not supported, and is left out" + loss(element));
        }
        return DRAWN.contains(element.name);
    }

    /** What goes missing with an element, where its name does not say. Figma writes two of its effects in HTML. */
    private static String loss(SvgElement element) {
        String styles =
                element.all().stream().map(it -> it.attributes.toString()).collect(Collectors.joining());
        if (styles.contains("conic-gradient")) {
            return ", so the fill with an angular (conic) gradient is missing; use another gradient, or a picture";
        }
        if (styles.contains("backdrop-filter")) {
            return ", so a background blur is missing";
        }
        return element.name.equals("flowRoot")
                        || (element.name.equals("foreignObject")
                                && !element.text().isBlank())
                ? "; convert the text to paths"
                : "";
    }

    /** Inkscape wraps text itself, and gives each line its place. */
    private static boolean isWrappedAlready(SvgElement element, String property) {
        return property.matches("inline-size|shape-inside")
                && (!element.name.equals("text")
                        || element.text().isBlank()
                        || element.all().stream()
                                .skip(1)
                                .anyMatch(line -> !line.get("y").isEmpty()));
    }

    private static void checkProperties(SvgElement element, Consumer<String> warnings) {
        for (String property : List.of("clip-path", "mask")) {
            String value = element.get(property);
            if (!value.isEmpty() && !value.equals("none") && !value.startsWith("url(")) {
                warnings.accept(property + ": " + value + " is not supported, and is left out");
                element.attributes.remove(property);
            }
        }
        for (String property : UNSUPPORTED) {
            if (!NO_EFFECT.contains(element.get(property)) && !isWrappedAlready(element, property)) {
                warnings.accept(property + ": " + element.get(property) + " is not supported, and is left out");
            }
        }
        if (!element.get("filter").isEmpty() && element.get("filter").matches("url\\([^)]*\\).*\\(.*")) {
            warnings.accept("only the first part of filter: " + element.get("filter") + " is drawn");
        }
        if (element.name.equals("use") && element.attributes.keySet().stream().anyMatch(it -> it.startsWith("--"))) {
            warnings.accept("CSS variables that are set on a <use> do not reach what it shows; unlink the copy");
        }
        if (element.get("unicode-bidi").endsWith("override")) {
            warnings.accept("unicode-bidi: " + element.get("unicode-bidi") + " is not supported, and is left out");
        }
        if (element.get("writing-mode").startsWith("tb")
                || element.get("writing-mode").startsWith("vertical")) {
            warnings.accept("vertical text (writing-mode) is not supported; convert the text to paths");
        }
    }

    static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }
}
