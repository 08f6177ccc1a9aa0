package io.github.pinchmap.bake.pinch;

import static io.github.pinchmap.raster.Scalars.clamp;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;

/** Draws a pinchmap as {@code pinchmap_lookup} and {@code pinchmap_fetch} do. */
public final class PinchDecoder implements Decoder {
    private final Grid grid;
    private final PinchTexels pinch;
    private final Sampler signal;
    private final float signalTexel;

    /** A decoder for a bake of the pinchmap method. */
    public PinchDecoder(Bake bake) {
        this(new PinchTexels(Grid.of(bake), bake.image(Layer.PINCH)), bake.image(Layer.SIGNAL));
    }

    PinchDecoder(PinchTexels pinch, Texels signal) {
        this.grid = pinch.grid();
        this.pinch = pinch;
        this.signal = new Sampler(signal, grid.wrap());
        this.signalTexel = grid.width() / (float) signal.size().width();
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        boolean repeats = grid.wrap() == Wrap.REPEAT;
        float x = grid.texelX(repeats ? u : clamp(u, 0, 1));
        float y = grid.texelY(repeats ? v : clamp(v, 0, 1));
        float pixelX = du * grid.content().width();
        float pixelY = dv * grid.content().height();
        PinchLookup lookup = new PinchLookup(pinch);
        if (lookup.field(x, y)) {
            lookup.displace(lookup.coverage(pixelX, pixelY), signalTexel, Math.max(pixelX, pixelY));
        }
        signal.textureGrad(
                lookup.fetchX / grid.width(),
                lookup.fetchY / grid.height(),
                pixelX / grid.width(),
                pixelY / grid.height(),
                rgba);
    }
}
