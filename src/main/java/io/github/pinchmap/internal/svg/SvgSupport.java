package io.github.pinchmap.internal.svg;

import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Cuts an SVG down to what JSVG draws, and names the rest. JSVG itself would skip it in silence. */
final class SvgSupport {
    private static final Set<String> DRAWN = words("""
            #text a circle clipPath defs ellipse g image line linearGradient marker mask meshgradient meshpatch
            meshrow path pattern polygon polyline radialGradient rect solidcolor stop svg switch symbol text textPath
            tspan use filter feBlend feColorMatrix feComponentTransfer feComposite feDiffuseLighting
            feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur
            feMerge feMergeNode feOffset fePointLight feSpotLight feTurbulence""");
    private static final Set<String> INVISIBLE = words("title desc metadata style view color-profile cursor");
    private static final Set<String> GENERIC_FONTS = words("serif sans-serif monospace cursive fantasy system-ui");

    private SvgSupport() {}

    static void prune(SvgElement element, Consumer<String> warnings) {
        if (element.name.equals("switch")) {
            keepFirstChoice(element);
        }
        element.children.removeIf(child -> !isDrawn(child, warnings));
        checkProperties(element, warnings);
        element.children.forEach(child -> prune(child, warnings));
    }

    /** Illustrator offers its private data first, and diagram editors offer HTML; the plain drawing follows. */
    private static void keepFirstChoice(SvgElement choices) {
        List<SvgElement> first = choices.children.stream()
                .filter(choice -> DRAWN.contains(choice.name) && !choice.name.equals(SvgElement.TEXT))
                .filter(choice -> !choice.attributes.containsKey("requiredExtensions"))
                .filter(choice -> choice.get("systemLanguage").matches("|(.*[, ])?en\\b.*"))
                .limit(1)
                .toList();
        if (!first.isEmpty()) {
            choices.children.retainAll(first);
        }
        choices.name = "g";
    }

    private static boolean isDrawn(SvgElement element, Consumer<String> warnings) {
        boolean editorsOwn = element.name.contains(":") || element.attributes.containsKey("requiredExtensions");
        if (!DRAWN.contains(element.name) && !INVISIBLE.contains(element.name) && !editorsOwn) {
            String remedy = element.name.equals("flowRoot") ? "; convert the text to paths" : "";
            warnings.accept("<" + element.name + "> is not supported, and is left out" + remedy);
        }
        return DRAWN.contains(element.name);
    }

    private static void checkProperties(SvgElement element, Consumer<String> warnings) {
        String blending = element.get("mix-blend-mode");
        if (!blending.isEmpty() && !blending.equals("normal") && !blending.equals("passthrough")) {
            warnings.accept("mix-blend-mode: " + blending + " is not supported, and is drawn as normal");
        }
        for (String property : List.of("filter", "clip-path", "mask")) {
            String value = element.get(property);
            if (!value.isEmpty() && !value.equals("none") && !value.startsWith("url(")) {
                warnings.accept(property + ": " + value + " is not supported, and is left out");
                element.attributes.remove(property);
            }
        }
        if (element.get("writing-mode").matches("(tb|vertical).*")) {
            warnings.accept("vertical text (writing-mode) is not supported; convert the text to paths");
        }
    }

    /** Warns of text whose font this computer lacks. Fonts are listed only where there is text: it is slow. */
    static void checkFonts(SvgElement root, Consumer<String> warnings) {
        Set<String> wanted = new TreeSet<>();
        for (SvgElement element : root.all()) {
            if (element.name.matches("text|tspan|textPath") && !element.text().isBlank()) {
                wanted.add(element.inherited("font-family").replaceAll("[\"']", ""));
            }
        }
        wanted.remove("");
        if (wanted.isEmpty()) {
            return;
        }
        Set<String> installed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        installed.addAll(GENERIC_FONTS);
        installed.addAll(Arrays.asList(
                GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT)));
        for (String families : wanted) {
            List<String> named =
                    Arrays.stream(families.split(",", -1)).map(String::strip).toList();
            // A generic family at the end of the list is only a stand-in for the font that the artist saw.
            if (!installed.contains(named.get(0))
                    && named.stream().noneMatch(name -> installed.contains(name) && !GENERIC_FONTS.contains(name))) {
                warnings.accept("the font '" + named.get(0) + "' is not installed, so another stands in;"
                        + " install it, or convert the text to paths");
            }
        }
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }
}
