package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Paint.Flat;
import io.github.pinchmap.internal.pixels.Srgb;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads colours as CSS Color 4 spells them. What lies outside sRGB is clamped to it. */
final class SvgColors {
    private static final Set<String> PAINTS =
            Set.of("fill", "stroke", "color", "stop-color", "flood-color", "lighting-color", "solid-color");
    private static final Set<String> KEYWORDS = Set.of("none", "initial", "context-fill", "context-stroke");
    private static final Pattern LIGHT_DARK = Pattern.compile("light-dark\\(\\s*([^,(]*(?:\\([^)]*\\))?).*");
    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
    private static final Pattern FUNCTION = Pattern.compile("(color\\(\\s*[\\w-]+\\s|[a-z]+\\()([^()]*)\\)");
    private static final SvgLengths NUMBERS = new SvgLengths(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    private static final Map<String, String> NAMED = SvgSupport.words("""
            aliceblue#f0f8ff antiquewhite#faebd7 aqua#00ffff aquamarine#7fffd4 azure#f0ffff beige#f5f5dc
            bisque#ffe4c4 black#000000 blanchedalmond#ffebcd blue#0000ff blueviolet#8a2be2 brown#a52a2a
            burlywood#deb887 cadetblue#5f9ea0 chartreuse#7fff00 chocolate#d2691e coral#ff7f50 cornflowerblue#6495ed
            cornsilk#fff8dc crimson#dc143c cyan#00ffff darkblue#00008b darkcyan#008b8b darkgoldenrod#b8860b
            darkgray#a9a9a9 darkgreen#006400 darkgrey#a9a9a9 darkkhaki#bdb76b darkmagenta#8b008b
            darkolivegreen#556b2f darkorange#ff8c00 darkorchid#9932cc darkred#8b0000 darksalmon#e9967a
            darkseagreen#8fbc8f darkslateblue#483d8b darkslategray#2f4f4f darkslategrey#2f4f4f darkturquoise#00ced1
            darkviolet#9400d3 deeppink#ff1493 deepskyblue#00bfff dimgray#696969 dimgrey#696969 dodgerblue#1e90ff
            firebrick#b22222 floralwhite#fffaf0 forestgreen#228b22 fuchsia#ff00ff gainsboro#dcdcdc ghostwhite#f8f8ff
            gold#ffd700 goldenrod#daa520 gray#808080 green#008000 greenyellow#adff2f grey#808080 honeydew#f0fff0
            hotpink#ff69b4 indianred#cd5c5c indigo#4b0082 ivory#fffff0 khaki#f0e68c lavender#e6e6fa
            lavenderblush#fff0f5 lawngreen#7cfc00 lemonchiffon#fffacd lightblue#add8e6 lightcoral#f08080
            lightcyan#e0ffff lightgoldenrodyellow#fafad2 lightgray#d3d3d3 lightgreen#90ee90 lightgrey#d3d3d3
            lightpink#ffb6c1 lightsalmon#ffa07a lightseagreen#20b2aa lightskyblue#87cefa lightslategray#778899
            lightslategrey#778899 lightsteelblue#b0c4de lightyellow#ffffe0 lime#00ff00 limegreen#32cd32 linen#faf0e6
            magenta#ff00ff maroon#800000 mediumaquamarine#66cdaa mediumblue#0000cd mediumorchid#ba55d3
            mediumpurple#9370db mediumseagreen#3cb371 mediumslateblue#7b68ee mediumspringgreen#00fa9a
            mediumturquoise#48d1cc mediumvioletred#c71585 midnightblue#191970 mintcream#f5fffa mistyrose#ffe4e1
            moccasin#ffe4b5 navajowhite#ffdead navy#000080 oldlace#fdf5e6 olive#808000 olivedrab#6b8e23
            orange#ffa500 orangered#ff4500 orchid#da70d6 palegoldenrod#eee8aa palegreen#98fb98 paleturquoise#afeeee
            palevioletred#db7093 papayawhip#ffefd5 peachpuff#ffdab9 peru#cd853f pink#ffc0cb plum#dda0dd
            powderblue#b0e0e6 purple#800080 rebeccapurple#663399 red#ff0000 rosybrown#bc8f8f royalblue#4169e1
            saddlebrown#8b4513 salmon#fa8072 sandybrown#f4a460 seagreen#2e8b57 seashell#fff5ee sienna#a0522d
            silver#c0c0c0 skyblue#87ceeb slateblue#6a5acd slategray#708090 slategrey#708090 snow#fffafa
            springgreen#00ff7f steelblue#4682b4 tan#d2b48c teal#008080 thistle#d8bfd8 tomato#ff6347 turquoise#40e0d0
            violet#ee82ee wheat#f5deb3 white#ffffff whitesmoke#f5f5f5 yellow#ffff00 yellowgreen#9acd32
            transparent#00000000""").stream()
            .collect(Collectors.toMap(it -> it.substring(0, it.indexOf('#')), it -> it.substring(it.indexOf('#'))));

    /** To linear sRGB, row by row: from Oklab's cone responses, from XYZ under D50, and from linear Display P3. */
    private static final double[] FROM_CONES = {
        4.0767417, -3.3077116, 0.2309699, -1.2684380, 2.6097574, -0.3413194, -0.0041961, -0.7034186, 1.7076147
    };

    private static final double[] FROM_XYZ = {
        3.1341360, -1.6173863, -0.4906619, -0.9787955, 1.9162546, 0.0334427, 0.0719554, -0.2289768, 1.4053860
    };
    private static final double[] FROM_P3 = {
        1.2249402, -0.2249402, 0, -0.0420570, 1.0420570, 0, -0.0196376, -0.0786360, 1.0982736
    };

    private SvgColors() {}

    static boolean isPaint(String property) {
        return PAINTS.contains(property);
    }

    /** The paint as a link, a keyword or a colour that {@link #parse} reads, or nothing where it is none. */
    static Optional<String> drawable(String value) {
        if (value.startsWith("url(")) {
            return Optional.of(value);
        }
        String color = value.toLowerCase(Locale.ROOT);
        if (color.contains("icc-color(")) {
            color = color.substring(0, color.indexOf("icc-color(")).strip();
        }
        if (color.startsWith("light-dark(")) {
            color = LIGHT_DARK.matcher(color).replaceFirst("$1").strip();
        }
        if (color.equals("currentcolor")) {
            return Optional.of("currentColor");
        }
        return KEYWORDS.contains(color) || parse(color).isPresent() ? Optional.of(color) : Optional.empty();
    }

    /** Whether a colour may lie outside sRGB, so that one given as a fallback is nearer what the artist chose. */
    static boolean isWideGamut(String color) {
        return color.startsWith("color(display-p3");
    }

    /** A colour in lower case. */
    static Optional<Flat> parse(String color) {
        String spelled = NAMED.getOrDefault(color, color);
        if (HEX.matcher(spelled).matches()) {
            int digits = spelled.length() <= 5 ? 1 : 2;
            float[] rgba = {0, 0, 0, 1};
            for (int at = 1; at < spelled.length(); at += digits) {
                rgba[(at - 1) / digits] = Integer.parseInt(spelled, at, at + digits, 16) / (digits == 1 ? 15f : 255f);
            }
            return Optional.of(new Flat(rgba[0], rgba[1], rgba[2], rgba[3]));
        }
        Matcher function = FUNCTION.matcher(spelled);
        if (!function.matches()) {
            return Optional.empty();
        }
        String[] words = function.group(2).strip().replace("none", "0").split("[,/\\s]+", -1);
        if (words.length < 3 || words.length > 4) {
            return Optional.empty();
        }
        double[] rgb = rgb(function.group(1).replaceAll("color\\(|[(\\s]", ""), words);
        double alpha = words.length == 4 ? NUMBERS.of(words[3], 1) : 1;
        return Double.isNaN(rgb[0] + rgb[1] + rgb[2] + alpha)
                ? Optional.empty()
                : Optional.of(new Flat(clamped(rgb[0]), clamped(rgb[1]), clamped(rgb[2]), clamped(alpha)));
    }

    private static double[] rgb(String space, String[] words) {
        double[] shares = each(at -> NUMBERS.of(words[at], 1));
        double second = clamped(NUMBERS.of(words[1], 100) / 100);
        double third = clamped(NUMBERS.of(words[2], 100) / 100);
        return switch (space) {
            case "rgb", "rgba" -> each(at -> NUMBERS.of(words[at], 255) / 255);
            case "hsl", "hsla" -> each(at -> third + second * Math.min(third, 1 - third) * hue(words[0], at));
            case "hwb" ->
                each(at -> second + third >= 1
                        ? second / (second + third)
                        : second + (1 - second - third) * (hue(words[0], at) + 1) / 2);
            case "srgb" -> shares;
            case "srgb-linear" -> each(at -> Srgb.encoded(shares[at]));
            case "display-p3" -> through(FROM_P3, each(at -> Srgb.decoded(shares[at])));
            case "oklab" -> oklab(shares[0], NUMBERS.of(words[1], 0.4), NUMBERS.of(words[2], 0.4));
            case "oklch" -> oklab(shares[0], polar(words, 0.4, 0), polar(words, 0.4, Math.PI / 2));
            case "lab" -> lab(NUMBERS.of(words[0], 100), NUMBERS.of(words[1], 125), NUMBERS.of(words[2], 125));
            case "lch" -> lab(NUMBERS.of(words[0], 100), polar(words, 150, 0), polar(words, 150, Math.PI / 2));
            default -> each(at -> Double.NaN);
        };
    }

    private static double[] each(IntToDoubleFunction channel) {
        return IntStream.range(0, 3).mapToDouble(channel).toArray();
    }

    /** One channel of a pure hue, from -1 to 1. */
    private static double hue(String angle, int channel) {
        double turn = ((SvgLengths.angle(angle) * 6 / Math.PI - 4 * channel) % 12 + 12) % 12;
        return -Math.max(-1, Math.min(1, Math.min(turn - 3, 9 - turn)));
    }

    private static double polar(String[] words, double fullChroma, double axis) {
        return NUMBERS.of(words[1], fullChroma) * Math.cos(SvgLengths.angle(words[2]) - axis);
    }

    private static double[] oklab(double lightness, double a, double b) {
        double[] roots = {0.3963378 * a + 0.2158038 * b, -0.1055613 * a - 0.0638542 * b, -0.0894842 * a - 1.2914855 * b
        };
        return through(FROM_CONES, each(at -> Math.pow(lightness + roots[at], 3)));
    }

    private static double[] lab(double lightness, double a, double b) {
        double middle = (lightness + 16) / 116;
        double[] roots = {middle + a / 500, middle, middle - b / 200};
        double[] white = {0.9642957, 1, 0.8251046};
        return through(
                FROM_XYZ,
                each(at -> white[at]
                        * (roots[at] > 6 / 29.0 ? Math.pow(roots[at], 3) : (116 * roots[at] - 16) * 27 / 24389)));
    }

    private static double[] through(double[] matrix, double[] of) {
        return each(
                at -> Srgb.encoded(matrix[3 * at] * of[0] + matrix[3 * at + 1] * of[1] + matrix[3 * at + 2] * of[2]));
    }

    private static float clamped(double share) {
        return (float) Math.max(0, Math.min(1, share));
    }
}
