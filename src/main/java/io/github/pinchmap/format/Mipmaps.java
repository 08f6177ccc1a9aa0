package io.github.pinchmap.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Mip levels: those that the loader makes from a far layer, and those that a driver makes from any other. */
public final class Mipmaps {
    /** What a transparent texel's colour counts for, where an opaque one's has 255: enough to keep it if all are. */
    private static final double CLEAR_WEIGHT = 0.01;

    private Mipmaps() {}

    /** The size of the next mip level. */
    public static Size halved(Size size) {
        return new Size(Math.max(1, size.width() / 2), Math.max(1, size.height() / 2));
    }

    /**
     * The image itself, then every level below it down to one texel. An RGBA texel is the true mean of its area, with
     * colour weighted by alpha. A grey image is reduced as a driver would, which version 1 of the format fixes.
     */
    public static List<Texels> from(Texels top) {
        return top.channels() == 1 ? generated(top) : chain(top, level -> means(top, halved(level.size())));
    }

    /** The levels that drivers make: each a bilinear reduction of the last, which is a box where a side is even. */
    public static List<Texels> generated(Texels top) {
        return chain(top, Mipmaps::reduced);
    }

    private static List<Texels> chain(Texels top, UnaryOperator<Texels> next) {
        List<Texels> levels = new ArrayList<>(List.of(top));
        Texels level = top;
        while (level.size().area() > 1) {
            level = next.apply(level);
            levels.add(level);
        }
        return levels;
    }

    /** From the top level, since a mean of means spreads further with every odd size. */
    private static Texels means(Texels top, Size size) {
        Texels means = new Texels(size, 4);
        double stepX = top.size().width() / (double) size.width();
        double stepY = top.size().height() / (double) size.height();
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                double[] sums = sums(top, x * stepX, y * stepY, (x + 1) * stepX, (y + 1) * stepY);
                for (int channel = 0; channel < 3; channel++) {
                    means.set(x, y, channel, (int) Math.round(sums[channel] / sums[3]));
                }
                means.set(x, y, 3, (int) Math.round(sums[3] / (stepX * stepY) - CLEAR_WEIGHT));
            }
        }
        return means;
    }

    /** The weighted colours in a rectangle, then the weight. */
    private static double[] sums(Texels texels, double left, double top, double right, double bottom) {
        double[] sums = new double[4];
        for (int y = (int) top; y < Math.min(bottom, texels.size().height()); y++) {
            double height = Math.min(y + 1, bottom) - Math.max(y, top);
            for (int x = (int) left; x < Math.min(right, texels.size().width()); x++) {
                double weight =
                        height * (Math.min(x + 1, right) - Math.max(x, left)) * (texels.get(x, y, 3) + CLEAR_WEIGHT);
                for (int channel = 0; channel < 3; channel++) {
                    sums[channel] += weight * texels.get(x, y, channel);
                }
                sums[3] += weight;
            }
        }
        return sums;
    }

    private static Texels reduced(Texels fine) {
        Size from = fine.size();
        Size to = halved(from);
        Texels half = new Texels(to, fine.channels());
        for (int y = 0; y < to.height(); y++) {
            float row = (y + 0.5f) * from.height() / to.height() - 0.5f;
            for (int x = 0; x < to.width(); x++) {
                float column = (x + 0.5f) * from.width() / to.width() - 0.5f;
                for (int channel = 0; channel < fine.channels(); channel++) {
                    half.set(x, y, channel, Math.round(bilinear(fine, column, row, channel)));
                }
            }
        }
        return half;
    }

    private static float bilinear(Texels texels, float column, float row, int channel) {
        float sum = 0;
        for (int tap = 0; tap < 4; tap++) {
            int left = (int) column + (tap & 1);
            int top = (int) row + (tap >> 1);
            float weight = (1 - Math.abs(column - left)) * (1 - Math.abs(row - top));
            sum += weight > 0 ? weight * texels.get(left, top, channel) : 0;
        }
        return sum;
    }
}
