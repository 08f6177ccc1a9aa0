package io.github.pinchmap.bake.stretch;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Texels;
import java.util.Map;
import java.util.TreeMap;

/**
 * What both models make. Stretched by {@code l}, the picture's point {@code p} lands on the UV
 * {@code p + (1 - 1/l) * shift(p)}, axis by axis. In a rigid region the shift runs from the point to the anchor.
 */
final class StretchField {
    /** The 16-bit value that stands for no shift. */
    static final int ZERO = 32768;

    /** The steps from there to a shift of the whole range. */
    static final int STEPS = 32767;

    /** The most that {@link Setting#STRETCH_RANGE} holds; only a region that winds over many repeats comes near. */
    private static final float MOST_RANGE = 16;

    final Lattice lattice;

    private final float[][] shifts;

    StretchField(Lattice lattice, float[] alongU, float[] alongV) {
        this.lattice = lattice;
        this.shifts = new float[][] {alongU, alongV};
    }

    float[] shifts(Axis axis) {
        return shifts[axis.slot];
    }

    /** The bake with this field as its stretch layer: U in red and green, V in blue and alpha, high byte first. */
    Bake storedIn(Bake bake) {
        Texels texels = new Texels(lattice.size(), 4);
        Float[] setting = new Float[4];
        for (Axis axis : Axis.values()) {
            float[] values = shifts(axis);
            float range = range(values);
            for (int node = 0; node < values.length; node++) {
                float share = range > 0 ? Math.max(-1, Math.min(1, values[node] / range)) : 0;
                int stored = ZERO + Math.round(share * STEPS);
                texels.bytes()[4 * node + 2 * axis.slot] = (byte) (stored >> 8);
                texels.bytes()[4 * node + 2 * axis.slot + 1] = (byte) stored;
            }
            setting[axis.slot] = range;
            setting[2 + axis.slot] = SqueezeLimit.of(this, axis);
        }
        Map<Layer, Texels> images = new TreeMap<>(bake.images());
        images.put(Layer.STRETCH, texels);
        return new Bake(bake.layout().with(Setting.STRETCH_RANGE, setting), images);
    }

    private static float range(float[] values) {
        float range = 0;
        for (float value : values) {
            range = Math.max(range, Math.abs(value));
        }
        return Math.min(range, MOST_RANGE);
    }
}
