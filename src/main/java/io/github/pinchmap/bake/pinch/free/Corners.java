package io.github.pinchmap.bake.pinch.free;

import io.github.pinchmap.raster.Scalars;

/** The four texels round a place, as the indices of their first values, and where the place lies among them. */
final class Corners {
    int topLeft;
    int topRight;
    int bottomLeft;
    int bottomRight;
    float x;
    float y;

    /** Moves to a place. Texel centres lie at whole numbers. */
    Corners round(Unknowns image, float placeX, float placeY) {
        // Truncation is a floor for what is not negative.
        int column = (int) (placeX + Unknowns.RIM) - Unknowns.RIM;
        int row = (int) (placeY + Unknowns.RIM) - Unknowns.RIM;
        x = placeX - column;
        y = placeY - row;
        int left = image.column(column);
        int right = image.column(column + 1);
        int top = image.row(row);
        int bottom = image.row(row + 1);
        topLeft = top + left;
        topRight = top + right;
        bottomLeft = bottom + left;
        bottomRight = bottom + right;
        return this;
    }

    float blend(float[] values, int channel) {
        return Scalars.mix(
                Scalars.mix(values[topLeft + channel], values[topRight + channel], x),
                Scalars.mix(values[bottomLeft + channel], values[bottomRight + channel], x),
                y);
    }

    /** Shares an amount among the four, as they share in a blend. */
    void spread(float[] sums, int channel, float amount) {
        float lower = amount * y;
        float upper = amount - lower;
        sums[topLeft + channel] += upper - upper * x;
        sums[topRight + channel] += upper * x;
        sums[bottomLeft + channel] += lower - lower * x;
        sums[bottomRight + channel] += lower * x;
    }
}
