package io.github.pinchmap.internal.svg;

import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.awt.geom.AffineTransform;
import java.util.stream.IntStream;

/** Paints {@code feTurbulence}: Perlin noise, from the random numbers that the standard lays down. */
final class FilterNoise implements Picture.Painter {
    private static final int CELLS = 256;
    private static final long MODULUS = Integer.MAX_VALUE;

    /** Further octaves change less than a picture can hold. */
    private static final int MOST_OCTAVES = 10;

    private final double[][] slopes = new double[4][2 * CELLS];
    private final int[] shuffled = IntStream.range(0, CELLS).toArray();
    private final AffineTransform toLattice;
    private final int octaves;
    private final boolean isFractal;
    private long random;

    FilterNoise(SvgContext step) {
        toLattice = AffineTransform.getScaleInstance(
                FilterChain.number(step, "baseFrequency", 0, 0), FilterChain.number(step, "baseFrequency", 1, 0));
        toLattice.concatenate(SvgTransforms.inverse(step.transform));
        octaves = (int) Math.min(MOST_OCTAVES, FilterChain.number(step, "numOctaves", 0, 1));
        isFractal = step.own("type").equals("fractalNoise");
        if (step.own("stitchTiles").equals("stitch")) {
            step.warn("stitchTiles is not supported, so the noise may show a seam where it repeats");
        }
        long seed = (int) FilterChain.number(step, "seed", 0, 0);
        random = seed <= 0 ? 1 - seed % (MODULUS - 1) : Math.min(seed, MODULUS - 1);
        for (double[] channel : slopes) {
            for (int at = 0; at < channel.length; at += 2) {
                double x = next(2 * CELLS) - CELLS;
                double y = next(2 * CELLS) - CELLS;
                double length = Math.max(1, Scalars.length(x, y));
                channel[at] = x / length;
                channel[at + 1] = y / length;
            }
        }
        for (int at = CELLS - 1; at > 0; at--) {
            int other = next(CELLS);
            int held = shuffled[at];
            shuffled[at] = shuffled[other];
            shuffled[other] = held;
        }
    }

    private int next(int bound) {
        random = random * 16_807 % MODULUS;
        return (int) (random % bound);
    }

    @Override
    public void paint(int column, int row, float[] rgba) {
        double x = toLattice.getScaleX() * (column + 0.5) + toLattice.getTranslateX();
        double y = toLattice.getScaleY() * (row + 0.5) + toLattice.getTranslateY();
        for (int channel = 0; channel < 4; channel++) {
            double sum = 0;
            for (int octave = 0; octave < octaves; octave++) {
                double noise = noise(slopes[channel], x * (1 << octave), y * (1 << octave)) / (1 << octave);
                sum += isFractal ? noise : Math.abs(noise);
            }
            rgba[channel] = (float) (isFractal ? (sum + 1) / 2 : sum);
        }
    }

    private double noise(double[] channel, double x, double y) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int cornerX = (int) Math.floor(x) + corner % 2;
            int cornerY = (int) Math.floor(y) + corner / 2;
            int cell = shuffled[(shuffled[cornerX & (CELLS - 1)] + cornerY) & (CELLS - 1)];
            double dx = x - cornerX;
            double dy = y - cornerY;
            sum += fade(dx) * fade(dy) * (dx * channel[2 * cell] + dy * channel[2 * cell + 1]);
        }
        return sum;
    }

    private static double fade(double distance) {
        return 1 - distance * distance * (3 - 2 * Math.abs(distance));
    }
}
