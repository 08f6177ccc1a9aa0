package io.github.pinchmap.bake.stretch;

/** The least stretch before elastic parts fold over. The shader goes no lower, and lets the whole picture shrink. */
final class SqueezeLimit {
    /** The share of its length that the most squeezed part keeps. */
    private static final float KEPT = 0.1f;

    /** The slope has no bound at a sharp rigid corner, where a fold is too small to see: it is averaged this far. */
    private static final float WINDOW_UV = 1 / 64f;

    /** Rigid parts have a slope of -1. */
    private static final float RIGID_SLOPE = -0.99f;

    private SqueezeLimit() {}

    /** From 0, where any squeeze is safe, to below 1. */
    static float of(StretchField field, Axis axis) {
        Lattice lattice = field.lattice;
        float[] shifts = field.shifts(axis);
        int cells = lattice.cells(axis);
        int window = Math.max(1, Math.round(cells * WINDOW_UV));
        float[] line = new float[lattice.repeats() ? cells + 2 * window + 1 : cells + 1];
        float steepest = 0;
        for (int across = 0; across < lattice.nodes(axis.other()); across++) {
            for (int along = 0; along < line.length; along++) {
                int node = axis.index(lattice.size(), lattice.wrap().index(along, lattice.nodes(axis)), across);
                line[along] = shifts[node] * cells;
            }
            steepest = Math.max(steepest, steepest(line, window));
        }
        // Solves 1 + (1 - 1/l) * steepest = KEPT / l.
        return steepest > 0 ? (steepest + KEPT) / (steepest + 1) : 0;
    }

    /** The greatest mean slope over a window of elastic cells, or over a whole gap that is shorter. */
    private static float steepest(float[] line, int window) {
        float steepest = 0;
        int gapStart = 0;
        for (int end = 1; end < line.length; end++) {
            if (line[end] - line[end - 1] < RIGID_SLOPE) {
                gapStart = end;
                continue;
            }
            boolean gapEnds = end + 1 == line.length || line[end + 1] - line[end] < RIGID_SLOPE;
            int start = Math.max(gapStart, end - window);
            if (gapEnds || end - start == window) {
                steepest = Math.max(steepest, (line[end] - line[start]) / (end - start));
            }
        }
        return steepest;
    }
}
