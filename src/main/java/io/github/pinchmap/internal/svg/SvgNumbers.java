package io.github.pinchmap.internal.svg;

import java.util.stream.DoubleStream;

/** Reads numbers as SVG runs them together: {@code 1.5.5-2} is three. */
final class SvgNumbers {
    /** A whole number of so many digits is exact in a double. */
    private static final int EXACT_DIGITS = 15;

    private final String text;
    private int at;

    SvgNumbers(String text) {
        this.text = text;
    }

    /** The numbers up to the first thing that is none. */
    static double[] list(String text) {
        SvgNumbers numbers = new SvgNumbers(text);
        return DoubleStream.generate(numbers::next).takeWhile(Double::isFinite).toArray();
    }

    /** The next character after any separators, or 0 at the end. */
    char peek() {
        while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == ',')) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    void skip() {
        at++;
    }

    /** What has not been read. */
    String rest() {
        return text.substring(at);
    }

    /** An arc's flag, which needs no separator after it, or NaN. */
    double flag() {
        char digit = peek();
        return digit == '0' || digit == '1' ? text.charAt(at++) - '0' : Double.NaN;
    }

    /** The next number, or NaN where there is none. */
    double next() {
        peek();
        int whole = afterSign(at);
        int point = afterDigits(whole);
        int end = point < text.length() && text.charAt(point) == '.' ? afterDigits(point + 1) : point;
        if (point == whole && end <= point + 1) {
            return Double.NaN;
        }
        int digitsEnd = end;
        if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            int exponent = afterSign(end + 1);
            end = afterDigits(exponent) > exponent ? afterDigits(exponent) : end;
        }
        double number = end == digitsEnd && end - whole <= EXACT_DIGITS
                ? decimal(whole, point, end)
                : Double.parseDouble(text.substring(at, end));
        at = end;
        return Double.isFinite(number) ? number : Double.NaN;
    }

    /** One division of exact numbers rounds as {@link Double#parseDouble} does, in far less time. */
    private double decimal(int whole, int point, int end) {
        long digits = 0;
        long scale = 1;
        for (int place = whole; place < end; place++) {
            digits = place == point ? digits : 10 * digits + text.charAt(place) - '0';
            scale *= place > point ? 10 : 1;
        }
        return (double) digits / (text.charAt(at) == '-' ? -scale : scale);
    }

    private int afterSign(int from) {
        return from < text.length() && (text.charAt(from) == '-' || text.charAt(from) == '+') ? from + 1 : from;
    }

    private int afterDigits(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
