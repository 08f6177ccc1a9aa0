package io.github.pinchmap.bench;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.maps.Blocks;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;

/** A picture as a BC3 (DXT5) texture shows it: one byte a texel, in blocks of four by four. */
final class BlockCompression {

    private BlockCompression() {}

    /** The largest such texture within so many bytes, and no larger than the picture. */
    static Decoder of(Picture picture, long bytes) {
        double scale = Math.min(1, Math.sqrt(bytes / (double) picture.width() / picture.height()));
        Size size = new Size(blocks(picture.width() * scale), blocks(picture.height() * scale));
        // As an ordinary texture is made, with colour bled under what is clear.
        Picture scaled = Baker.ordinary(picture, 4 * size.area(), Wrap.CLAMP).render(size);
        Picture means = Resampling.box(picture, size.width(), size.height());
        Texels texels = new Texels(size, 4);
        for (int top = 0; top < size.height(); top += 4) {
            for (int left = 0; left < size.width(); left += 4) {
                float[][] block = new float[16][4];
                for (int at = 0; at < 16; at++) {
                    Picture from = means.get(left + at % 4, top + at / 4, 3) > 0 ? means : scaled;
                    from.get(left + at % 4, top + at / 4, block[at]);
                    block[at][3] = means.get(left + at % 4, top + at / 4, 3);
                }
                Blocks.compress(block);
                for (int at = 0; at < 64; at++) {
                    texels.set(left + at / 4 % 4, top + at / 16, at % 4, Math.round(255 * block[at / 4][at % 4]));
                }
            }
        }
        return new Sampler(texels, Wrap.CLAMP)::textureGrad;
    }

    private static int blocks(double side) {
        return Math.max(4, (int) side / 4 * 4);
    }
}
