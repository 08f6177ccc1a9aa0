package io.github.pinchmap.format;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The cross-section of feature curves: the surface's height from a curve out to the width at which its effect ends.
 * The inner half shows as it is, and the outer half blends into the base normals. Immutable.
 */
public final class CurveProfile {
    /** The size of {@link #texels}. */
    public static final Size SIZE = new Size(512, 8);

    /** A V with 45° walls. */
    public static final CurveProfile GROOVE = new CurveProfile(fraction -> 1);

    /** A roof with 45° walls. */
    public static final CurveProfile RIDGE = new CurveProfile(fraction -> -1);

    /** A channel whose floor is a circular arc, with walls that reach 60°. */
    public static final CurveProfile ROUND =
            new CurveProfile(fraction -> slopeOfSine(Math.min(fraction, 0.5) * Math.sqrt(3)));

    /** A channel with a flat floor and 45° walls between two crisp edges. */
    public static final CurveProfile BEVEL = new CurveProfile(fraction -> fraction > 0.2 && fraction < 0.5 ? 1 : 0);

    private static final double STEEPEST = 15.99;
    private static final int MOST_HEIGHTS = 65536;

    private final byte[] bytes;

    private CurveProfile(DoubleUnaryOperator slope) {
        double[] sines = new double[SIZE.width()];
        for (int x = 0; x < sines.length; x++) {
            double held = Math.max(-STEEPEST, Math.min(STEEPEST, slope.applyAsDouble((x + 0.5) / sines.length)));
            sines[x] = held / Math.sqrt(1 + held * held);
        }
        bytes = encoded(sines).bytes();
    }

    /** The profile called groove, ridge, round or bevel, in any case. */
    public static Optional<CurveProfile> named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "groove" -> Optional.of(GROOVE);
            case "ridge" -> Optional.of(RIDGE);
            case "round" -> Optional.of(ROUND);
            case "bevel" -> Optional.of(BEVEL);
            default -> Optional.empty();
        };
    }

    /**
     * Straight walls between two or more evenly spaced heights: the first on the curve, the last at the width. The
     * width is also their unit, so {@code 0, 1} is {@link #GROOVE}. Walls are held to 86°.
     */
    public static CurveProfile ofHeights(double... heights) {
        if (heights.length < 2 || heights.length > MOST_HEIGHTS) {
            throw new IllegalArgumentException("a profile needs from 2 to " + MOST_HEIGHTS + " heights, not "
                    + heights.length + "; a groove is '0 1'");
        }
        if (!Arrays.stream(heights).allMatch(height -> Math.abs(height) <= 1e6)) {
            throw new IllegalArgumentException("a profile's heights must be numbers from -1e6 to 1e6");
        }
        double half = 0.5 / SIZE.width();
        return new CurveProfile(at -> (heightAt(heights, at + half) - heightAt(heights, at - half)) / (2 * half));
    }

    /**
     * Reads {@link #ofHeights heights} set apart by white space, commas or semicolons; {@code #} starts a comment.
     *
     * @throws IllegalArgumentException with the line and the cause
     */
    public static CurveProfile parse(String text) {
        return ofHeights(HeightList.parse(text));
    }

    /**
     * A new image of the profile, as the shader reads it. Red and green hold the slope in 16 bits, blurred more with
     * each row; blue and alpha hold the slope of the groove that looks the same from afar.
     */
    public Texels texels() {
        Texels texels = new Texels(SIZE, 4);
        System.arraycopy(bytes, 0, texels.bytes(), 0, bytes.length);
        return texels;
    }

    private static double heightAt(double[] heights, double fraction) {
        double position = fraction * (heights.length - 1);
        int index = Math.min((int) position, heights.length - 2);
        return heights[index] + (heights[index + 1] - heights[index]) * (position - index);
    }

    private static Texels encoded(double[] sines) {
        Texels texels = new Texels(SIZE, 4);
        double distant = distantSine(sines);
        for (int row = 0; row < SIZE.height(); row++) {
            double root = (row + 0.5) / SIZE.height();
            int radius = row == 0 ? 0 : (int) (root * root * sines.length / 2);
            for (int x = 0; x < sines.length; x++) {
                double sum = 0;
                for (int other = x - radius; other <= x + radius; other++) {
                    sum += sines[Wrap.CLAMP.index(other, sines.length)];
                }
                putSlope(texels, x, row, 0, sum / (2 * radius + 1));
                putSlope(texels, x, row, 2, distant);
            }
        }
        return texels;
    }

    /** Opposite walls cancel under a blur, all but their tilt times their distance from the curve. */
    private static double distantSine(double[] sines) {
        double sum = 0;
        double weights = 0;
        for (int x = 0; x < sines.length; x++) {
            double fraction = (x + 0.5) / sines.length;
            double outer = Math.max(0, 2 * fraction - 1);
            double weight = fraction * (1 - outer * outer * (3 - 2 * outer));
            sum += weight * sines[x];
            weights += weight;
        }
        return sum / weights;
    }

    private static void putSlope(Texels texels, int x, int y, int channel, double sine) {
        int word = (int) Math.round((slopeOfSine(sine) + 16) * 2048);
        texels.set(x, y, channel, word >> 8);
        texels.set(x, y, channel + 1, word & 0xFF);
    }

    private static double slopeOfSine(double sine) {
        return sine / Math.sqrt(1 - sine * sine);
    }
}
