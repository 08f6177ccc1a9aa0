package io.github.pinchmap.bake.stretch;

import static io.github.pinchmap.raster.Scalars.clamp;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;

/** What the rigid regions and the clamped borders ask of a lattice's nodes along one axis. */
final class Pins {
    /** Nodes this many cells from a region move with it, so that interpolation keeps all of the region rigid. */
    private static final float HELD = 1.25f;

    /** Nodes up to a cell further out feel a pull, which rounds off the staircase that the held nodes make. */
    private static final float REACH = HELD + 1;

    /** A narrower gap, in cells, has less than two cells to stretch in. */
    static final float ROOMY_GAP = 2 * REACH;

    /** Across a narrower gap, in cells, two regions claim one cell and bend each other's rim. */
    static final float LEAST_GAP = 2 * HELD;

    final Lattice lattice;

    private final Axis axis;
    private final Size maskSize;
    /** In cells, to the nearest rigid pixel, and at most {@link #REACH}. */
    private final float[] distances;

    private final float[] shifts;
    private float narrowestGap = Float.POSITIVE_INFINITY;

    Pins(float[] anchors, Size maskSize, Lattice lattice, Axis axis) {
        this.lattice = lattice;
        this.axis = axis;
        this.maskSize = maskSize;
        distances = new float[lattice.count()];
        shifts = new float[lattice.count()];
        Arrays.fill(distances, REACH);
        holdInsides(anchors);
        for (int y = 0; y < maskSize.height(); y++) {
            for (int x = 0; x < maskSize.width(); x++) {
                float anchor = anchors[y * maskSize.width() + x];
                if (!Float.isNaN(anchor) && isRim(anchors, x, y)) {
                    claimAround(x, y, anchor);
                }
            }
        }
        if (!lattice.repeats()) {
            holdBorders();
        }
    }

    /** Whether a node's shift is given, not solved for. */
    boolean holds(int node) {
        return distances[node] <= HELD;
    }

    /** The shift that the nearest region asks of a node. */
    float shift(int node) {
        return shifts[node];
    }

    /** The extra stiffness that ties a free node to its shift: a spring to a held node, cut short at the rim. */
    float pull(int node) {
        return distances[node] < REACH ? 1 / Math.max(distances[node] - HELD, 0.01f) - 1 : 0;
    }

    /** In cells, between parts that move apart; infinite if no gap is narrow. */
    float narrowestGap() {
        return narrowestGap;
    }

    private void holdInsides(float[] anchors) {
        for (int y = 0; y < lattice.nodes(Axis.V); y++) {
            int row = pixelOf(y, Axis.V) * maskSize.width();
            for (int x = 0; x < lattice.nodes(Axis.U); x++) {
                float anchor = anchors[row + pixelOf(x, Axis.U)];
                if (!Float.isNaN(anchor)) {
                    claim(x, y, 0, anchor);
                }
            }
        }
    }

    private int pixelOf(int node, Axis direction) {
        int pixels = direction.length(maskSize);
        return Math.min(node * pixels / lattice.cells(direction), pixels - 1);
    }

    private boolean isRim(float[] anchors, int x, int y) {
        return isElastic(anchors, x - 1, y)
                || isElastic(anchors, x + 1, y)
                || isElastic(anchors, x, y - 1)
                || isElastic(anchors, x, y + 1);
    }

    private boolean isElastic(float[] anchors, int x, int y) {
        int row = lattice.wrap().index(y, maskSize.height());
        return Float.isNaN(anchors[row * maskSize.width() + lattice.wrap().index(x, maskSize.width())]);
    }

    private void claimAround(int pixelX, int pixelY, float anchor) {
        float width = lattice.cells(Axis.U) / (float) maskSize.width();
        float height = lattice.cells(Axis.V) / (float) maskSize.height();
        float left = pixelX * width;
        float top = pixelY * height;
        for (int y = Scalars.floor(top - REACH) + 1; y < top + height + REACH; y++) {
            for (int x = Scalars.floor(left - REACH) + 1; x < left + width + REACH; x++) {
                float distance = Scalars.length(x - clamp(x, left, left + width), y - clamp(y, top, top + height));
                boolean exists = x >= 0 && y >= 0 && x < lattice.nodes(Axis.U) && y < lattice.nodes(Axis.V);
                if (distance < REACH && (exists || lattice.repeats())) {
                    claim(x, y, distance, anchor);
                }
            }
        }
    }

    private void claim(int x, int y, float distance, float anchor) {
        Size size = lattice.size();
        int node = lattice.wrap().index(y, size.height()) * size.width()
                + lattice.wrap().index(x, size.width());
        offer(node, distance, anchor - axis.of(x, y) / (float) lattice.cells(axis));
    }

    private void offer(int node, float distance, float shift) {
        boolean disagrees = Math.abs(shift - shifts[node]) * lattice.cells(axis) > 0.5f;
        if (distances[node] < REACH && disagrees) {
            narrowestGap = Math.min(narrowestGap, distances[node] + distance);
        }
        if (distance <= distances[node]) {
            distances[node] = distance;
            shifts[node] = shift;
        }
    }

    /** No border moves inward or outward. Points slide along a border only if a rigid part lies on it. */
    private void holdBorders() {
        Size size = lattice.size();
        int length = lattice.nodes(axis);
        int breadth = lattice.nodes(axis.other());
        for (int across : new int[] {0, breadth - 1}) {
            boolean slides = false;
            for (int along = 0; along < length; along++) {
                slides |= distances[axis.index(size, along, across)] < REACH;
            }
            for (int along = 0; along < length && !slides; along++) {
                offer(axis.index(size, along, across), 0, 0);
            }
        }
        for (int across = 0; across < breadth; across++) {
            offer(axis.index(size, 0, across), 0, 0);
            offer(axis.index(size, length - 1, across), 0, 0);
        }
    }
}
