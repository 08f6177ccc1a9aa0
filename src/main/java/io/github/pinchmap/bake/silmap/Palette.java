package io.github.pinchmap.bake.silmap;

import static io.github.pinchmap.raster.Difference.squaredDistance;

/** A few distinct premultiplied colours, each with the weight of those that were added near it. */
final class Palette {
    private static final int CAPACITY = 8;

    final float[] colours = new float[4 * CAPACITY];
    final float[] weights = new float[CAPACITY];
    int count;

    private final float tolerance;

    /** Colours within the tolerance of an earlier one count as that one. */
    Palette(float tolerance) {
        this.tolerance = tolerance;
    }

    void add(float[] colour, int offset, float weight) {
        for (int entry = 0; entry < count; entry++) {
            if (squaredDistance(colours, 4 * entry, colour, offset) <= tolerance * tolerance) {
                weights[entry] += weight;
                return;
            }
        }
        if (count < CAPACITY) {
            System.arraycopy(colour, offset, colours, 4 * count, 4);
            weights[count++] = weight;
        }
    }
}
