package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.bake.pinch.lookup.PinchLookup;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Texels;

/** Draws a pinchmap as {@code pinchmap_lookup} and {@code pinchmap_fetch} do. */
public final class PinchDecoder implements Decoder {
    private final Grid grid;
    private final PinchTexels pinch;
    private final Sampler signal;
    private final float signalTexel;

    /** A decoder for a bake of the pinchmap method. */
    public PinchDecoder(Bake bake) {
        this(new PinchTexels(Grid.of(bake), bake.image(Layer.PINCH)), bake.image(Layer.SIGNAL), Sampler.ofSignal(bake));
    }

    PinchDecoder(PinchTexels pinch, Texels signal) {
        this(pinch, signal, new Sampler(signal, pinch.grid().wrap()));
    }

    private PinchDecoder(PinchTexels pinch, Texels top, Sampler signal) {
        this.grid = pinch.grid();
        this.pinch = pinch;
        this.signal = signal;
        this.signalTexel = grid.width() / (float) top.size().width();
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        float x = grid.heldX(u);
        float y = grid.heldY(v);
        float pixelX = grid.spanX(du);
        float pixelY = grid.spanY(dv);
        PinchLookup lookup = new PinchLookup(pinch);
        if (lookup.field(x, y)) {
            lookup.displace(lookup.coverage(pixelX, pixelY), signalTexel, Math.max(pixelX, pixelY));
        }
        signal.textureGrad(grid, lookup.fetchX, lookup.fetchY, pixelX, pixelY, rgba);
    }
}
