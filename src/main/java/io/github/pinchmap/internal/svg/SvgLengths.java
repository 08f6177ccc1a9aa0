package io.github.pinchmap.internal.svg;

import java.util.Locale;

/**
 * What the relative units stand for.
 *
 * @param em the font size
 * @param rem the root's font size
 * @param width the page's, in CSS pixels
 */
record SvgLengths(double em, double rem, double width, double height) {
    static final double DEFAULT_FONT_SIZE = 16;

    /** A length in user units, or NaN where it is none. 100% is {@code whole}. */
    double of(String length, double whole) {
        if (length.startsWith("calc(") && length.endsWith(")")) {
            return sum(length.substring("calc(".length(), length.length() - 1), whole);
        }
        SvgNumbers parts = new SvgNumbers(length);
        return parts.next()
                * switch (parts.rest().strip().toLowerCase(Locale.ROOT)) {
                    case "", "px" -> 1;
                    case "%" -> whole / 100;
                    case "pt" -> 96 / 72.0;
                    case "pc" -> 16;
                    case "q" -> 96 / 101.6;
                    case "mm" -> 96 / 25.4;
                    case "cm" -> 96 / 2.54;
                    case "in" -> 96;
                    case "em" -> em;
                    case "ex", "ch" -> em / 2;
                    case "rem" -> rem;
                    case "vw" -> width / 100;
                    case "vh" -> height / 100;
                    case "vmin" -> Math.min(width, height) / 100;
                    case "vmax" -> Math.max(width, height) / 100;
                    default -> Double.NaN;
                };
    }

    /** Sums of products, with no brackets. */
    private double sum(String terms, double whole) {
        double sum = 0;
        for (String term : terms.split("\\s(?=[-+]\\s)", -1)) {
            double product = term.startsWith("- ") ? -1 : 1;
            for (String factor : term.replaceFirst("^[-+]\\s", "").split("(?=[*/])", -1)) {
                double value = factor.contains("(") ? Double.NaN : of(factor.replaceFirst("^[*/]", ""), whole);
                product *= factor.startsWith("/") ? 1 / value : value;
            }
            sum += product;
        }
        return sum;
    }

    /** An angle in radians, or NaN where it is none. A bare number is in degrees. */
    static double angle(String angle) {
        SvgNumbers parts = new SvgNumbers(angle);
        return parts.next()
                * switch (parts.rest().strip().toLowerCase(Locale.ROOT)) {
                    case "", "deg" -> Math.PI / 180;
                    case "grad" -> Math.PI / 200;
                    case "turn" -> 2 * Math.PI;
                    case "rad" -> 1;
                    default -> Double.NaN;
                };
    }
}
