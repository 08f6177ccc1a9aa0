package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;

/** How rough a patch is where it is calmest. Between a drawing's edges that is nothing, and in a photograph much. */
final class Grain {
    private static final int WINDOW = 16;
    private static final int SPACING = WINDOW / 2;
    /** The share of a window's texels that may be calmer than its grain. */
    private static final float CALM_SHARE = 0.15f;
    /** What rounding to eight bits leaves in any picture. */
    private static final float LEAST = 0.002f;

    private final Patch patch;
    private final Area measured;
    /** Each is worked out when it is first needed, and is negative until then. */
    private final float[] windows;

    private final float[] squares = new float[WINDOW * WINDOW];
    private final int columns;

    /** Only the texels of an area inside the patch are measured. */
    Grain(Patch patch, Area measured) {
        this.patch = patch;
        this.measured = measured;
        columns = patch.area.width() / SPACING + 2;
        windows = new float[columns * (patch.area.height() / SPACING + 2)];
        Arrays.fill(windows, -1);
    }

    /** A second difference of colours, at a place in the source. */
    float at(float x, float y) {
        float across = (x - patch.area.left()) / SPACING;
        float down = (y - patch.area.top()) / SPACING;
        int column = (int) across;
        int row = (int) down;
        return LEAST
                + Scalars.mix(
                        Scalars.mix(window(column, row), window(column + 1, row), across - column),
                        Scalars.mix(window(column, row + 1), window(column + 1, row + 1), across - column),
                        down - row);
    }

    private float window(int column, int row) {
        if (windows[row * columns + column] < 0) {
            int width = Math.min(WINDOW, measured.width());
            int height = Math.min(WINDOW, measured.height());
            int left = patch.area.left() + column * SPACING - width / 2;
            int top = patch.area.top() + row * SPACING - height / 2;
            int first = patch.area.index(
                    Scalars.clamp(left, measured.left(), measured.right() - width),
                    Scalars.clamp(top, measured.top(), measured.bottom() - height));
            for (int at = 0; at < width * height; at++) {
                squares[at] = squaredBend(first + at / width * patch.area.width() + at % width);
            }
            Arrays.sort(squares, 0, width * height);
            windows[row * columns + column] = (float) Math.sqrt(squares[(int) (CALM_SHARE * width * height)]);
        }
        return windows[row * columns + column];
    }

    private float squaredBend(int texel) {
        float[] shown = patch.shown;
        int down = 4 * patch.area.width();
        float sum = 0;
        for (int at = 4 * texel; at < 4 * texel + 4; at++) {
            float bendX = shown[at - 4] + shown[at + 4] - 2 * shown[at];
            float bendY = shown[at - down] + shown[at + down] - 2 * shown[at];
            sum += bendX * bendX + bendY * bendY;
        }
        return sum;
    }
}
