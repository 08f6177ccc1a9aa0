package io.github.pinchmap.bake;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.mix;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Mipmaps;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Filters an image as a GPU does with generated mipmaps. UVs span the whole image; grey reads as opaque RGB. */
public final class Sampler {
    private final List<Level> levels;

    /** Copies the image and makes its mip levels. */
    public Sampler(Texels texels, Wrap wrap) {
        this(Mipmaps.generated(texels), wrap);
    }

    /** The same for an image that comes with its mip level 1. */
    Sampler(Texels top, Texels far, Wrap wrap) {
        this(Stream.concat(Stream.of(top), Mipmaps.from(far).stream()).toList(), wrap);
    }

    private Sampler(List<Texels> mips, Wrap wrap) {
        levels = mips.stream().map(mip -> new Level(mip, wrap)).toList();
    }

    /** A bake's signal, with its far layer as the lower mip levels if it has one. */
    public static Sampler ofSignal(Bake bake) {
        Texels far = bake.images().get(Layer.FAR);
        Wrap wrap = bake.layout().wrap();
        return far == null
                ? new Sampler(bake.image(Layer.SIGNAL), wrap)
                : new Sampler(bake.image(Layer.SIGNAL), far, wrap);
    }

    /** GLSL's {@code textureLod}. */
    public void textureLod(float u, float v, float lod, float[] rgba) {
        float held = clamp(lod, 0, levels.size() - 1);
        int fine = (int) held;
        float coarseShare = held - fine;
        Arrays.fill(rgba, 0, 4, 0);
        levels.get(fine).addBilinear(u, v, 1 - coarseShare, rgba);
        if (coarseShare > 0) {
            levels.get(fine + 1).addBilinear(u, v, coarseShare, rgba);
        }
    }

    /** GLSL's {@code textureGrad}, for an upright pixel that is {@code du} by {@code dv} large. */
    public void textureGrad(float u, float v, float du, float dv, float[] rgba) {
        Level top = levels.get(0);
        textureLod(u, v, lod(Math.max(du * top.width, dv * top.height)), rgba);
    }

    /** The same, with the place and the pixel's size in the texels of a grid that spans the image. */
    public void textureGrad(Grid grid, float x, float y, float pixelX, float pixelY, float[] rgba) {
        textureGrad(x / grid.width(), y / grid.height(), pixelX / grid.width(), pixelY / grid.height(), rgba);
    }

    /** The mip level for a pixel of this size. */
    public static float lod(float texelsPerPixel) {
        return texelsPerPixel <= 1 ? 0 : (float) (StrictMath.log(texelsPerPixel) / StrictMath.log(2));
    }

    private static final class Level {
        final int width;
        final int height;
        final Wrap wrap;
        final float[] rgba;

        Level(Texels texels, Wrap wrap) {
            this.width = texels.size().width();
            this.height = texels.size().height();
            this.wrap = wrap;
            this.rgba = new float[4 * width * height];
            byte[] bytes = texels.bytes();
            for (int at = 0; at < rgba.length; at++) {
                int value = texels.channels() == 4 ? bytes[at] & 0xFF : at % 4 == 3 ? 255 : bytes[at / 4] & 0xFF;
                rgba[at] = value / 255f;
            }
        }

        void addBilinear(float u, float v, float share, float[] sum) {
            float x = u * width - 0.5f;
            float y = v * height - 0.5f;
            int column = floor(x);
            int row = floor(y);
            int left = 4 * wrap.index(column, width);
            int right = 4 * wrap.index(column + 1, width);
            int top = 4 * width * wrap.index(row, height);
            int bottom = 4 * width * wrap.index(row + 1, height);
            for (int channel = 0; channel < 4; channel++) {
                float upper = mix(rgba[top + left + channel], rgba[top + right + channel], x - column);
                float lower = mix(rgba[bottom + left + channel], rgba[bottom + right + channel], x - column);
                sum[channel] += share * mix(upper, lower, y - row);
            }
        }
    }
}
