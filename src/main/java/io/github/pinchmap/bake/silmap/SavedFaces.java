package io.github.pinchmap.bake.silmap;

import io.github.pinchmap.raster.Difference;

/** The colours of a square of faces and the points at their corners, kept so that a trial can be taken back. */
final class SavedFaces {
    private static final int VALUES = 6;

    private final Faces faces;
    private final int[] places;
    private final float[] values;

    SavedFaces(Faces faces, int left, int top, int side) {
        this.faces = faces;
        places = new int[(side + 1) * (side + 1)];
        values = new float[VALUES * places.length];
        for (int at = 0; at < places.length; at++) {
            places[at] = faces.cells.index(left - 1 + at % (side + 1), top - 1 + at / (side + 1));
            System.arraycopy(faces.colours, 4 * places[at], values, VALUES * at, 4);
            values[VALUES * at + 4] = faces.cells.pointX[places[at]];
            values[VALUES * at + 5] = faces.cells.pointY[places[at]];
        }
    }

    /** The greatest squared change of any face's colour since then. */
    float greatestChange() {
        float most = 0;
        for (int at = 0; at < places.length; at++) {
            most = Math.max(most, Difference.squaredDistance(values, VALUES * at, faces.colours, 4 * places[at]));
        }
        return most;
    }

    void restore() {
        for (int at = 0; at < places.length; at++) {
            System.arraycopy(values, VALUES * at, faces.colours, 4 * places[at], 4);
            faces.cells.pointX[places[at]] = values[VALUES * at + 4];
            faces.cells.pointY[places[at]] = values[VALUES * at + 5];
        }
    }
}
