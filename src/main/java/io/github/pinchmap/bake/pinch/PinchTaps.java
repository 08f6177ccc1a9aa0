package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Taps;
import io.github.pinchmap.bake.pinch.lookup.PinchLookup;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.raster.Scalars;

/** The blends that a pinchmap makes. */
public final class PinchTaps extends Taps {
    private final PinchLookup lookup;
    private final float scale;

    /** Those of a bake of the pinchmap method. */
    public PinchTaps(Bake bake) {
        lookup = new PinchLookup(new PinchTexels(Grid.of(bake), bake.image(Layer.PINCH)));
        scale = bake.image(Layer.SIGNAL).size().width() / (float) bake.size().width();
    }

    @Override
    protected boolean lookUp(float texelX, float texelY) {
        boolean pinches = lookup.field(texelX / scale, texelY / scale);
        if (pinches) {
            lookup.displace(lookup.phi > 0 ? 1 : 0, 1 / scale, 0);
        }
        blendAt(scale * lookup.fetchX, scale * lookup.fetchY);
        return pinches;
    }
}
