package io.github.pinchmap.bake.silmap;

import io.github.pinchmap.bake.Taps;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;

/** The blends that a silhouette map makes. */
public final class SilmapTaps extends Taps {
    private final Cells cells;
    private final SilmapLookup lookup;

    /** Those of a bake of the silhouette map method. */
    public SilmapTaps(Bake bake) {
        cells = Cells.unpack(bake.image(Layer.SILHOUETTE), bake.size());
        lookup = new SilmapLookup(cells);
    }

    @Override
    protected boolean lookUp(float texelX, float texelY) {
        lookup.lookup(texelX - 0.5f, texelY - 0.5f, 0, 0);
        left = lookup.column;
        top = lookup.row;
        System.arraycopy(lookup.weights, 0, weights, 0, 4);
        return cells.hasBoundary(left, top);
    }
}
