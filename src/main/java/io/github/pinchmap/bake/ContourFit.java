package io.github.pinchmap.bake;

import static io.github.pinchmap.raster.Scalars.clamp;

import io.github.pinchmap.raster.Parallel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Moves the zero line of a bilinear field onto an outline, by descending the area between the two. Only points on the
 * zero line feel that area change, so a pass costs in proportion to the outline's length.
 *
 * <p>Node (x, y) of the field lies at lattice coordinates (x, y), and cell (x, y) has that node at its top left.
 */
public final class ContourFit {
    private static final int SCANLINES = 4;
    private static final int CELLS_PER_TASK = 256;
    private static final float MOMENTUM = 0.8f;

    /** The longest first step, in cells: enough to shake a corner out of a poor start. */
    private static final float FIRST_STEP = 0.2f;

    /** A pull back to the start, which keeps the field's slope even where the outline does not care. */
    private static final float ANCHOR = 0.0005f;

    /** Resistance that every node of a cell has, so that one far from the line is not thrown about. */
    private static final float LEAST_BASIS = 0.005f;

    /** Where the zero line should be. It is asked from many threads. */
    @FunctionalInterface
    public interface Outline {
        /** The sign that the field should have at a lattice position: -1 to +1, and 0 on the outline. */
        float side(float x, float y);
    }

    private final Grid lattice;
    private final float[] cellWeights;
    private final Outline outline;
    private final float ramp;
    private final int[] cells;

    /**
     * Prepares a fit.
     *
     * @param cellWeights what a unit of area counts for in each cell; 0 leaves the cell out
     * @param ramp the distance from the outline, in cells, at which its side reaches 1
     */
    public ContourFit(Grid lattice, float[] cellWeights, Outline outline, float ramp) {
        this.lattice = lattice;
        this.cellWeights = cellWeights;
        this.outline = outline;
        this.ramp = ramp;
        this.cells = IntStream.range(0, lattice.count())
                .filter(cell -> cellWeights[cell] > 0)
                .toArray();
    }

    /** Improves a field in place, keeping each node within its bounds. Start from about the signed distance. */
    public void improve(float[] field, float[] least, float[] most, int passes, Job job) {
        int[] corners = new int[4 * cells.length];
        Arrays.setAll(corners, at -> corner(cells[at / 4], at % 4));
        int[] nodes = distinct(corners);
        float[] start = field.clone();
        float[] velocity = new float[field.length];
        float[] pull = new float[field.length];
        float[] stiffness = new float[field.length];
        float[] shares = new float[2 * corners.length];
        for (int pass = 0; pass < passes; pass++) {
            job.checkCancelled();
            float phase = Chance.phase(pass);
            Parallel.forEach(cells.length, CELLS_PER_TASK, at -> measure(at, field, corners, phase, shares));
            for (int at = 0; at < corners.length; at++) {
                pull[corners[at]] += shares[2 * at];
                stiffness[corners[at]] += shares[2 * at + 1];
            }
            float left = 1 - pass / (float) passes;
            float step = FIRST_STEP * left * left + 0.15f * Math.min(ramp, FIRST_STEP * 4) * left;
            for (int node : nodes) {
                float push = stiffness[node] > 0 ? pull[node] / stiffness[node] : 0;
                velocity[node] = MOMENTUM * velocity[node] + step * (push + ANCHOR * (start[node] - field[node]));
                field[node] = clamp(field[node] + velocity[node], least[node], most[node]);
                pull[node] = 0;
                stiffness[node] = 0;
            }
        }
    }

    private int[] distinct(int[] corners) {
        boolean[] used = new boolean[lattice.count()];
        for (int corner : corners) {
            used[corner] = true;
        }
        return IntStream.range(0, used.length).filter(node -> used[node]).toArray();
    }

    private int corner(int cell, int which) {
        return lattice.index(cell % lattice.width() + (which & 1), cell / lattice.width() + (which >> 1));
    }

    /** Writes one cell's pull on its four nodes, and its resistance, walking its zero line by rows and by columns. */
    private void measure(int at, float[] field, int[] corners, float phase, float[] shares) {
        Arrays.fill(shares, 8 * at, 8 * at + 8, 0);
        float topLeft = field[corners[4 * at]];
        float alongX = field[corners[4 * at + 1]] - topLeft;
        float alongY = field[corners[4 * at + 2]] - topLeft;
        float twist = field[corners[4 * at + 3]] - topLeft - alongX - alongY;
        for (int line = 0; line < 2 * SCANLINES; line++) {
            boolean isRow = line < SCANLINES;
            float fixed = (line % SCANLINES + phase) / SCANLINES;
            float first = topLeft + (isRow ? alongY : alongX) * fixed;
            float rise = (isRow ? alongX : alongY) + twist * fixed;
            if ((first < 0) == (first + rise < 0)) {
                continue;
            }
            float crossing = -first / rise;
            float sideways = (isRow ? alongY : alongX) + twist * crossing;
            float slopeSquared = rise * rise + sideways * sideways + 1e-3f;
            float x = isRow ? crossing : fixed;
            float y = isRow ? fixed : crossing;
            int cell = cells[at];
            int row = cell / lattice.width();
            // Rows and columns share the line by how squarely each crosses it.
            float weight = cellWeights[cell] * Math.abs(rise) / slopeSquared;
            float pull = weight * outline.side(cell % lattice.width() + x, row + y);
            float stiffness = weight / (float) Math.sqrt(slopeSquared);
            for (int which = 0; which < 4; which++) {
                float basis = ((which & 1) == 0 ? 1 - x : x) * (which < 2 ? 1 - y : y);
                shares[8 * at + 2 * which] += pull * basis;
                shares[8 * at + 2 * which + 1] += stiffness * (basis + LEAST_BASIS);
            }
        }
    }
}
