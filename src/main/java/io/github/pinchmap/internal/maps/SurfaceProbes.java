package io.github.pinchmap.internal.maps;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.model.ModelMap;
import io.github.pinchmap.internal.model.UvTriangles;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Points spread evenly over the surface that shows a map, at which its stand-ins are measured. */
final class SurfaceProbes {
    private static final int COUNT = 1 << 17;

    /** A patch is the surface within one of so many by so many tiles of the picture. */
    private static final int TILES = 16;

    /** A smaller patch is taken to be of this share of the surface, so that a few hidden faces decide nothing. */
    private static final double LEAST_PATCH = 1.0 / 512;

    // Steps that leave no pattern in two dimensions: the inverse powers of the plastic number.
    private static final double STEP_A = 0.7548776662466927;
    private static final double STEP_B = 0.5698402909980532;

    private final float[] us = new float[COUNT];
    private final float[] vs = new float[COUNT];
    private final float[] wanted = new float[4 * COUNT];
    private final boolean premultiplied;
    private int placed;
    private double passed;

    SurfaceProbes(ModelMap map, Decoder reference) {
        premultiplied = map.hidesColour();
        double total = UvTriangles.area(map);
        UvTriangles.forEach(map, (corners, area, across, down) -> place(corners, area / total, across, down));
        float[] rgba = new float[4];
        for (int probe = 0; probe < placed; probe++) {
            read(reference, probe, rgba);
            System.arraycopy(rgba, 0, wanted, 4 * probe, 4);
        }
    }

    private void place(float[] corners, double share, Wrap across, Wrap down) {
        passed += share * COUNT;
        for (; placed < COUNT && placed + 0.5 < passed; placed++) {
            double a = (0.5 + placed * STEP_A) % 1;
            double b = (0.5 + placed * STEP_B) % 1;
            if (a + b > 1) {
                a = 1 - a;
                b = 1 - b;
            }
            us[placed] = fold(across, corners[0] + a * (corners[2] - corners[0]) + b * (corners[4] - corners[0]));
            vs[placed] = fold(down, corners[1] + a * (corners[3] - corners[1]) + b * (corners[5] - corners[1]));
        }
    }

    /** The coordinate in 0..1 that any stands for. */
    private static float fold(Wrap wrap, double coordinate) {
        return (float)
                switch (wrap) {
                    case CLAMP -> Math.max(0, Math.min(1, coordinate));
                    case REPEAT -> coordinate - Math.floor(coordinate);
                    case MIRROR -> Math.abs(coordinate - 2 * Math.rint(coordinate / 2));
                };
    }

    SurfaceError measure(Decoder decoder) {
        double[] sums = new double[TILES * TILES];
        int[] counts = new int[TILES * TILES];
        float[] rgba = new float[4];
        for (int probe = 0; probe < placed; probe++) {
            read(decoder, probe, rgba);
            int tile = tile(vs[probe]) * TILES + tile(us[probe]);
            counts[tile]++;
            for (int channel = 0; channel < 4; channel++) {
                float difference = rgba[channel] - wanted[4 * probe + channel];
                sums[tile] += difference * difference;
            }
        }
        double worst = 0;
        for (int tile = 0; tile < sums.length; tile++) {
            worst = Math.max(worst, sums[tile] / Math.max(counts[tile], LEAST_PATCH * COUNT));
        }
        double mean = Arrays.stream(sums).sum() / COUNT / 3;
        return new SurfaceError(mean, worst / 3, mean);
    }

    /** The share of a decoder's error that lies in the tenth of the surface where it is greatest. */
    double concentration(Decoder decoder) {
        float[] errors = new float[placed];
        float[] rgba = new float[4];
        for (int probe = 0; probe < placed; probe++) {
            read(decoder, probe, rgba);
            errors[probe] = Difference.squaredDistance(rgba, 0, wanted, 4 * probe);
        }
        Arrays.sort(errors);
        double total = IntStream.range(0, placed).mapToDouble(at -> errors[at]).sum();
        double greatest = IntStream.range(placed - placed / 10, placed)
                .mapToDouble(at -> errors[at])
                .sum();
        return total == 0 ? 0 : greatest / total;
    }

    private static int tile(float coordinate) {
        return Math.min(TILES - 1, (int) (coordinate * TILES));
    }

    private void read(Decoder decoder, int probe, float[] rgba) {
        decoder.decode(us[probe], vs[probe], 0, 0, rgba);
        if (premultiplied) {
            Picture.premultiply(rgba);
        }
    }
}
