package io.github.pinchmap.bake;

import static io.github.pinchmap.raster.Scalars.clamp;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;

/**
 * Mip level 1 of a method whose level 0 is no picture: the true mean of each area, at half the grid's size. It spans
 * the grid's margin too, so that one UV serves both.
 */
public final class FarPicture {
    private static final int SAMPLES = 8;

    private FarPicture() {}

    /** The RGBA texels, with colour bled under their transparent parts. */
    public static Texels of(Picture picture, Grid grid) {
        Size size = new Size(half(grid.width()), half(grid.height()));
        int perTexel = SAMPLES / 2;
        Picture means = Resampling.box(
                picture,
                Math.min(picture.width(), perTexel * grid.content().width()),
                Math.min(picture.height(), perTexel * grid.content().height()));
        Overlay overlay = new Overlay(grid, means.width(), means.height());
        float stepX = grid.width() / (float) (SAMPLES * size.width());
        float stepY = grid.height() / (float) (SAMPLES * size.height());
        Picture spread = Picture.painted(
                SAMPLES * size.width(),
                SAMPLES * size.height(),
                (x, y, rgba) -> means.get(overlay.column((x + 0.5f) * stepX), overlay.row((y + 0.5f) * stepY), rgba));
        Picture far = Resampling.box(spread, size.width(), size.height());
        SignalFit fit = new SignalFit(Grid.of(size, grid.wrap(), 0));
        float[] colour = new float[4];
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                far.premultiplied(x, y, colour, 0);
                fit.addBilinear(x + 0.5f, y + 0.5f, colour, 1);
            }
        }
        return fit.solve();
    }

    /** How far the far picture has taken over, from 0 to 1: as mip level 1 does in a trilinear fetch. */
    public static float share(float texelsPerPixel) {
        return clamp(texelsPerPixel - 1, 0, 1);
    }

    private static int half(int side) {
        return (side + 1) / 2;
    }
}
