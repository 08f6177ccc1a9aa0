package io.github.pinchmap.bake;

import static io.github.pinchmap.raster.Scalars.clamp;

import io.github.pinchmap.raster.Parallel;
import java.util.Arrays;

/**
 * Least squares for texels that are blended two by two. Each texel is held near the range of the samples that it
 * touches: unbounded, the fit rings beside every edge that it cannot keep.
 */
final class NormalEquations {
    private static final int SWEEPS = 14;

    /** A pull toward the mean of a texel's samples, which steadies texels that are barely seen. */
    private static final float DAMPING = 0.004f;

    /** How far past its samples a texel may go, so that a gradient can run on to an edge. */
    private static final float OVERSHOOT = 0.1f;

    /** Samples this close are one colour, which is flat if they carry this share of the weight. */
    private static final float SAME = 0.003f;

    private static final float FLAT_SHARE = 0.25f;
    private static final float FAINTEST_TAP = 0.03f;

    // Each texel keeps its coupling with itself and with the four neighbours that come after it.
    private static final int SELF = 0;
    private static final int RIGHT = 1;
    private static final int BELOW_LEFT = 2;
    private static final int BELOW = 3;
    private static final int BELOW_RIGHT = 4;
    private static final int COUPLINGS = 5;

    private final Grid grid;
    private final int channels;
    private final float[] couplings;
    private final float[] support;
    private final float[] sums;

    /** For each value, minus the least sample and then the greatest. */
    private final float[] ends;

    /** The weight of the samples at each end. */
    private final float[] atEnds;

    NormalEquations(Grid grid, int channels) {
        this.grid = grid;
        this.channels = channels;
        couplings = new float[COUPLINGS * grid.count()];
        support = new float[grid.count()];
        sums = new float[channels * grid.count()];
        ends = new float[2 * sums.length];
        atEnds = new float[ends.length];
        Arrays.fill(ends, -2);
    }

    void add(int[] texels, float[] taps, float[] values, int offset, float weight) {
        for (int tap = 0; tap < 4; tap++) {
            int texel = texels[tap];
            float share = weight * taps[tap];
            couplings[COUPLINGS * texel + SELF] += share * taps[tap];
            support[texel] += share;
            for (int channel = 0; channel < channels; channel++) {
                int at = channels * texel + channel;
                float value = values[offset + channel];
                sums[at] += share * value;
                if (taps[tap] > FAINTEST_TAP) {
                    extend(2 * at, -value, share);
                    extend(2 * at + 1, value, share);
                }
            }
        }
        couple(texels[0], texels[1], RIGHT, weight * taps[0] * taps[1]);
        couple(texels[2], texels[3], RIGHT, weight * taps[2] * taps[3]);
        couple(texels[0], texels[2], BELOW, weight * taps[0] * taps[2]);
        couple(texels[1], texels[3], BELOW, weight * taps[1] * taps[3]);
        // On a clamped border a diagonal pair folds into a row or a column.
        boolean oneColumn = texels[0] == texels[1];
        boolean oneRow = texels[0] == texels[2];
        couple(texels[0], texels[3], oneColumn ? BELOW : oneRow ? RIGHT : BELOW_RIGHT, weight * taps[0] * taps[3]);
        if (oneRow) {
            couple(texels[2], texels[1], RIGHT, weight * taps[1] * taps[2]);
        } else {
            couple(texels[1], texels[2], oneColumn ? BELOW : BELOW_LEFT, weight * taps[1] * taps[2]);
        }
    }

    private void extend(int end, float value, float share) {
        float past = value - ends[end];
        if (past > -SAME) {
            atEnds[end] = past > SAME ? share : atEnds[end] + share;
            ends[end] = past > 0 ? value : ends[end];
        }
    }

    /** A range that ends in a flat colour is a wall; one that ends on a slope gives a little. */
    private float bound(int end, float range, float weight) {
        return ends[end] + (atEnds[end] > FLAT_SHARE * weight ? 0 : Math.min(OVERSHOOT, range / 2));
    }

    private float range(int at) {
        return ends[2 * at] + ends[2 * at + 1];
    }

    private void couple(int texel, int later, int direction, float amount) {
        if (texel == later) {
            couplings[COUPLINGS * texel + SELF] += 2 * amount;
        } else {
            couplings[COUPLINGS * texel + direction] += amount;
        }
    }

    /** How much of the samples' weight each texel carries; after {@link #solve}, 0 where it is left undecided. */
    float[] support() {
        return support;
    }

    /** Projected Gauss-Seidel, from each texel's mean. */
    float[] solve() {
        float[] values = new float[sums.length];
        Parallel.forEach(channels, channel -> {
            float[] plane = new float[grid.count()];
            for (int texel = 0; texel < plane.length; texel++) {
                plane[texel] = mean(texel, channel);
            }
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                for (int y = 0; y < grid.height(); y++) {
                    relaxRow(y, channel, plane);
                }
            }
            for (int texel = 0; texel < plane.length; texel++) {
                values[channels * texel + channel] = plane[texel];
            }
        });
        for (int texel = 0; texel < support.length; texel++) {
            support[texel] = range(channels * texel) < 0 ? 0 : Math.max(support[texel], 1e-6f);
        }
        return values;
    }

    private float mean(int texel, int channel) {
        return support[texel] > 0 ? clamp(sums[channels * texel + channel] / support[texel], 0, 1) : 0;
    }

    private void relaxRow(int y, int channel, float[] plane) {
        for (int x = 0; x < grid.width(); x++) {
            int texel = y * grid.width() + x;
            int at = channels * texel + channel;
            if (range(at) <= 0) {
                continue;
            }
            float others = pair(x, y, 1, 0, RIGHT, plane)
                    + pair(x, y, -1, 1, BELOW_LEFT, plane)
                    + pair(x, y, 0, 1, BELOW, plane)
                    + pair(x, y, 1, 1, BELOW_RIGHT, plane);
            float damping = DAMPING * Math.abs(support[texel]) + 1e-9f;
            float best = (sums[at] - others + damping * mean(texel, channel))
                    / (couplings[COUPLINGS * texel + SELF] + damping);
            float least = -bound(2 * at, range(at), support[texel]);
            plane[texel] = clamp(best, Math.max(0, least), Math.min(1, bound(2 * at + 1, range(at), support[texel])));
        }
    }

    /** What the neighbours after and before a texel, along one direction, add to its equation. */
    private float pair(int x, int y, int dx, int dy, int direction, float[] plane) {
        float sum = couplings[COUPLINGS * (y * grid.width() + x) + direction] * plane[grid.index(x + dx, y + dy)];
        if (grid.has(x - dx, y - dy)) {
            int before = grid.index(x - dx, y - dy);
            sum += couplings[COUPLINGS * before + direction] * plane[before];
        }
        return sum;
    }
}
