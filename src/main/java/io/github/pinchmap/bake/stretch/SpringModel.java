package io.github.pinchmap.bake.stretch;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Size;

/**
 * Section 3: along each row and column, a pixel takes a share of the stretch in proportion to its elasticity. A point's
 * shift is the share that lies before it, less its own UV.
 */
final class SpringModel {
    /** Rounding leaves white this much elasticity. */
    private static final double LEAST_ELASTICITY = 1e-4;

    /** Smooth masks stay below this, and hard shapes that are not stripes go far above it. */
    private static final float MOST_SHEAR = 2;

    private SpringModel() {}

    static StretchField solve(Stiffness stiffness, Lattice lattice, Job job) {
        float least = 1;
        float most = 0;
        for (float value : stiffness.values) {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        if (1 - least < LEAST_ELASTICITY) {
            job.warn(StretchBaker.ALL_RIGID);
        } else if (most - least < LEAST_ELASTICITY) {
            job.warn(StretchBaker.NOTHING_RIGID);
        }
        float[] alongU = shifts(stiffness, lattice, Axis.U);
        job.reached(0.5);
        float[] alongV = shifts(stiffness, lattice, Axis.V);
        if (Math.max(shear(alongU, lattice, Axis.U), shear(alongV, lattice, Axis.V)) > MOST_SHEAR) {
            job.warn("the spring model stretches each row and column by itself, and will bend or tear this mask's"
                    + " shapes; the rigid model keeps them");
        }
        return new StretchField(lattice, alongU, alongV);
    }

    /** The fastest that neighbouring chains slide past each other, in UV per UV. */
    private static float shear(float[] shifts, Lattice lattice, Axis axis) {
        float most = 0;
        for (int across = 1; across < lattice.nodes(axis.other()); across++) {
            for (int along = 0; along < lattice.nodes(axis); along++) {
                float here = shifts[axis.index(lattice.size(), along, across)];
                most = Math.max(most, Math.abs(here - shifts[axis.index(lattice.size(), along, across - 1)]));
            }
        }
        return most * lattice.cells(axis.other());
    }

    private static float[] shifts(Stiffness stiffness, Lattice lattice, Axis axis) {
        float[] shifts = new float[lattice.count()];
        for (int across = 0; across < lattice.nodes(axis.other()); across++) {
            double[] before = elasticityBefore(stiffness, lattice, axis, across);
            int pixels = before.length - 1;
            // A chain with no give at all stretches evenly.
            for (int along = 0; along < lattice.nodes(axis) && before[pixels] > 0; along++) {
                double uv = along / (double) lattice.cells(axis);
                int pixel = Math.min((int) (uv * pixels), pixels - 1);
                double passed = before[pixel] + (before[pixel + 1] - before[pixel]) * (uv * pixels - pixel);
                shifts[axis.index(lattice.size(), along, across)] = (float) (passed / before[pixels] - uv);
            }
        }
        return shifts;
    }

    /** The running sum of elasticity along the band of pixels that one line of nodes stands for. */
    private static double[] elasticityBefore(Stiffness stiffness, Lattice lattice, Axis axis, int across) {
        Size size = stiffness.size;
        int breadth = axis.other().length(size);
        double pixelsPerCell = breadth / (double) lattice.cells(axis.other());
        double from = (across - 0.5) * pixelsPerCell;
        double to = from + pixelsPerCell;
        double[] before = new double[axis.length(size) + 1];
        for (int line = (int) Math.floor(from); line < to; line++) {
            double share = Math.min(line + 1, to) - Math.max(line, from);
            int wrapped = lattice.wrap().index(line, breadth);
            double sum = 0;
            for (int along = 0; along < axis.length(size); along++) {
                double elasticity = 1 - stiffness.values[axis.index(size, along, wrapped)];
                sum += elasticity < LEAST_ELASTICITY ? 0 : share * elasticity;
                before[along + 1] += sum;
            }
        }
        return before;
    }
}
