package io.github.pinchmap.bake.silmap;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.mix;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.raster.Scalars;

/** Draws a silhouette map as {@code silmap_lookupGrad} and {@code silmap_fetch} do. */
public final class SilmapDecoder implements Decoder {
    private final Grid grid;
    private final Cells cells;
    private final byte[] signal;
    private final Sampler sampler;
    private final boolean nearest;

    /** A decoder for a bake of the silhouette map method, with the filtered lookup. */
    public SilmapDecoder(Bake bake) {
        this(bake, false);
    }

    private SilmapDecoder(Bake bake, boolean nearest) {
        this.grid = Grid.of(bake);
        this.cells = Cells.unpack(bake.image(Layer.SILHOUETTE), grid.size());
        this.signal = bake.image(Layer.SIGNAL).bytes();
        this.sampler = Sampler.ofSignal(bake);
        this.nearest = nearest;
    }

    /** A decoder with the nearest lookup, which fills each texel's moved outline with one flat colour. */
    static SilmapDecoder nearest(Bake bake) {
        return new SilmapDecoder(bake, true);
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        float x = grid.heldX(u);
        float y = grid.heldY(v);
        float pixelX = grid.spanX(du);
        float pixelY = grid.spanY(dv);
        if (!nearest && !cells.hasBoundary(Scalars.floor(x - 0.5f), Scalars.floor(y - 0.5f))) {
            sampler.textureGrad(grid, x, y, pixelX, pixelY, rgba);
            return;
        }
        SilmapLookup lookup = new SilmapLookup(cells);
        lookup.lookup(x - 0.5f, y - 0.5f, pixelX, pixelY);
        fetch(lookup, x, y, pixelX, pixelY, rgba);
    }

    private void fetch(SilmapLookup lookup, float x, float y, float pixelX, float pixelY, float[] rgba) {
        float nearShare = clamp(2 - Math.max(pixelX, pixelY), 0, 1);
        float[] weights = nearest ? lookup.quadrants : lookup.weights;
        float twist = weights[0] * weights[3] - weights[1] * weights[2];
        int upper = twist > 0 ? 0 : 1;
        int corner = weights[3 - upper] < weights[upper] ? 3 - upper : upper;
        float single = Math.abs(twist) / Math.max(weights[3 - corner], SilmapLookup.TINY);
        float restX = (weights[1] + weights[3] - single * (corner & 1)) / (1 - single);
        float restY = (weights[2] + weights[3] - single * (corner >> 1)) / (1 - single);
        sampler.textureGrad(
                grid,
                mix(x, lookup.column + 0.5f + restX, nearShare),
                mix(y, lookup.row + 0.5f + restY, nearShare),
                pixelX,
                pixelY,
                rgba);
        int texel = cells.index(lookup.column + (corner & 1), lookup.row + (corner >> 1));
        for (int channel = 0; channel < 4; channel++) {
            rgba[channel] = mix(rgba[channel], (signal[4 * texel + channel] & 0xFF) / 255f, single * nearShare);
        }
    }
}
