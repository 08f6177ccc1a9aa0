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
        float x = scale * lookup.fetchX - 0.5f;
        float y = scale * lookup.fetchY - 0.5f;
        left = Scalars.floor(x);
        top = Scalars.floor(y);
        for (int tap = 0; tap < 4; tap++) {
            weights[tap] = (1 - Math.abs(x - left - (tap & 1))) * (1 - Math.abs(y - top - (tap >> 1)));
        }
        return pinches;
    }
}
