package io.github.pinchmap.bake.pinch.free;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;

/** An image that is being fitted, by the steps of Kingma and Ba, "Adam: A Method for Stochastic Optimization". */
final class Unknowns {
    /** How far past the grid a texel may be asked for. */
    static final int RIM = 4;

    private static final float MOMENTUM = 0.8f;
    private static final float MEMORY = 0.95f;

    /** Keeps the running means of an idle value from becoming subnormal, which is many times slower. */
    private static final float TINY = 1e-12f;

    final Grid grid;
    final float[] values;
    final float[] gradient;

    private final float[] speeds;
    private final float[] squares;
    private final int[] columns;
    private final int[] rows;

    Unknowns(Grid grid, float[] values) {
        this.grid = grid;
        this.values = values;
        gradient = new float[values.length];
        speeds = new float[values.length];
        squares = new float[values.length];
        int channels = values.length / grid.count();
        columns = new int[grid.width() + 2 * RIM];
        rows = new int[grid.height() + 2 * RIM];
        Arrays.setAll(columns, x -> channels * grid.index(x - RIM, 0));
        Arrays.setAll(rows, y -> channels * grid.index(0, y - RIM));
    }

    /** A texel's first value lies at the sum of its column's and its row's place. */
    int column(int x) {
        return columns[x + RIM];
    }

    int row(int y) {
        return rows[y + RIM];
    }

    /**
     * Moves a value by about the rate, against its gradient, which is then cleared.
     *
     * @param calm the gradient below which steps grow shorter, so that a value can settle
     */
    void step(int at, float rate, float calm, float least, float most) {
        float slope = gradient[at];
        gradient[at] = 0;
        speeds[at] = MOMENTUM * speeds[at] + (1 - MOMENTUM) * slope + TINY;
        squares[at] = MEMORY * squares[at] + (1 - MEMORY) * slope * slope + TINY;
        values[at] =
                Scalars.clamp(values[at] - rate * speeds[at] / ((float) Math.sqrt(squares[at]) + calm), least, most);
    }
}
