package io.github.pinchmap.baker;

import io.github.pinchmap.bake.AreaMeans;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;

/** A picture scaled to a size and filtered in the usual way: what a bake is measured against. */
final class OrdinaryTexture {
    private OrdinaryTexture() {}

    static long bytes(Size size) {
        return 4 * size.area();
    }

    /** Each texel is the mean of its area, with colour bled under transparency. */
    static Texels texels(Picture picture, Size size, Wrap wrap) {
        return AreaMeans.of(picture, Grid.of(size, wrap, 0));
    }

    static Decoder decoder(Texels texels, Wrap wrap) {
        return new Sampler(texels, wrap)::textureGrad;
    }
}
