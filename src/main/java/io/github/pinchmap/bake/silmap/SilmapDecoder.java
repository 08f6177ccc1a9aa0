package io.github.pinchmap.bake.silmap;

import static io.github.pinchmap.raster.Scalars.clamp;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.FarPicture;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;

/** Draws a silhouette map as {@code silmap_lookupGrad} and {@code silmap_fetch} do. */
public final class SilmapDecoder implements Decoder {
    private final Grid grid;
    private final Cells cells;
    private final byte[] signal;
    private final Sampler far;
    private final boolean nearest;

    /** A decoder for a bake of the silhouette map method, with the filtered lookup. */
    public SilmapDecoder(Bake bake) {
        this(bake, false);
    }

    private SilmapDecoder(Bake bake, boolean nearest) {
        this.grid = Grid.of(bake);
        this.cells = Cells.unpack(bake.image(Layer.SILHOUETTE), grid.size());
        this.signal = bake.image(Layer.SIGNAL).bytes();
        this.far = new Sampler(bake.image(Layer.FAR), grid.wrap());
        this.nearest = nearest;
    }

    /** A decoder with the nearest lookup, which fills each texel's moved outline with one flat colour. */
    public static SilmapDecoder nearest(Bake bake) {
        return new SilmapDecoder(bake, true);
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        boolean repeats = grid.wrap() == Wrap.REPEAT;
        float x = grid.texelX(repeats ? u : clamp(u, 0, 1));
        float y = grid.texelY(repeats ? v : clamp(v, 0, 1));
        float pixelX = du * grid.content().width();
        float pixelY = dv * grid.content().height();
        float farShare = FarPicture.share(Math.max(pixelX, pixelY));
        Arrays.fill(rgba, 0, 4, 0);
        if (farShare > 0) {
            far.textureGrad(x / grid.width(), y / grid.height(), pixelX / grid.width(), pixelY / grid.height(), rgba);
            rgba[3] = farShare * Math.max(rgba[3], SilmapLookup.TINY);
            Picture.premultiply(rgba);
        }
        SilmapLookup lookup = new SilmapLookup(cells);
        lookup.lookup(x - 0.5f, y - 0.5f, pixelX, pixelY);
        float[] weights = nearest ? lookup.quadrants : lookup.weights;
        for (int corner = 0; corner < 4; corner++) {
            int texel = cells.index(lookup.column + (corner & 1), lookup.row + (corner >> 1));
            share(texel, weights[corner] * (1 - farShare), rgba);
        }
        Picture.unpremultiply(rgba);
    }

    private void share(int texel, float weight, float[] sum) {
        float alpha = weight * Math.max((signal[4 * texel + 3] & 0xFF) / 255f, SilmapLookup.TINY);
        float scale = alpha / 255;
        for (int channel = 0; channel < 3; channel++) {
            sum[channel] += scale * (signal[4 * texel + channel] & 0xFF);
        }
        sum[3] += alpha;
    }
}
