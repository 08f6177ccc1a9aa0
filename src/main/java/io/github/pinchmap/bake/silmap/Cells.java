package io.github.pinchmap.bake.silmap;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import java.util.Arrays;

/**
 * A silhouette map, unpacked. Cell (x, y) has the centre of signal texel (x, y) at its top left corner, and cell
 * coordinates count from the centre of texel (0, 0). Indices always wrap, as the shader's do: when a bake is clamped,
 * the cells that join opposite borders lie hidden in its margin.
 */
final class Cells {
    /** The places that a point can take along one side of its cell. */
    static final int PLACES = 128;

    final int width;
    final int height;

    /** Each cell's point, from 0 to 1. */
    final float[] pointX;

    final float[] pointY;

    /** Whether the segment from a cell's point to that of the next cell to the right is a boundary. */
    final boolean[] boundaryRight;

    /** The same for the next cell down. */
    final boolean[] boundaryDown;

    /** Cells with their points in the middle, and no boundaries. */
    Cells(Size size) {
        width = size.width();
        height = size.height();
        pointX = new float[width * height];
        pointY = new float[pointX.length];
        boundaryRight = new boolean[pointX.length];
        boundaryDown = new boolean[pointX.length];
        Arrays.fill(pointX, 0.5f);
        Arrays.fill(pointY, 0.5f);
    }

    /** The size of the image that holds the cells of a signal. */
    static Size packedSize(Size signal) {
        return new Size((signal.width() + 1) / 2, signal.height());
    }

    static Cells unpack(Texels packed, Size signal) {
        Cells cells = new Cells(signal);
        for (int cell = 0; cell < cells.count(); cell++) {
            int x = cell % cells.width;
            int first = packed.get(x / 2, cell / cells.width, 2 * (x % 2));
            int second = packed.get(x / 2, cell / cells.width, 2 * (x % 2) + 1);
            cells.pointX[cell] = (first % PLACES + 0.5f) / PLACES;
            cells.pointY[cell] = (second % PLACES + 0.5f) / PLACES;
            cells.boundaryRight[cell] = first >= PLACES;
            cells.boundaryDown[cell] = second >= PLACES;
        }
        return cells;
    }

    Texels pack() {
        Texels packed = new Texels(packedSize(new Size(width, height)), 4);
        for (int cell = 0; cell < count(); cell++) {
            int x = cell % width;
            packed.set(x / 2, cell / width, 2 * (x % 2), stored(pointX[cell], boundaryRight[cell]));
            packed.set(x / 2, cell / width, 2 * (x % 2) + 1, stored(pointY[cell], boundaryDown[cell]));
        }
        return packed;
    }

    /** The nearest value that a point can take inside its cell. */
    static float held(float inCell) {
        return clamp(inCell, 0.5f / PLACES, 1 - 0.5f / PLACES);
    }

    /** The nearest value that is stored exactly. */
    static float rounded(float inCell) {
        return (stored(inCell, false) + 0.5f) / PLACES;
    }

    int count() {
        return pointX.length;
    }

    /** Where a cell, or the texel at its top left corner, lies in an array. */
    int index(int x, int y) {
        return Wrap.REPEAT.index(y, height) * width + Wrap.REPEAT.index(x, width);
    }

    /** The x of a cell's point, in cell coordinates. */
    float x(int column, int row) {
        return column + pointX[index(column, row)];
    }

    /** The y of a cell's point, in cell coordinates. */
    float y(int column, int row) {
        return row + pointY[index(column, row)];
    }

    boolean hasBoundary(int x, int y) {
        int cell = index(x, y);
        return boundaryRight[cell]
                || boundaryDown[cell]
                || boundaryRight[index(x - 1, y)]
                || boundaryDown[index(x, y - 1)];
    }

    private static int stored(float inCell, boolean boundary) {
        return clamp(floor(inCell * PLACES), 0, PLACES - 1) + (boundary ? PLACES : 0);
    }
}
