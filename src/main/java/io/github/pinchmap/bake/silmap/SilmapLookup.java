package io.github.pinchmap.bake.silmap;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.length;
import static io.github.pinchmap.raster.Scalars.mix;

import java.util.Arrays;

/**
 * The lookup of {@code Silmap.glsllib}, for upright pixels. Corners and quadrants run top left, top right, bottom left,
 * bottom right. One lookup serves one thread.
 */
final class SilmapLookup {
    static final float TINY = 1e-6f;

    /** The most that an edge's ramp is steepened so as to end inside its cell. */
    private static final float SQUEEZE = 2;

    /** The share of the pixel in each quadrant. */
    final float[] quadrants = new float[4];

    /** What each corner's texel counts for. */
    final float[] weights = new float[4];

    /** The cell, and so the texel at its top left. */
    int column;

    int row;

    private final Cells cells;

    /** How freely these pairs blend: the top row, the bottom row, the left column, the right one, the diagonals. */
    private final float[] reach = new float[6];

    private final float[] scaled = new float[4];
    private float inCellX;
    private float inCellY;

    SilmapLookup(Cells cells) {
        this.cells = cells;
    }

    /** Looks up a pixel; its position and size are in cells. */
    void lookup(float x, float y, float pixelX, float pixelY) {
        column = floor(x);
        row = floor(y);
        inCellX = x - column;
        inCellY = y - row;
        int own = cells.index(column, row);
        quadrants(own, pixelX, pixelY);
        reach(own);
        weights();
    }

    /** Looks up a point, and returns the index of the face that holds it. */
    int faceAt(float x, float y) {
        lookup(x, y, 0, 0);
        int quadrant = 0;
        for (int other = 1; other < 4; other++) {
            quadrant = quadrants[other] > quadrants[quadrant] ? other : quadrant;
        }
        return cells.index(column + (quadrant & 1), row + (quadrant >> 1));
    }

    private void quadrants(int own, float pixelX, float pixelY) {
        float fromX = inCellX - cells.pointX[own];
        float fromY = inCellY - cells.pointY[own];
        int wayY = fromY < 0 ? -1 : 1;
        int vertical = cells.index(column, row + wayY);
        float downX = wayY * (cells.pointX[vertical] - cells.pointX[own]);
        float downY = wayY * (cells.pointY[vertical] - cells.pointY[own]) + 1;
        int wayX = fromX < 0 ? -1 : 1;
        int horizontal = cells.index(column + wayX, row);
        float acrossX = wayX * (cells.pointX[horizontal] - cells.pointX[own]) + 1;
        float acrossY = wayX * (cells.pointY[horizontal] - cells.pointY[own]);

        float rightToPixels = 1 / (length(downY * pixelX, downX * pixelY) + 1e-10f);
        float downToPixels = 1 / (length(acrossY * pixelX, acrossX * pixelY) + 1e-10f);
        float right = squeezed(0.5f + (downY * fromX - downX * fromY) * rightToPixels, inCellX, pixelX);
        float below = squeezed(0.5f + (acrossX * fromY - acrossY * fromX) * downToPixels, inCellY, pixelY);

        float cosine =
                -(downY * acrossY * pixelX * pixelX + downX * acrossX * pixelY * pixelY) * rightToPixels * downToPixels;
        float aligned = cosine > 0 ? Math.min(right, below) : Math.max(right + below - 1, 0);
        float both = mix(right * below, aligned, Math.abs(cosine));
        quadrants[0] = 1 - right - below + both;
        quadrants[1] = right - both;
        quadrants[2] = below - both;
        quadrants[3] = both;
    }

    private static float squeezed(float past, float inCell, float pixel) {
        float steepest = Math.max(SQUEEZE / (pixel + 1e-10f), 1);
        return clamp(clamp(past, 1 - (1 - inCell) * steepest, inCell * steepest), 0, 1);
    }

    private void reach(int own) {
        int above = cells.boundaryDown[cells.index(column, row - 1)] ? 1 : 0;
        int below = cells.boundaryDown[own] ? 1 : 0;
        int left = cells.boundaryRight[cells.index(column - 1, row)] ? 1 : 0;
        int right = cells.boundaryRight[own] ? 1 : 0;
        if (above + below + left + right == 1) {
            float fadeX = fade(inCellX, cells.pointX[own], left, right);
            float fadeY = fade(inCellY, cells.pointY[own], above, below);
            Arrays.fill(reach, 0, 2, fadeY);
            Arrays.fill(reach, 2, 4, fadeX);
            Arrays.fill(reach, 4, 6, fadeX * fadeY);
        } else {
            reach[0] = 1 - above;
            reach[1] = 1 - below;
            reach[2] = 1 - left;
            reach[3] = 1 - right;
            reach[4] = above + right == 0 || below + left == 0 ? 1 : 0;
            reach[5] = above + left == 0 || below + right == 0 ? 1 : 0;
        }
    }

    private static float fade(float inCell, float point, int before, int after) {
        return 1 - Math.max((point - inCell) * before / point, (inCell - point) * after / (1 - point));
    }

    private float gather(float[] values, int corner) {
        return values[corner]
                + reach[corner >> 1] * values[corner ^ 1]
                + reach[2 + (corner & 1)] * values[corner ^ 2]
                + reach[corner == 0 || corner == 3 ? 4 : 5] * values[corner ^ 3];
    }

    private void weights() {
        weights[0] = (1 - inCellX) * (1 - inCellY) + TINY;
        weights[1] = inCellX * (1 - inCellY) + TINY;
        weights[2] = (1 - inCellX) * inCellY + TINY;
        weights[3] = inCellX * inCellY + TINY;
        for (int corner = 0; corner < 4; corner++) {
            scaled[corner] = quadrants[corner] / gather(weights, corner);
        }
        for (int corner = 0; corner < 4; corner++) {
            weights[corner] *= gather(scaled, corner);
        }
    }
}
