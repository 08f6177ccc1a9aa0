package io.github.pinchmap.internal.maps;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.internal.model.ModelMap;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Scalars;

/** Measures a map's stand-ins at every texel that UVs reach. Each counts alike, however small it is on the model. */
final class SurfaceProbes {
    /** The side of a spot, in texels. */
    private static final int SPOT = 4;

    /** The side of a view, in spots. Views overlap by half. */
    private static final int VIEW = 8;

    /** About so many texels are read for a forecast, and for the error between texels. */
    private static final int SAMPLES = 1 << 17;

    // Steps that leave no pattern in two dimensions: the inverse powers of the plastic number.
    private static final double STEP_A = 0.7548776662466927;
    private static final double STEP_B = 0.5698402909980532;

    private final FilteredTexels reference;
    private final boolean[] reached;
    private final Showing showing;
    private final int width;
    private final int height;
    private final int columns;
    private final int rows;
    private final int sparseStride;

    SurfaceProbes(ModelMap map, FilteredTexels reference, boolean[] reached) {
        this.reference = reference;
        this.reached = reached;
        showing = new Showing(map);
        width = map.size().width();
        height = map.size().height();
        columns = (width + SPOT - 1) / SPOT;
        rows = (height + SPOT - 1) / SPOT;
        sparseStride = (reached.length / SAMPLES) | 1;
    }

    SurfaceError measure(Decoder decoder) {
        return measure(decoder, 1, 0, closeUp(decoder));
    }

    /**
     * A bake is read over each whole texel, as the map itself was made, so that its edges count as no sharper. The
     * worst view and spot leave out what an edge explains that lies off by no more than the slack, in texels.
     */
    SurfaceError measure(Decoder bake, float slack) {
        return measure(bake, 1, slack, closeUp(bake));
    }

    /** Nearly the same, from some of a large map's texels. */
    SurfaceError estimate(Decoder decoder) {
        return measure(decoder, sparseStride, 0, Double.NaN);
    }

    private SurfaceError measure(Decoder decoder, int stride, float slack, double closeUp) {
        float[] sums = new float[columns * rows];
        float[] faults = new float[sums.length];
        float[] counts = new float[sums.length];
        Parallel.forEach(rows, row -> {
            float[] wanted = new float[4];
            float[] found = new float[4];
            for (int y = SPOT * row; y < Math.min(height, SPOT * (row + 1)); y++) {
                for (int x = (int) (y * STEP_A % 1 * stride); x < width; x += stride) {
                    if (reached[y * width + x]) {
                        for (int channel = 0; channel < 4; channel++) {
                            wanted[channel] = reference.texels().get(x, y, channel) * (1f / 255);
                        }
                        decoder.decode((x + 0.5f) / width, (y + 0.5f) / height, 1f / width, 1f / height, found);
                        int spot = row * columns + x / SPOT;
                        float error = showing.error(wanted, found);
                        sums[spot] += stride * error;
                        if (slack > 0 && error > 0) {
                            forgive(x, y, slack, wanted, found);
                            error = showing.error(wanted, found);
                        }
                        faults[spot] += stride * error;
                        counts[spot] += stride;
                    }
                }
            }
        });
        return new SurfaceError(
                worst(sums, counts, 2 * Math.max(columns, rows), 1),
                worst(faults, counts, VIEW, VIEW * VIEW),
                worst(faults, counts, 1, SPOT),
                closeUp);
    }

    /** Moves a value toward the map's, by up to a share of the contrast round its texel. */
    private void forgive(int x, int y, float share, float[] wanted, float[] found) {
        for (int channel = 0; channel < 4; channel++) {
            int least = 255;
            int most = 0;
            for (int near = 0; near < 9; near++) {
                int column = reference.across().index(x + near % 3 - 1, width);
                int value = reference.texels().get(column, reference.down().index(y + near / 3 - 1, height), channel);
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
            float room = share * (most - least) / 255;
            found[channel] += Scalars.clamp(wanted[channel] - found[channel], -room, room);
        }
    }

    /** The greatest mean over a square of spots. One with few texels is taken to have so many. */
    private double worst(float[] sums, float[] counts, int side, int leastTexels) {
        double worst = 0;
        for (int top = 0; top < rows; top += (side + 1) / 2) {
            for (int left = 0; left < columns; left += (side + 1) / 2) {
                double sum = 0;
                double count = 0;
                for (int row = top; row < Math.min(rows, top + side); row++) {
                    for (int at = left; at < Math.min(columns, left + side); at++) {
                        sum += sums[row * columns + at];
                        count += counts[row * columns + at];
                    }
                }
                worst = Math.max(worst, sum / Math.max(count, leastTexels));
            }
        }
        return worst;
    }

    private double closeUp(Decoder decoder) {
        float[] wanted = new float[4];
        float[] found = new float[4];
        double sum = 0;
        int count = 0;
        for (int at = 0; at < reached.length; at += sparseStride) {
            if (reached[at]) {
                int row = at / width;
                float u = (float) (at % width + count * STEP_A % 1) / width;
                float v = (float) (row + count * STEP_B % 1) / height;
                reference.decode(u, v, 0, 0, wanted);
                decoder.decode(u, v, 0.25f / width, 0.25f / height, found);
                sum += showing.error(wanted, found);
                count++;
            }
        }
        return sum / Math.max(1, count);
    }
}
