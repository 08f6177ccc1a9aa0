package io.github.pinchmap.internal.svg;

import io.github.pinchmap.raster.Scalars;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.TextAttribute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds this computer's fonts for text. They are listed when the first text is met, since that is slow. */
final class SvgFonts {
    /** Letters are shaped at this size and then scaled, so that no hinting or rounding shows. */
    static final int SIZE = 2048;

    private static final Pattern MONOSPACED = Pattern.compile(".*(mono(?!type)|courier|consol|menlo|monaco|code).*");
    private static final Pattern SERIFED = Pattern.compile("(?!.*sans).*(serif|times|georgia|garamond|palatino|cambria"
            + "|baskerville|bodoni|didot|caslon|minion|bookman|antiqua|schoolbook|slab|rockwell|playfair|merriweather"
            + "|trajan|mincho|simsun).*");
    private static final Set<String> GENERIC = SvgSupport.words(
            "serif sans sansserif monospace cursive fantasy systemui uiserif uisansserif uimonospace applesystem");
    private static final List<String> WEIGHTS =
            List.of("thin", "extralight", "light", "regular", "medium", "semibold", "bold", "extrabold", "black");

    /** Free fonts with the same widths as common ones. */
    private static final Map<String, List<String>> STAND_INS = Map.of(
            "arial", List.of("helvetica", "liberationsans", "arimo"),
            "helvetica", List.of("arial", "liberationsans", "arimo"),
            "timesnewroman", List.of("times", "liberationserif", "tinos"),
            "times", List.of("timesnewroman", "liberationserif", "tinos"),
            "couriernew", List.of("courier", "liberationmono", "cousine"),
            "calibri", List.of("carlito"));

    /** By their full and their PostScript names. */
    private static final Map<String, Font> FACES = new TreeMap<>();

    private static final Map<String, String> FAMILIES = new HashMap<>();

    static {
        for (Font face : GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts()) {
            FACES.putIfAbsent(key(face.getFontName(Locale.ROOT)), face);
            FACES.putIfAbsent(key(face.getPSName()), face);
            FAMILIES.putIfAbsent(key(face.getFamily(Locale.ROOT)), face.getFamily(Locale.ROOT));
        }
    }

    private final SvgContext span;
    private final int weight;
    private final int style;

    /** The fonts to try for each letter, the best first. */
    private final List<Font> choices = new ArrayList<>();

    private final Set<Integer> missing = new HashSet<>();

    SvgFonts(SvgContext span) {
        this.span = span;
        List<String> names = Arrays.stream(span.get("font-family").split(",", -1))
                .map(name -> name.replaceAll("[\"']", "").strip())
                .filter(name -> !name.isEmpty())
                .toList();
        String first = names.isEmpty() ? "serif" : key(names.get(0));
        weight = weight(span.get("font-weight"), first.matches(".*(bold|black|heavy).*") ? 700 : 400);
        boolean slanted = (span.get("font-style") + first).matches(".*(italic|oblique).*");
        style = (weight >= 600 ? Font.BOLD : 0) | (slanted ? Font.ITALIC : 0);
        // A generic family at the end of the list is only a stand-in for the font that the artist saw.
        if (!GENERIC.contains(first) && names.stream().map(SvgFonts::key).noneMatch(SvgFonts::isInstalled)) {
            span.warn("the font '" + names.get(0) + "' is not installed, so another stands in;"
                    + " install it, or convert the text to paths");
        }
        names.forEach(name -> add(key(name)));
        choices.add(shaping(new Font(kind(first), style, SIZE)));
    }

    private static boolean isInstalled(String name) {
        return !GENERIC.contains(name) && (FAMILIES.containsKey(name) || FACES.containsKey(name));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    private static int weight(String stated, int fallback) {
        return switch (stated) {
            case "bold", "bolder" -> 700;
            case "normal", "lighter" -> 400;
            default -> stated.matches("\\d{1,4}") ? Integer.parseInt(stated) : fallback;
        };
    }

    private static String kind(String name) {
        return MONOSPACED.matcher(name).matches()
                ? Font.MONOSPACED
                : SERIFED.matcher(name).matches() ? Font.SERIF : Font.SANS_SERIF;
    }

    private void add(String name) {
        if (GENERIC.contains(name)) {
            choices.add(shaping(new Font(kind(name), style, SIZE)));
            return;
        }
        // Illustrator writes PostScript names, such as Arial-BoldMT.
        String bare = name.replaceFirst("(ps)?(bold|italic|oblique|regular)*(mt)?$", "");
        List<String> candidates = new ArrayList<>(List.of(name, bare));
        candidates.addAll(STAND_INS.getOrDefault(bare, List.of()));
        candidates.stream()
                .filter(SvgFonts::isInstalled)
                .findFirst()
                .ifPresent(found -> choices.add(shaping(face(found))));
    }

    private Font face(String name) {
        if (!FAMILIES.containsKey(name)) {
            return Objects.requireNonNull(FACES.get(name));
        }
        String width = span.get("font-stretch").contains("condensed") ? "condensed" : "";
        String family = FAMILIES.getOrDefault(name + width, FAMILIES.get(name));
        int step = Scalars.clamp((weight - 50) / 100, 0, WEIGHTS.size() - 1);
        Font exact = FACES.get(key(family) + WEIGHTS.get(step) + ((style & Font.ITALIC) != 0 ? "italic" : ""));
        return exact != null ? exact : new Font(family, style, SIZE);
    }

    private Font shaping(Font font) {
        Map<TextAttribute, Object> features = new HashMap<>(Map.of(TextAttribute.SIZE, SIZE));
        if (!span.get("font-kerning").equals("none")) {
            features.put(TextAttribute.KERNING, TextAttribute.KERNING_ON);
        }
        if (span.length(span.get("letter-spacing"), 0, 0) == 0
                && !span.get("font-variant-ligatures").equals("none")) {
            features.put(TextAttribute.LIGATURES, TextAttribute.LIGATURES_ON);
        }
        return font.deriveFont(features);
    }

    Font first() {
        return choices.get(0);
    }

    /** The best font that has a letter, or else the first, with a warning. */
    Font having(int letter) {
        for (Font font : choices) {
            if (font.canDisplay(letter)) {
                return font;
            }
        }
        if (missing.add(letter)) {
            for (Font face : FACES.values()) {
                if (face.canDisplay(letter)) {
                    choices.add(shaping(face));
                    return choices.get(choices.size() - 1);
                }
            }
            span.warn("no installed font has some "
                    + Character.UnicodeScript.of(letter).name().toLowerCase(Locale.ROOT)
                    + " letters of its text, so boxes stand in; install one, or convert the text to paths");
        }
        return first();
    }
}
