package io.github.pinchmap.bake.pinch.polish;

import io.github.pinchmap.raster.Packed;
import io.github.pinchmap.raster.Scalars;

/**
 * The picture under one cell, as rows of samples. Each has a premultiplied colour, and the least and the greatest
 * value within a pixel of it: a drawn colour between those two is at worst an edge a little out of place.
 *
 * @param xs with {@code ys}, where the columns and rows lie in the cell
 * @param colours three for each sample, folded
 * @param isFlat whether all the samples are the same
 */
@SuppressWarnings("ArrayRecordComponent")
record CellSamples(float[] xs, float[] ys, int[] colours, boolean isFlat) {
    static final int VALUES = 3;

    /** The colour of the sample nearest to a place in the cell. */
    long at(float x, float y) {
        int column = Scalars.clamp((int) (x * xs.length), 0, xs.length - 1);
        int row = Scalars.clamp((int) (y * ys.length), 0, ys.length - 1);
        return Packed.unfolded(colours[VALUES * (row * xs.length + column)]);
    }
}
