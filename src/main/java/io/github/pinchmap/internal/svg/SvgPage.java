package io.github.pinchmap.internal.svg;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The size of an SVG's page, in CSS pixels. */
record SvgPage(double width, double height) {
    private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern LENGTH = Pattern.compile("(" + NUMBER + ")\\s*(|px|pt|pc|mm|cm|in|em|rem|ex)");

    /** The page that the root's size and viewBox give, or nothing where they leave it open. */
    static Optional<SvgPage> of(SvgElement root) throws IOException {
        double width = pixels(root.get("width"));
        double height = pixels(root.get("height"));
        String[] words = root.get("viewBox").split("[,\\s]+", -1);
        if (words.length == 4 && Arrays.stream(words).allMatch(word -> word.matches(NUMBER))) {
            double boxWidth = Double.parseDouble(words[2]);
            double boxHeight = Double.parseDouble(words[3]);
            check(boxWidth, boxHeight);
            if (Double.isNaN(width)) {
                width = Double.isNaN(height) ? boxWidth : height * boxWidth / boxHeight;
            }
            height = Double.isNaN(height) ? width * boxHeight / boxWidth : height;
        } else if (Double.isNaN(width) || Double.isNaN(height)) {
            root.attributes.remove("viewBox");
            return Optional.empty();
        } else {
            root.attributes.put("viewBox", "0 0 " + width + " " + height);
        }
        return Optional.of(stated(root, width, height));
    }

    /** Gives a drawing that has no page one that just holds it. */
    static SvgPage around(Rectangle2D bounds, SvgElement root) throws IOException {
        if (bounds.isEmpty()) {
            throw new IOException("it has neither a size nor anything to draw; give it a viewBox");
        }
        root.attributes.put(
                "viewBox", bounds.getX() + " " + bounds.getY() + " " + bounds.getWidth() + " " + bounds.getHeight());
        return stated(root, bounds.getWidth(), bounds.getHeight());
    }

    private static SvgPage stated(SvgElement root, double width, double height) throws IOException {
        check(width, height);
        root.attributes.put("width", Double.toString(width));
        root.attributes.put("height", Double.toString(height));
        root.attributes.remove("x");
        root.attributes.remove("y");
        return new SvgPage(width, height);
    }

    private static void check(double width, double height) throws IOException {
        if (!(Math.min(width, height) > 1e-9 && Math.max(width, height) < 1e12)) {
            throw new IOException("its page is " + width + " by " + height + "; give it a real width and height");
        }
    }

    /** Two length attributes as a point in path data. */
    static String point(SvgElement element, String x, String y) {
        return coordinate(element, x, 2) + " " + coordinate(element, y, 3);
    }

    private static double coordinate(SvgElement element, String attribute, int viewBoxWord) {
        String length = element.get(attribute);
        String[] box = element.inherited("viewBox").split("[,\\s]+", -1);
        double value = length.endsWith("%") && box.length == 4
                ? pixels(length.substring(0, length.length() - 1)) / 100 * pixels(box[viewBoxWord])
                : pixels(length);
        return Double.isNaN(value) ? 0 : value;
    }

    /** A length in pixels, or the fallback where it is absent or relative. */
    static double pixels(String length, double fallback) {
        return Double.isNaN(pixels(length)) ? fallback : pixels(length);
    }

    /** NaN where the length is absent or relative. */
    private static double pixels(String length) {
        Matcher parts = LENGTH.matcher(length.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Double.NaN;
        }
        double unit =
                switch (parts.group(2)) {
                    case "pt" -> 96 / 72.0;
                    case "mm" -> 96 / 25.4;
                    case "cm" -> 96 / 2.54;
                    case "in" -> 96;
                    case "pc", "em", "rem" -> 16;
                    case "ex" -> 8;
                    default -> 1;
                };
        return unit * Double.parseDouble(parts.group(1));
    }
}
