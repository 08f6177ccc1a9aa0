package io.github.pinchmap.demo;

import io.github.pinchmap.internal.drawing.Typeface;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/** Writes an SVG. Its lettering is outlines, so that it is the same on every machine. */
final class SvgSheet {
    private final StringBuilder body = new StringBuilder();
    private final Map<Character, Typeface.Glyph> glyphs = new HashMap<>();
    private final Set<Character> used = new TreeSet<>();

    SvgSheet(Typeface typeface) {
        typeface.glyphs().forEach(glyph -> glyphs.put(glyph.character(), glyph));
    }

    /** Adds markup, in which each {@code #} before a space, comma, bracket or quote stands for a number. */
    void add(String markup, double... numbers) {
        String[] parts = markup.split("#(?=[ ,)'])", -1);
        for (int at = 0; at < numbers.length; at++) {
            body.append(parts[at]).append(number(numbers[at]));
        }
        body.append(parts[numbers.length]).append('\n');
    }

    /** Draws in a space that is moved, turned by so many degrees and scaled. */
    void within(double x, double y, double degrees, double scale, Runnable drawing) {
        add("<g transform='translate(# #) rotate(#) scale(#)'>", x, y, degrees, scale);
        drawing.run();
        add("</g>");
    }

    /** A smooth loop round a centre, whose radius at each angle is given. */
    void loop(double x, double y, int points, DoubleUnaryOperator radius, String style) {
        double[][] at = new double[points][];
        Arrays.setAll(at, point -> {
            double angle = 2 * Math.PI * point / points;
            double reach = radius.applyAsDouble(angle);
            return new double[] {x + reach * StrictMath.cos(angle), y + reach * StrictMath.sin(angle)};
        });
        add("<path " + style + " d='M# # ", (at[points - 1][0] + at[0][0]) / 2, (at[points - 1][1] + at[0][1]) / 2);
        for (int point = 0; point < points; point++) {
            double[] next = at[(point + 1) % points];
            add("Q# # # # ", at[point][0], at[point][1], (at[point][0] + next[0]) / 2, (at[point][1] + next[1]) / 2);
        }
        add("Z'/>");
    }

    /** Centred on a point of its baseline. */
    void text(double x, double y, double size, String fill, String words) {
        double pen =
                -words.chars().map(letter -> glyph((char) letter).advance()).sum() / 2.0;
        add("<g fill='" + fill + "' transform='translate(# #) scale(#)'>", x, y, size / 1000);
        for (int at = 0; at < words.length(); at++) {
            used.add(words.charAt(at));
            add("<use href='#g" + (int) words.charAt(at) + "' x='#'/>", pen * 1000 / Typeface.EM);
            pen += glyph(words.charAt(at)).advance();
        }
        add("</g>");
    }

    String finish(int side) {
        add("<defs>");
        for (char letter : used) {
            add("<path id='g" + (int) letter + "' d='");
            double[] pen = {};
            for (double[] curve : glyph(letter).outline().curves()) {
                double[] scaled = Arrays.stream(curve)
                        .map(value -> value * 1000 / Typeface.EM)
                        .toArray();
                if (!Arrays.equals(pen, Arrays.copyOf(scaled, 2))) {
                    add("M# # ", scaled[0], scaled[1]);
                }
                add(
                        "LQC".charAt(curve.length / 2 - 2) + "# ".repeat(curve.length - 2),
                        Arrays.copyOfRange(scaled, 2, curve.length));
                pen = Arrays.copyOfRange(scaled, curve.length - 2, curve.length);
            }
            add("'/>");
        }
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + side + " " + side + "'>\n" + body
                + "</defs></svg>\n";
    }

    private Typeface.Glyph glyph(char letter) {
        return Objects.requireNonNull(glyphs.get(letter));
    }

    private static String number(double value) {
        return new BigDecimal(value)
                .round(new MathContext(7))
                .stripTrailingZeros()
                .toPlainString();
    }
}
