package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Scalars;

/** An area of a free pinchmap while it is fitted. */
final class Field {
    /** The values of a texel: the shift's x and y in the source's texels, then phi. */
    static final int VALUES = 3;

    static final int PHI = 2;

    final Area area;
    /** The source's texels to one of the pinchmap's. */
    final float scaleX;

    final float scaleY;
    final float[] values;
    /** For each texel, the {@link EdgePoint#firmness} of the edge that it serves. */
    final float[] firmness;
    /** The same for {@link EdgePoint#flawedness}. */
    final float[] flawedness;

    Field(Area area, Size source, Size pinch) {
        this.area = area;
        scaleX = source.width() / (float) pinch.width();
        scaleY = source.height() / (float) pinch.height();
        values = new float[VALUES * area.count()];
        firmness = new float[area.count()];
        flawedness = new float[area.count()];
    }

    /** The greater of the two scales, which is phi's unit. */
    float scale() {
        return Math.max(scaleX, scaleY);
    }

    /** The source's texels under the field. */
    Area inSource() {
        return new Area(
                Scalars.floor(area.left() * scaleX),
                Scalars.floor(area.top() * scaleY),
                (int) Math.ceil(area.width() * scaleX),
                (int) Math.ceil(area.height() * scaleY));
    }

    /** Where the centre of a column lies in the source. */
    float sourceX(float column) {
        return (column + 0.5f) * scaleX - 0.5f;
    }

    float sourceY(float row) {
        return (row + 0.5f) * scaleY - 0.5f;
    }

    /** The column, with its fraction, at a place in the source. */
    float column(float sourceX) {
        return (sourceX + 0.5f) / scaleX - 0.5f;
    }

    float row(float sourceY) {
        return (sourceY + 0.5f) / scaleY - 0.5f;
    }

    /** Takes the shift from each texel whose four cells have one colour, where it would change nothing. */
    void releaseWhereFlat(Patch patch) {
        for (int at = 0; at < area.count(); at++) {
            int column = area.left() + at % area.width();
            int row = area.top() + at / area.width();
            if (!moves(at)
                    || patch.isFlat(
                            Scalars.floor(sourceX(column - 1)),
                            Scalars.floor(sourceY(row - 1)),
                            -Scalars.floor(-sourceX(column + 1)),
                            -Scalars.floor(-sourceY(row + 1)))) {
                values[VALUES * at] = 0;
                values[VALUES * at + 1] = 0;
            }
        }
    }

    boolean moves(int texel) {
        // Less than this is stored as no shift.
        return Math.abs(values[VALUES * texel]) + Math.abs(values[VALUES * texel + 1]) > 0.007f;
    }
}
