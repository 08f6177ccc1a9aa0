package io.github.pinchmap.bake.silmap;

import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;

/**
 * The squared error of a mesh's flat faces against the picture, up to a constant, as a sum over its segments. A segment
 * between equal colours adds nothing, so a change is measured by walking a few boundaries. One serves one thread.
 */
final class MeshError {
    /** A boundary counts as a strip this many cells wide. Area alone is blind to a spike, which shows as a hair. */
    private static final float PER_LENGTH = 0.007f;

    private final Faces faces;
    private final Cells cells;
    private final RowSums sums;
    private final double[] totals = new double[RowSums.TERMS];

    MeshError(Faces faces, RowSums sums) {
        this.faces = faces;
        this.cells = faces.cells;
        this.sums = sums;
    }

    /** The part that depends on one cell's point. */
    double ofPoint(int x, int y) {
        return rightward(x - 1, y) + rightward(x, y) + downward(x, y - 1) + downward(x, y);
    }

    /** The part that depends on one face's colour and its four corners. */
    double ofFace(int x, int y) {
        double error = 0;
        for (int along = -2; along <= 0; along++) {
            error += rightward(x + along, y - 1) + rightward(x + along, y);
            error += downward(x - 1, y + along) + downward(x, y + along);
        }
        return error;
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
        float length =
                Scalars.length(cells.x(toX, toY) - cells.x(fromX, fromY), cells.y(toX, toY) - cells.y(fromX, fromY));
        double error = PER_LENGTH * length * faces.contrast(inner, outer);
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
