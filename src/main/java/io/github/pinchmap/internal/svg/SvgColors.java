package io.github.pinchmap.internal.svg;

import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.PaintParser;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the paints that editors save into those that JSVG draws. */
final class SvgColors {
    private static final Set<String> PAINTS =
            Set.of("fill", "stroke", "color", "stop-color", "flood-color", "lighting-color");
    private static final Set<String> KEYWORDS = Set.of("none", "currentcolor", "context-fill", "context-stroke");
    private static final Pattern LIGHT_DARK = Pattern.compile("light-dark\\(\\s*([^,(]*(?:\\([^)]*\\))?).*");
    private static final String NUMBER = "(-?\\d*\\.?\\d+)";
    private static final Pattern HSL = Pattern.compile("hsla?\\(\\s*" + NUMBER + "(?:deg)?[,\\s]+" + NUMBER + "%[,\\s]+"
            + NUMBER + "%(?:[,/\\s]+" + NUMBER + "(%?))?\\s*\\)");
    private static final PaintParser PARSER = LoaderContext.createDefault().paintParser();

    private SvgColors() {}

    static boolean isPaint(String property) {
        return PAINTS.contains(property);
    }

    /** The paint in a form that can be drawn, or nothing where there is none. */
    static Optional<String> drawable(String value) {
        if (value.startsWith("url(")) {
            return Optional.of(value);
        }
        String color = value.toLowerCase(Locale.ROOT);
        if (color.contains("icc-color(")) {
            color = color.substring(0, color.indexOf("icc-color(")).strip();
        }
        Matcher lightDark = LIGHT_DARK.matcher(color);
        if (lightDark.matches()) {
            color = lightDark.group(1).strip();
        }
        Matcher hsl = HSL.matcher(color);
        if (hsl.matches()) {
            return Optional.of(hex(hsl));
        }
        if (color.equals("transparent")) {
            return Optional.of("#00000000");
        }
        if (KEYWORDS.contains(color)) {
            return Optional.of(color.equals("currentcolor") ? "currentColor" : color);
        }
        try {
            return PARSER.parseColor(color) == null ? Optional.empty() : Optional.of(color);
        } catch (RuntimeException malformed) {
            return Optional.empty();
        }
    }

    private static String hex(Matcher hsl) {
        double hue = Double.parseDouble(hsl.group(1)) / 30;
        double lightness = Double.parseDouble(hsl.group(3)) / 100;
        double reach = Double.parseDouble(hsl.group(2)) / 100 * Math.min(lightness, 1 - lightness);
        StringBuilder hex = new StringBuilder("#");
        for (int phase : new int[] {0, 8, 4}) {
            double turn = ((hue + phase) % 12 + 12) % 12;
            hex.append(twoDigits(lightness - reach * Math.max(-1, Math.min(1, Math.min(turn - 3, 9 - turn)))));
        }
        if (hsl.group(4) != null) {
            hex.append(
                    twoDigits(Double.parseDouble(hsl.group(4)) / (hsl.group(5).isEmpty() ? 1 : 100)));
        }
        return hex.toString();
    }

    private static String twoDigits(double fraction) {
        return String.format(Locale.ROOT, "%02x", Math.round(255 * Math.max(0, Math.min(1, fraction))));
    }
}
