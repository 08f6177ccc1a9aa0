package io.github.pinchmap.bake.stretch;

import io.github.pinchmap.bake.Job;

/**
 * The smoothest shifts that honour the pins (section 4.2), by conjugate gradients with a multigrid preconditioner. The
 * rounds that it takes hardly depend on the lattice's size, so the time is linear in the nodes.
 */
final class SmoothField {
    /** The solver stops when the preconditioner puts no node's error above this, in UV. */
    static final float TOLERANCE = 1e-6f;

    private static final int MOST_ROUNDS = 200;

    private final Pins pins;
    private final float[] residual;
    private final SpringNet net;
    private int rounds;

    SmoothField(Pins pins) {
        this.pins = pins;
        Lattice lattice = pins.lattice;
        int width = lattice.nodes(Axis.U);
        int height = lattice.nodes(Axis.V);
        residual = new float[lattice.count()];
        float[] east = new float[residual.length];
        float[] south = new float[residual.length];
        float[] ground = new float[residual.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int node = y * width + x;
                if (!pins.holds(node)) {
                    tie(node, pins.pull(node), pins.shift(node), ground);
                }
                if (x + 1 < width || lattice.repeats()) {
                    east[node] = link(node, y * width + SpringNet.after(x, width), ground);
                }
                if (y + 1 < height || lattice.repeats()) {
                    south[node] = link(node, SpringNet.after(y, height) * width + x, ground);
                }
            }
        }
        net = new SpringNet(width, height, east, south, ground);
    }

    /** The shift of every node. Call it once. */
    float[] solve(Job job) {
        float[] shifts = new float[residual.length];
        float[] direction = new float[residual.length];
        float[] work = new float[residual.length];
        double lastEnergy = Double.POSITIVE_INFINITY;
        net.cycle(residual, work);
        while (!isSmall(work)) {
            job.checkCancelled();
            if (++rounds > MOST_ROUNDS) {
                throw new IllegalArgumentException("the stretch map did not converge; simplify the rigid mask");
            }
            double energy = dot(residual, work);
            float kept = (float) (energy / lastEnergy);
            lastEnergy = energy;
            for (int node = 0; node < work.length; node++) {
                direction[node] = work[node] + kept * direction[node];
            }
            net.multiply(direction, work);
            float step = (float) (energy / dot(direction, work));
            for (int node = 0; node < work.length; node++) {
                shifts[node] += step * direction[node];
                residual[node] -= step * work[node];
            }
            net.cycle(residual, work);
        }
        for (int node = 0; node < shifts.length; node++) {
            shifts[node] = pins.holds(node) ? pins.shift(node) : shifts[node];
        }
        return shifts;
    }

    int rounds() {
        return rounds;
    }

    /** The stiffness between two neighbours. A spring to a held node becomes one to the ground. */
    private float link(int first, int second, float[] ground) {
        if (pins.holds(first) == pins.holds(second)) {
            return pins.holds(first) ? 0 : 1;
        }
        int held = pins.holds(first) ? first : second;
        tie(first + second - held, 1, pins.shift(held), ground);
        return 0;
    }

    private void tie(int node, float stiffness, float shift, float[] ground) {
        ground[node] += stiffness;
        residual[node] += stiffness * shift;
    }

    private static boolean isSmall(float[] errors) {
        for (float error : errors) {
            if (!(Math.abs(error) <= TOLERANCE)) {
                return false;
            }
        }
        return true;
    }

    private static double dot(float[] first, float[] second) {
        double sum = 0;
        for (int node = 0; node < first.length; node++) {
            sum += first[node] * second[node];
        }
        return sum;
    }
}
