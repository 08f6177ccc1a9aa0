package io.github.pinchmap.bake;

import io.github.pinchmap.format.Size;

/** Spreads known values into texels that have none, so that filtering near them, or in a mip level, shows no fringe. */
final class Bleed {
    private Bleed() {}

    /** Fills the texels whose weight is 0: from their neighbours if they have any, or else from their mip's mean. */
    static void fill(Grid grid, float[] values, int channels, float[] weights) {
        boolean[] filled = new boolean[weights.length];
        boolean complete = true;
        for (int texel = 0; texel < weights.length; texel++) {
            filled[texel] = weights[texel] > 0 || fromNeighbours(grid, texel, values, channels, weights);
            complete &= filled[texel];
        }
        if (!complete) {
            fromCoarser(grid.size(), values, channels, weights, filled);
        }
    }

    private static boolean fromNeighbours(Grid grid, int texel, float[] values, int channels, float[] weights) {
        float total = 0;
        for (int around = 0; around < 9; around++) {
            int neighbour = grid.index(texel % grid.width() + around % 3 - 1, texel / grid.width() + around / 3 - 1);
            // Odd places in the three by three share a side with the texel.
            total = blendIn(values, texel, total, values, neighbour, weights[neighbour] * (1 + around % 2), channels);
        }
        return total > 0;
    }

    private static void fromCoarser(Size size, float[] values, int channels, float[] weights, boolean[] filled) {
        if (size.area() == 1) {
            return;
        }
        Size half = new Size((size.width() + 1) / 2, (size.height() + 1) / 2);
        float[] halfWeights = new float[(int) half.area()];
        float[] halfValues = new float[channels * halfWeights.length];
        boolean[] halfFilled = new boolean[halfWeights.length];
        for (int texel = 0; texel < weights.length; texel++) {
            int parent = parent(texel, size, half);
            halfWeights[parent] =
                    blendIn(halfValues, parent, halfWeights[parent], values, texel, weights[texel], channels);
            halfFilled[parent] = halfWeights[parent] > 0;
        }
        fromCoarser(half, halfValues, channels, halfWeights, halfFilled);
        for (int texel = 0; texel < weights.length; texel++) {
            if (!filled[texel]) {
                System.arraycopy(halfValues, channels * parent(texel, size, half), values, channels * texel, channels);
            }
        }
    }

    private static int parent(int texel, Size size, Size half) {
        return texel / size.width() / 2 * half.width() + texel % size.width() / 2;
    }

    /** Adds one value to a running weighted mean, and returns the new total weight. */
    private static float blendIn(
            float[] means, int mean, float total, float[] values, int value, float weight, int channels) {
        for (int channel = 0; weight > 0 && channel < channels; channel++) {
            int at = channels * mean + channel;
            means[at] += (values[channels * value + channel] - means[at]) * (weight / (total + weight));
        }
        return total + weight;
    }
}
