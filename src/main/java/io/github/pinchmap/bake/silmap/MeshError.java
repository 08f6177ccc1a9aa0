package io.github.pinchmap.bake.silmap;

import io.github.pinchmap.bake.EdgeDirections;
import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;

/**
 * The squared error of a mesh's flat faces against the picture, up to a constant, as a sum over its segments. A segment
 * between equal colours adds nothing, so a change is measured by walking a few boundaries. One serves one thread.
 */
final class MeshError {
    /** A boundary counts as a strip this many cells wide. Area alone is blind to a spike, which shows as a hair. */
    private static final float PER_LENGTH = 0.007f;

    /** One that runs as no edge does, in a zigzag or a notch, counts for this much more. */
    private static final float ASTRAY = 0.08f;

    /** In cells. */
    private static final float NOTCH = 0.15f;

    private final EdgeDirections directions;
    private final Faces faces;
    private final Cells cells;
    private final RowSums sums;
    private final double[] totals = new double[RowSums.TERMS];

    MeshError(Faces faces, RowSums sums, EdgeDirections directions) {
        this.directions = directions;
        this.faces = faces;
        this.cells = faces.cells;
        this.sums = sums;
    }

    /** The part that depends on one cell's point. */
    double ofPoint(int x, int y) {
        return rightward(x - 1, y) + rightward(x, y) + downward(x, y - 1) + downward(x, y);
    }

    /** The part that depends on the colours of a square of faces, and on their corners. */
    double ofFaces(int left, int top, int side) {
        double error = 0;
        for (int along = -2; along < side; along++) {
            for (int across = -1; across < side; across++) {
                error += rightward(left + along, top + across) + downward(left + across, top + along);
            }
        }
        return error;
    }

    /** Whether a boundary from a cell's point runs astray for long enough to show. */
    boolean strays(int x, int y) {
        return (cells.boundaryRight[cells.index(x, y)] && strayLength(x, y, x + 1, y) > NOTCH)
                || (cells.boundaryRight[cells.index(x - 1, y)] && strayLength(x - 1, y, x, y) > NOTCH)
                || (cells.boundaryDown[cells.index(x, y)] && strayLength(x, y, x, y + 1) > NOTCH)
                || (cells.boundaryDown[cells.index(x, y - 1)] && strayLength(x, y - 1, x, y) > NOTCH);
    }

    private float strayLength(int fromX, int fromY, int toX, int toY) {
        float runX = cells.x(toX, toY) - cells.x(fromX, fromY);
        float runY = cells.y(toX, toY) - cells.y(fromX, fromY);
        return Scalars.length(runX, runY) * EdgeDirections.astray(directions.near(fromX, fromY), -runY, runX);
    }

    private double rightward(int x, int y) {
        return segment(x, y, x + 1, y, cells.index(x + 1, y + 1), cells.index(x + 1, y));
    }

    private double downward(int x, int y) {
        return segment(x, y, x, y + 1, cells.index(x, y + 1), cells.index(x + 1, y + 1));
    }

    /** The segment runs clockwise round the inner face. */
    private double segment(int fromX, int fromY, int toX, int toY, int inner, int outer) {
        if (faces.contrast(inner, outer) == 0) {
            return 0;
        }
        Arrays.fill(totals, 0);
        walk(fromX, fromY, toX, toY);
        float runX = cells.x(toX, toY) - cells.x(fromX, fromY);
        float runY = cells.y(toX, toY) - cells.y(fromX, fromY);
        float width = PER_LENGTH + ASTRAY * EdgeDirections.astray(directions.near(fromX, fromY), -runY, runX);
        double error = width * Scalars.length(runX, runY) * faces.contrast(inner, outer);
        for (int channel = 0; channel < 4; channel++) {
            double in = faces.colours[4 * inner + channel];
            double out = faces.colours[4 * outer + channel];
            error += (in - out) * ((in + out) * totals[RowSums.AREA] - 2 * totals[channel]);
        }
        return error;
    }

    private void walk(int fromX, int fromY, int toX, int toY) {
        sums.addSide(cells.x(fromX, fromY), cells.y(fromX, fromY), cells.x(toX, toY), cells.y(toX, toY), totals);
    }
}
