package io.github.pinchmap.cli;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Sizes;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values of options. A bad one is an {@link IllegalArgumentException} that names the option. */
final class OptionWords {
    /** A number with no sign and no exponent, as a regular expression. */
    static final String DECIMAL = "(\\d+\\.?\\d*|\\.\\d+)";

    private static final Pattern BYTES = Pattern.compile("(\\d{1,12})\\s*(?:([km])i?)?b?");

    private OptionWords() {}

    static Size size(String option, String text) {
        try {
            return Size.parse(text);
        } catch (IllegalArgumentException malformed) {
            throw new IllegalArgumentException(option + ": " + malformed.getMessage(), malformed);
        }
    }

    static Size size(String option, String text, int least, int most) {
        Size size = size(option, text);
        require(
                Sizes.isWithin(size, least, most),
                option + " must be from " + least + " to " + most + " a side, not " + text);
        return size;
    }

    /** A count of bytes, in which k and m stand for KiB and MiB. */
    static long bytes(String option, String text) {
        Matcher parts = BYTES.matcher(text.strip().toLowerCase(Locale.ROOT));
        require(
                parts.matches() && Long.parseLong(parts.group(1)) > 0,
                option + ": '" + text + "' is not a number of bytes such as 32768 or 32k");
        return Long.parseLong(parts.group(1))
                << (parts.group(2) == null ? 0 : parts.group(2).equals("k") ? 10 : 20);
    }

    /** The values of {@code --with}. */
    static Map<MapRole, Path> maps(List<String> with) {
        Map<MapRole, Path> maps = new EnumMap<>(MapRole.class);
        for (String text : with) {
            String[] words = text.split("=", 2);
            require(
                    words.length == 2 && !words[1].isEmpty(),
                    "--with: '" + text + "' is not a role and a file, such as roughness=rough.png");
            MapRole role = role(words[0]);
            require(maps.put(role, Path.of(words[1])) == null, "--with: there are two " + Keys.of(role) + " maps");
        }
        return maps;
    }

    private static MapRole role(String word) {
        try {
            return Keys.parse(
                    MapRole.class, word.replaceFirst("(?i)^glow$", "emissive").replaceAll("[-_]", "."));
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException("--with: " + unknown.getMessage(), unknown);
        }
    }

    /** Two positive factors, written UxV or as one number for both. */
    static float[] factors(String option, String text, float most) {

        require(
                text.matches(DECIMAL + "([xX×]" + DECIMAL + ")?"),
                option + ": '" + text + "' is not a pair of factors such as 2x1 or 0.75x1.5");
        String[] words = text.split("[xX×]", -1);
        float[] factors = {Float.parseFloat(words[0]), Float.parseFloat(words[words.length - 1])};
        require(
                Math.min(factors[0], factors[1]) >= 1 / most && Math.max(factors[0], factors[1]) <= most,
                option + " must be from " + 1 / most + " to " + most + ", not " + text);
        return factors;
    }
}
