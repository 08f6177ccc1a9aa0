package io.github.pinchmap.internal.svg;

import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The filter steps that work on each pixel alone. */
final class FilterColors {
    private static final double[] LUMINANCE = {0.213, 0.715, 0.072};

    /** What a quarter turn of hue adds to grey, row by row. */
    private static final double[] QUARTER_TURN = {-0.213, -0.715, 0.928, 0.143, 0.140, -0.283, -0.787, 0.715, 0.072};

    private FilterColors() {}

    /** What a matrix or a transfer step does to a straight colour. */
    static Consumer<float[]> change(SvgContext step) {
        if (step.element.name.equals("feComponentTransfer")) {
            return transfer(step);
        }
        double[] matrix = matrixOf(step);
        return rgba -> {
            float[] was = rgba[3] > 0 ? rgba.clone() : new float[4];
            for (int row = 0; row < 4; row++) {
                double sum = matrix[5 * row + 4];
                for (int column = 0; column < 4; column++) {
                    sum += matrix[5 * row + column] * was[column];
                }
                rgba[row] = (float) sum;
            }
        };
    }

    static double[] matrixOf(SvgContext step) {
        double[] values = SvgNumbers.list(step.own("values"));
        double angle = Math.toRadians(FilterChain.number(step, "values", 0, 0));
        return switch (step.own("type")) {
            case "saturate" -> aboutGrey(FilterChain.number(step, "values", 0, 1), 0);
            case "hueRotate" -> aboutGrey(StrictMath.cos(angle), StrictMath.sin(angle));
            case "luminanceToAlpha" -> {
                double[] matrix = new double[20];
                System.arraycopy(LUMINANCE, 0, matrix, 15, 3);
                yield matrix;
            }
            default -> values.length == 20 ? values : aboutGrey(1, 0);
        };
    }

    private static double[] aboutGrey(double kept, double turned) {
        double[] matrix = new double[20];
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                matrix[5 * row + column] = (1 - kept) * LUMINANCE[column]
                        + (row == column ? kept : 0)
                        + turned * QUARTER_TURN[3 * row + column];
            }
        }
        matrix[18] = 1;
        return matrix;
    }

    private static Consumer<float[]> transfer(SvgContext step) {
        List<DoubleUnaryOperator> functions = new ArrayList<>(Collections.nCopies(4, DoubleUnaryOperator.identity()));
        for (SvgElement function : step.element.elements()) {
            if (function.name.startsWith("feFunc")) {
                functions.set(
                        "RGBA".indexOf(function.name.substring("feFunc".length())), function(step.child(function)));
            }
        }
        return rgba -> {
            for (int channel = 0; channel < 4; channel++) {
                rgba[channel] = (float) functions.get(channel).applyAsDouble(rgba[3] > 0 ? rgba[channel] : 0);
            }
        };
    }

    private static DoubleUnaryOperator function(SvgContext function) {
        double[] table = SvgNumbers.list(function.own("tableValues"));
        int last = table.length - 1;
        boolean isGamma = function.own("type").equals("gamma");
        double factor = FilterChain.number(function, isGamma ? "amplitude" : "slope", 0, 1);
        double base = FilterChain.number(function, isGamma ? "offset" : "intercept", 0, 0);
        double exponent = FilterChain.number(function, "exponent", 0, 1);
        return switch (function.own("type")) {
            case "linear" -> value -> factor * value + base;
            case "gamma" -> value -> factor * Math.pow(value, exponent) + base;
            case "discrete" -> value -> last < 0 ? value : table[Math.min(last, (int) (value * table.length))];
            case "table" ->
                value -> {
                    int at = Math.min(last, (int) (value * last));
                    return last < 0
                            ? value
                            : table[at] + (value * last - at) * (table[Math.min(last, at + 1)] - table[at]);
                };
            default -> DoubleUnaryOperator.identity();
        };
    }

    static Picture over(Picture above, Picture below) {
        return combined(above, below, (top, topAlpha, bottom, bottomAlpha) -> top + bottom * (1 - topAlpha));
    }

    static Picture composite(Picture above, Picture below, SvgContext step) {
        return combined(above, below, operator(step));
    }

    static Operator operator(SvgContext step) {
        double[] k = IntStream.rangeClosed(1, 4)
                .mapToDouble(at -> FilterChain.number(step, "k" + at, 0, 0))
                .toArray();
        return switch (step.own("operator")) {
            case "in" -> (a, aAlpha, b, bAlpha) -> a * bAlpha;
            case "out" -> (a, aAlpha, b, bAlpha) -> a * (1 - bAlpha);
            case "atop" -> (a, aAlpha, b, bAlpha) -> a * bAlpha + b * (1 - aAlpha);
            case "xor" -> (a, aAlpha, b, bAlpha) -> a * (1 - bAlpha) + b * (1 - aAlpha);
            case "lighter" -> (a, aAlpha, b, bAlpha) -> a + b;
            case "arithmetic" -> (a, aAlpha, b, bAlpha) -> k[0] * a * b + k[1] * a + k[2] * b + k[3];
            default -> (a, aAlpha, b, bAlpha) -> a + b * (1 - aAlpha);
        };
    }

    /** Combines one premultiplied channel of two pixels. */
    @FunctionalInterface
    interface Operator {
        double apply(double above, double aboveAlpha, double below, double belowAlpha);
    }

    private static Picture combined(Picture above, Picture below, Operator operator) {
        return Picture.painted(above.width(), above.height(), (x, y, rgba) -> {
            float aboveAlpha = above.get(x, y, 3);
            float belowAlpha = below.get(x, y, 3);
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] = (float) operator.apply(
                        aboveAlpha * above.get(x, y, channel),
                        aboveAlpha,
                        belowAlpha * below.get(x, y, channel),
                        belowAlpha);
            }
            rgba[3] = (float) Math.min(1, operator.apply(aboveAlpha, aboveAlpha, belowAlpha, belowAlpha));
            Picture.unpremultiply(rgba);
        });
    }
}
