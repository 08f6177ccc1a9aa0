package io.github.pinchmap.bake.vector.cells;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.vector.map.Border;
import io.github.pinchmap.bake.vector.map.PlanarMap;
import io.github.pinchmap.bake.vector.map.TooIntricate;
import io.github.pinchmap.bake.vector.paint.WordPool;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.vector.VectorImage;
import java.util.List;

/** Cuts a planar map into a grid of cells, quarters the busy ones, and writes them as a vector image. */
public final class CellTree {
    /** A cell of so few curves is not worth the step down that its quarters would cost every pixel. */
    private static final int FEW = 4;

    /** Quartering is cheap while it leaves most curves whole, and so multiplies them by no more than this. */
    private static final double CHEAP_GROWTH = 1.6;

    /** Curves that run side by side double with each quartering, so the number that justifies it grows with depth. */
    private static final double MANY = 7;

    private static final double MANY_PER_LEVEL = 1.3;

    /** Equal leaves are stored once, so the image's size alone would not bound the time. */
    private static final int MOST_PIECES = 3_000_000;

    private final Size grid;
    private final double slack;
    private final Job job;
    private final WordPool words;
    private final LeafWriter leaves;

    /** The work of a pixel that covers each of the finest far texels. */
    private final WorkMap work;

    private int pieces;

    /**
     * Packs a map of {@link VectorImage#CELL} units to a cell.
     *
     * @param slack from 1 up: how many times the usual number of curves a cell may keep
     */
    public CellTree(PlanarMap map, Size grid, WordPool words, LeafWriter leaves, double slack, Job job) {
        this.words = words;
        this.leaves = leaves;
        this.grid = grid;
        this.slack = slack;
        this.job = job;
        work = new WorkMap(grid);
        words.reserve(VectorImage.FIRST_NODE + (int) grid.area());

        addTop(Cell.of(map, new Size(grid.width() * VectorImage.CELL, grid.height() * VectorImage.CELL)));
    }

    /** The cells so far, which can be drawn. */
    public VectorImage draft() {
        words.set(0, VectorImage.header(grid, 1));
        return words.soFar();
    }

    /** The finished image; call it once. {@code farTheme} is the step that draws its themed parts from afar, or 0. */
    public VectorImage image(int farTheme) {
        words.reserve(farTheme == 0 ? 0 : 1);
        int count = words.size();
        // Narrow, since the last row is padded, but never taller than every device allows.
        int width = Math.max(64, Integer.highestOneBit((count - 1) / 2048) * 2);
        words.reserve(Math.floorMod(-count, width));
        words.set(0, VectorImage.header(grid, width) | (farTheme == 0 ? 0 : 1));
        if (farTheme != 0) {
            words.set(words.size() - 1, farTheme);
        }
        return words.image();
    }

    /** The fewest far texels along a cell at which a pixel stays within its work until the far picture takes over. */
    public int farTexelsNeeded() {
        return work.farTexelsNeeded();
    }

    /** Whether some of the smallest cells had too much in them, and became one colour. */
    public boolean isSimplified() {
        return leaves.isSimplified();
    }

    /** A cell with more curves is quartered whatever that costs. */
    static double mostInLeaf(int depth, double slack) {
        return Math.min(VectorImage.MOST_CURVES, slack * MANY * StrictMath.pow(MANY_PER_LEVEL, depth));
    }

    static void requirePieces(double count) {
        TooIntricate.unless(count <= MOST_PIECES, "its cells cut its curves into over " + MOST_PIECES + " pieces");
    }

    private void addTop(Cell cell) {
        int columns = cell.width() / VectorImage.CELL;
        int rows = cell.height() / VectorImage.CELL;
        if (columns == 1 && rows == 1) {
            job.checkCancelled();
            int index = cell.top() / VectorImage.CELL * grid.width() + cell.left() / VectorImage.CELL;
            words.set(VectorImage.FIRST_NODE + index, node(cell, 0));
            return;
        }
        boolean inX = columns > rows;
        int at = inX ? cell.left() + columns / 2 * VectorImage.CELL : cell.top() + rows / 2 * VectorImage.CELL;
        for (Cell half : cell.split(inX, at)) {
            addTop(half);
        }
    }

    private int node(Cell cell, int depth) {
        List<Border> needed = cell.needed();
        boolean fits = needed.size() <= VectorImage.MOST_CURVES;
        if (depth < VectorImage.DEEPEST && (!fits || needed.size() > FEW * slack)) {
            List<Cell> quarters = cell.quarters();
            int after = quarters.stream()
                    .mapToInt(quarter -> quarter.borders().size())
                    .sum();
            if (after <= CHEAP_GROWTH * needed.size() || needed.size() > mostInLeaf(depth, slack)) {
                int children = words.reserve(4);
                for (int child = 0; child < 4; child++) {
                    words.set(children + child, node(quarters.get(child), depth + 1));
                }
                return new VectorImage.Node(children, VectorImage.INNER, 1, false).word();
            }
        }
        pieces += needed.size();
        requirePieces(pieces);
        work.add(cell, 1 + needed.size());
        return leaves.add(cell, needed, grid);
    }
}
