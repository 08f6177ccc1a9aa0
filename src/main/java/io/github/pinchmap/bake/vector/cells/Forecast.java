package io.github.pinchmap.bake.vector.cells;

import io.github.pinchmap.bake.vector.map.Soundings;
import io.github.pinchmap.bake.vector.map.Soundings.Change;
import io.github.pinchmap.bake.vector.paint.WordPool;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.vector.VectorImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Refuses a drawing whose cells would be past their limits, from a few lines across it. Along each it quarters the
 * cells as {@link CellTree} must at least, and takes the leaves on the line for those beside it. It errs toward too
 * little.
 */
public final class Forecast {
    /** One row of top cells in so many has a line, and likewise the columns. */
    private static final int STRIDE = 2;

    /** Where a line lies in its cells. Drawings seldom have an edge there. */
    private static final double OFFSET = 0.381966;

    private final double slack;

    /** The words that each kind of leaf stands for. Equal leaves are stored once, so one that recurs has none. */
    private final Map<Long, Double> wordsOfLeaf = new HashMap<>();

    private double pieces;
    private double words;

    private Forecast(double slack) {
        this.slack = slack;
    }

    /** About the least that a tree of this grid and slack takes. Throws what it would, or what the painter does. */
    public static double leastBytes(Soundings soundings, Size grid, double slack) {
        Forecast forecast = new Forecast(slack);
        int[] cells = {grid.width(), grid.height()};
        for (int line = 0; line < Math.max(cells[0], cells[1]) / STRIDE && !soundings.isSpent(); line++) {
            for (int axis = 0; axis < 2; axis++) {
                int lines = cells[1 - axis] / STRIDE;
                // From the middle outward, since drawings are busiest there.
                int row = STRIDE * (lines / 2 + (line % 2 == 0 ? line / 2 : -1 - line / 2));
                if (line < lines) {
                    forecast.addLine(soundings, axis, row, cells[axis]);
                }
            }
            CellTree.requirePieces(forecast.pieces);
            // Leaves that recur have had the chance to by the third line.
            WordPool.requireRoom(line < 2 ? 0 : forecast.words);
        }
        return 4 * forecast.words;
    }

    private void addLine(Soundings soundings, int axis, int row, int cells) {
        List<Change> changes =
                soundings.along(axis, (row + OFFSET) * VectorImage.CELL, (double) cells * VectorImage.CELL);
        for (int cell = 0, from = 0; cell < cells; cell++) {
            from = add(changes, axis, from, (double) cell * VectorImage.CELL, 0);
        }
    }

    /** Adds the cell that starts at a place and with a change, and gives the first change after it. */
    private int add(List<Change> changes, int axis, int from, double start, int depth) {
        double side = VectorImage.CELL >> depth;
        double inCell = 0;
        long kind = 2L * depth + axis;
        int end = from;
        for (; end < changes.size() && changes.get(end).at() < start + side; end++) {
            Change change = changes.get(end);
            // A flatter curve is left to the lines that run the other way, and a short one is met only by chance.
            if (Math.abs(change.slope()) < 1) {
                inCell += (1 + Math.abs(change.slope())) * Math.min(1, change.span() / (STRIDE * VectorImage.CELL));
            }
            kind = 31 * (31 * kind + Math.round((change.at() - start) / Soundings.GRAIN)) + change.paint();
        }
        if (depth < VectorImage.DEEPEST && inCell > CellTree.mostInLeaf(depth, slack)) {
            return add(changes, axis, add(changes, axis, from, start, depth + 1), start + side / 2, depth + 1);
        }
        double inColumn = inCell * (STRIDE << depth);
        pieces += inColumn;
        Double known = wordsOfLeaf.get(kind);
        double own = known == null && inCell <= VectorImage.MOST_CURVES ? VectorImage.CURVE_WORDS * inColumn : 0;
        wordsOfLeaf.put(kind, own);
        words += own - (known == null ? 0 : known);
        return end;
    }
}
