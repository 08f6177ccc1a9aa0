package io.github.pinchmap.internal.svg;

import io.github.pinchmap.raster.Picture;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The blend modes of CSS, for {@code mix-blend-mode} and {@code feBlend}. */
final class Blending {
    private Blending() {}

    static boolean isNormal(String mode) {
        return mode.isEmpty() || mode.equals("normal") || mode.equals("passthrough") || mode.equals("initial");
    }

    /** The picture that, laid over a backdrop as usual, looks as {@code above} does when it is blended with it. */
    static Picture tinted(Picture above, Picture backdrop, String mode, SvgContext context) {
        if (isNormal(mode)) {
            return above;
        }
        BiConsumer<float[], float[]> tint = tint(mode, context);
        return Picture.painted(above.width(), above.height(), (x, y, rgba) -> {
            float[] below = new float[4];
            backdrop.get(x, y, below);
            above.get(x, y, rgba);
            tint.accept(below, rgba);
        });
    }

    /** The same for one straight colour, which is its second argument; the backdrop's is the first. */
    static BiConsumer<float[], float[]> tint(String mode, SvgContext context) {
        BinaryOperator<double[]> blend = blend(mode);
        if (blend == null && !isNormal(mode)) {
            context.warn("the blend mode " + mode + " is not supported, and is drawn as normal");
        }
        return (backdrop, rgba) -> {
            if (blend != null && rgba[3] > 0 && backdrop[3] > 0) {
                double[] blended = blend.apply(
                        new double[] {backdrop[0], backdrop[1], backdrop[2]}, new double[] {rgba[0], rgba[1], rgba[2]});
                for (int channel = 0; channel < 3; channel++) {
                    rgba[channel] += (float) (backdrop[3] * (blended[channel] - rgba[channel]));
                }
            }
        };
    }

    /** From the backdrop's colour and the source's. */
    private static @Nullable BinaryOperator<double[]> blend(String mode) {
        return switch (mode) {
            case "multiply" -> each((b, s) -> b * s);
            case "screen" -> each((b, s) -> b + s - b * s);
            case "darken" -> each(Math::min);
            case "lighten" -> each(Math::max);
            case "overlay" -> each((b, s) -> hardLight(s, b));
            case "hard-light" -> each(Blending::hardLight);
            case "soft-light" -> each(Blending::softLight);
            case "color-dodge" -> each((b, s) -> b == 0 ? 0 : Math.min(1, b / Math.max(0, 1 - s)));
            case "color-burn" -> each((b, s) -> b >= 1 ? 1 : 1 - Math.min(1, (1 - b) / s));
            case "difference" -> each((b, s) -> Math.abs(b - s));
            case "exclusion" -> each((b, s) -> b + s - 2 * b * s);
            case "hue" -> (b, s) -> lit(saturated(s, b), b);
            case "saturation" -> (b, s) -> lit(saturated(b, s), b);
            case "color" -> (b, s) -> lit(s, b);
            case "luminosity" -> Blending::lit;
            default -> null;
        };
    }

    private static BinaryOperator<double[]> each(DoubleBinaryOperator channel) {
        return (b, s) -> new double[] {
            channel.applyAsDouble(b[0], s[0]), channel.applyAsDouble(b[1], s[1]), channel.applyAsDouble(b[2], s[2])
        };
    }

    private static double hardLight(double b, double s) {
        return s <= 0.5 ? 2 * b * s : 1 - 2 * (1 - b) * (1 - s);
    }

    private static double softLight(double b, double s) {
        double lighter = b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b);
        return b + (2 * s - 1) * (s <= 0.5 ? b * (1 - b) : lighter - b);
    }

    /** A colour with another's saturation. */
    private static double[] saturated(double[] color, double[] like) {
        double scale = (most(like) - least(like)) / Math.max(1e-9, most(color) - least(color));
        return new double[] {color[0] * scale, color[1] * scale, color[2] * scale};
    }

    /** A colour with another's luminosity, made greyer if it would leave the range. */
    private static double[] lit(double[] color, double[] like) {
        double was = luminosity(color);
        double grey = luminosity(like);
        double scale = Math.min(
                1, Math.min(grey / Math.max(1e-9, was - least(color)), (1 - grey) / Math.max(1e-9, most(color) - was)));
        return new double[] {
            grey + scale * (color[0] - was), grey + scale * (color[1] - was), grey + scale * (color[2] - was)
        };
    }

    private static double luminosity(double[] color) {
        return 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2];
    }

    private static double most(double[] color) {
        return Math.max(color[0], Math.max(color[1], color[2]));
    }

    private static double least(double[] color) {
        return Math.min(color[0], Math.min(color[1], color[2]));
    }
}
