package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.bake.SignalFit;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;

/** A picture scaled to a size and filtered in the usual way: what a bake is measured against. */
final class OrdinaryTexture {
    private OrdinaryTexture() {}

    static long bytes(Size size) {
        return 4 * size.area();
    }

    /** Each texel is the mean of its area, with colour bled under transparency. */
    static Texels texels(Picture picture, Size size, Wrap wrap) {
        Picture means = Resampling.box(picture, size.width(), size.height());
        SignalFit fit = new SignalFit(Grid.of(size, wrap, 0));
        float[] colour = new float[4];
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                means.premultiplied(x, y, colour, 0);
                fit.addBilinear(x + 0.5f, y + 0.5f, colour, 1);
            }
        }
        return fit.solve();
    }

    static Decoder decoder(Texels texels, Wrap wrap) {
        return new Sampler(texels, wrap)::textureGrad;
    }
}
