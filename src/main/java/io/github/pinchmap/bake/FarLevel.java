package io.github.pinchmap.bake;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Mipmaps;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Mip level 1 as the picture's true means (section 2.2 of Sen's paper). A signal's own mip levels would show a thin
 * line as a whole number of texels wide, and a driver's reduction of an odd size skips texels.
 */
public final class FarLevel {
    /** The views that are compared, in signal texels a pixel: on mip levels and between them. */
    private static final float[] VIEWS = {2.1f, 2.8f, 4.1f, 5.7f, 8.1f, 11.3f};

    /** The level costs a quarter of the signal's bytes, so it must win this many decibels in some view. */
    private static final double LEAST_GAIN = 0.5;

    /** A view this near the truth has nothing left to win. */
    private static final double PERFECT = 48;

    private static final int LEAST_VIEW = 6;

    private FarLevel() {}

    /** The bake with a far layer, if that makes it look better from afar. */
    public static Bake whereItPays(Bake bake, Picture picture) {
        Texels signal = bake.image(Layer.SIGNAL);
        Grid grid = Grid.ofSignal(bake);
        Content content = grid.content();
        // Twice the signal's resolution places the borders of every coarser texel well enough.
        Picture means = Resampling.box(picture, 2 * content.width(), 2 * content.height());
        Texels far = of(means, grid);
        if (differsOnlyByRounding(far, Mipmaps.generated(signal).get(1))) {
            return bake;
        }
        Sampler without = new Sampler(signal, grid.wrap());
        Sampler with = new Sampler(signal, far, grid.wrap());
        for (float view : VIEWS) {
            int width = Math.max(1, Math.round(content.width() / view));
            int height = Math.max(1, Math.round(content.height() / view));
            if (Math.max(width, height) >= LEAST_VIEW) {
                Picture truth = Resampling.box(means, width, height);
                if (Math.min(psnr(with, grid, truth), PERFECT) > psnr(without, grid, truth) + LEAST_GAIN) {
                    Map<Layer, Texels> images = new EnumMap<>(bake.images());
                    images.put(Layer.FAR, far);
                    return new Bake(bake.layout(), images);
                }
            }
        }
        return bake;
    }

    private static boolean differsOnlyByRounding(Texels far, Texels own) {
        return IntStream.range(0, far.bytes().length)
                .allMatch(at -> Math.abs((far.bytes()[at] & 0xFF) - (own.bytes()[at] & 0xFF)) <= 1);
    }

    private static Texels of(Picture means, Grid grid) {
        Content content = grid.content();
        Picture padded = Picture.painted(
                2 * grid.width(),
                2 * grid.height(),
                (x, y, rgba) -> means.get(
                        Wrap.CLAMP.index(x - 2 * content.x(), means.width()),
                        Wrap.CLAMP.index(y - 2 * content.y(), means.height()),
                        rgba));
        return AreaMeans.of(padded, Grid.of(Mipmaps.halved(grid.size()), grid.wrap(), 0));
    }

    private static double psnr(Sampler sampler, Grid grid, Picture truth) {
        Decoder decoder = (u, v, du, dv, rgba) ->
                sampler.textureGrad(grid, grid.texelX(u), grid.texelY(v), grid.spanX(du), grid.spanY(dv), rgba);
        return Difference.psnr(decoder.render(Sizes.of(truth)), truth);
    }
}
