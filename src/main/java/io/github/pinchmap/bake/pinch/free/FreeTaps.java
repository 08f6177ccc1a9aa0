package io.github.pinchmap.bake.pinch.free;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.internal.sharpen.FreeTexels;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.sharpen.Source;
import io.github.pinchmap.bake.Taps;

/** The blends that a free pinchmap makes. */
public final class FreeTaps extends Taps {
    private final Source pinch;
    private final Size signal;
    private final float[] shift = new float[2];

    /** Those of a bake that has one. */
    public FreeTaps(Bake bake) {
        pinch = new Source(bake.image(Layer.PINCH), bake.layout().wrap(), bake.layout().wrap(), false);
        signal = bake.image(Layer.SIGNAL).size();
    }

    @Override
    protected boolean lookUp(float texelX, float texelY) {
        FreeTexels.shift(pinch, texelX / signal.width(), texelY / signal.height(), 0, 0, shift);
        blendAt(texelX + shift[0], texelY + shift[1]);
        return shift[0] != 0 || shift[1] != 0;
    }
}
