package io.github.pinchmap.bake.stretch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The symmetric matrix of a grid of nodes tied to their four neighbours and to the ground, with a multigrid cycle that
 * inverts it roughly. Neighbours always wrap; a clamped grid has no springs across its seam. Held nodes have no springs
 * at all and stay zero in every vector.
 */
final class SpringNet {
    private final int width;
    private final int height;
    private final float[] east;
    private final float[] south;
    private final float[] ground;
    private final float[] compliance;
    private final @Nullable Coarser coarser;

    /** The net with each 2x2 block of nodes made one, and its work space. */
    private static final class Coarser {
        final SpringNet net;
        final float[] load;
        final float[] answer;

        Coarser(SpringNet net) {
            this.net = net;
            load = new float[net.ground.length];
            answer = new float[net.ground.length];
        }
    }

    /** Takes over the stiffness of each node's springs to its next column, its next row and the ground. */
    SpringNet(int width, int height, float[] east, float[] south, float[] ground) {
        this.width = width;
        this.height = height;
        this.east = east;
        this.south = south;
        this.ground = ground;
        compliance = new float[ground.length];
        for (int y = 0; y < height; y++) {
            int above = before(y, height) * width;
            for (int x = 0; x < width; x++) {
                int node = y * width + x;
                float total = ground[node] + east[node] + south[node] + east[y * width + before(x, width)];
                total += south[above + x];
                compliance[node] = total > 0 ? 1 / total : 0;
            }
        }
        coarser = ground.length > 1 ? new Coarser(halved()) : null;
    }

    /** The forces that hold the nodes at these shifts. */
    void multiply(float[] shifts, float[] forces) {
        for (int y = 0; y < height; y++) {
            int row = y * width;
            int above = before(y, height) * width;
            int below = after(y, height) * width;
            for (int x = 0; x < width; x++) {
                forces[row + x] = force(shifts, row, above, below, x);
            }
        }
    }

    /** One V-cycle. The second sweep mirrors the first, which keeps it symmetric, as conjugate gradients need. */
    void cycle(float[] load, float[] shifts) {
        Arrays.fill(shifts, 0);
        for (int colour = 0; colour < 2; colour++) {
            for (int y = 0; y < height; y++) {
                relax(load, shifts, y, (y + colour) & 1, 2);
            }
        }
        if (coarser == null) {
            return;
        }
        gather(load, shifts, coarser);
        coarser.net.cycle(coarser.load, coarser.answer);
        scatter(coarser, shifts);
        for (int colour = 1; colour >= 0; colour--) {
            for (int y = height - 1; y >= 0; y--) {
                relax(load, shifts, y, width - 1 - ((width - 1 + y + colour) & 1), -2);
            }
        }
    }

    private void relax(float[] load, float[] shifts, int y, int first, int stride) {
        int row = y * width;
        int above = before(y, height) * width;
        int below = after(y, height) * width;
        for (int x = first; x >= 0 && x < width; x += stride) {
            int node = row + x;
            int left = row + before(x, width);
            shifts[node] = compliance[node]
                    * (load[node]
                            + east[left] * shifts[left]
                            + east[node] * shifts[row + after(x, width)]
                            + south[above + x] * shifts[above + x]
                            + south[node] * shifts[below + x]);
        }
    }

    /** Differences first: neighbours are nearly equal, and a sum of products would lose their difference. */
    private float force(float[] shifts, int row, int above, int below, int x) {
        int node = row + x;
        int left = row + before(x, width);
        float own = shifts[node];
        return ground[node] * own
                + east[left] * (own - shifts[left])
                + east[node] * (own - shifts[row + after(x, width)])
                + south[above + x] * (own - shifts[above + x])
                + south[node] * (own - shifts[below + x]);
    }

    private void gather(float[] load, float[] shifts, Coarser to) {
        Arrays.fill(to.load, 0);
        for (int y = 0; y < height; y++) {
            int row = y * width;
            int above = before(y, height) * width;
            int below = after(y, height) * width;
            int blocks = y / 2 * to.net.width;
            for (int x = 0; x < width; x++) {
                to.load[blocks + (x >> 1)] += load[row + x] - force(shifts, row, above, below, x);
            }
        }
    }

    private void scatter(Coarser from, float[] shifts) {
        for (int y = 0; y < height; y++) {
            int blocks = y / 2 * from.net.width;
            for (int x = 0; x < width; x++) {
                shifts[y * width + x] += from.answer[blocks + (x >> 1)];
            }
        }
    }

    /** Springs between blocks are twice as long as those they stand for, so half as stiff. */
    private SpringNet halved() {
        int columns = (width + 1) / 2;
        int rows = (height + 1) / 2;
        float[] blockEast = new float[columns * rows];
        float[] blockSouth = new float[columns * rows];
        float[] blockGround = new float[columns * rows];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int node = y * width + x;
                int block = y / 2 * columns + x / 2;
                blockEast[block] += after(x, width) / 2 == x / 2 ? 0 : east[node] / 2;
                blockSouth[block] += after(y, height) / 2 == y / 2 ? 0 : south[node] / 2;
                blockGround[block] += ground[node] / 2;
            }
        }
        return new SpringNet(columns, rows, blockEast, blockSouth, blockGround);
    }

    static int before(int index, int count) {
        return index == 0 ? count - 1 : index - 1;
    }

    static int after(int index, int count) {
        return index == count - 1 ? 0 : index + 1;
    }
}
