package io.github.pinchmap.bake.pinch.polish;

import io.github.pinchmap.bake.Grid;
import java.util.Arrays;

/** Keeps each cell's error while the textures change. Threads share the errors, and each has a cache of its own. */
final class CellErrorCache {
    private static final float UNKNOWN = -1;

    /**
     * This share of the error in the cells not yet measured is taken to stay, so that a bad change is given up
     * early.
     */
    private static final float LASTING = 0.4f;

    private final Grid grid;
    private final float[] errors;
    private final CellError meter;
    private final float[] fresh = new float[9];

    CellErrorCache(Grid grid, float[] errors, CellError meter) {
        this.grid = grid;
        this.errors = errors;
        this.meter = meter;
    }

    /** The errors of a grid none of whose cells has been measured; each is negative until it is. */
    static float[] blank(Grid grid) {
        float[] errors = new float[grid.count()];
        Arrays.fill(errors, UNKNOWN);
        return errors;
    }

    /** The error of a square of cells, up to three a side. Ask before changing what they show. */
    float ofSquare(int left, int top, int span) {
        float sum = 0;
        for (int near = 0; near < span * span; near++) {
            int x = left + near % span;
            int y = top + near / span;
            if (grid.shows(x, y)) {
                int cell = grid.index(x, y);
                if (errors[cell] == UNKNOWN) {
                    errors[cell] = meter.of(x, y, Float.MAX_VALUE);
                }
                sum += errors[cell];
            }
        }
        return sum;
    }

    /** Measures a square afresh, and records its errors if they add up to less than the limit. */
    boolean accepts(int left, int top, int span, float limit) {
        float spare = limit;
        float ahead = ofSquare(left, top, span);
        for (int near = 0; near < span * span && spare > 0; near++) {
            int x = left + near % span;
            int y = top + near / span;
            ahead -= grid.shows(x, y) ? errors[grid.index(x, y)] : 0;
            float allowed = spare - LASTING * Math.max(ahead, 0);
            fresh[near] = grid.shows(x, y) ? meter.of(x, y, allowed) : 0;
            spare = fresh[near] > allowed ? 0 : spare - fresh[near];
        }
        for (int near = 0; near < span * span && spare > 0; near++) {
            if (grid.shows(left + near % span, top + near / span)) {
                errors[grid.index(left + near % span, top + near / span)] = fresh[near];
            }
        }
        return spare > 0;
    }
}
