package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.bake.ScanningDecoder;
import io.github.pinchmap.bake.pinch.lookup.PinchLookup;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Texels;

/** Draws a pinchmap as {@code pinchmap_lookup} and {@code pinchmap_fetch} do. */
public final class PinchDecoder implements ScanningDecoder {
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
    public Decoder scan() {
        PinchLookup lookup = new PinchLookup(pinch);
        return (u, v, du, dv, rgba) -> decode(lookup, u, v, du, dv, rgba);
    }

    private void decode(PinchLookup lookup, float u, float v, float du, float dv, float[] rgba) {
        float x = grid.heldX(u);
        float y = grid.heldY(v);
        float pixelX = grid.spanX(du);
        float pixelY = grid.spanY(dv);

        if (lookup.field(x, y)) {
            lookup.displace(lookup.coverage(pixelX, pixelY), signalTexel, Math.max(pixelX, pixelY));
        }
        signal.textureGrad(grid, lookup.fetchX, lookup.fetchY, pixelX, pixelY, rgba);
    }
}
