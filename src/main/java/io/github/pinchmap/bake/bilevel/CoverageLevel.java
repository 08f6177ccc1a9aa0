package io.github.pinchmap.bake.bilevel;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.format.Mipmaps;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;

/** Mip level 1 of a bi-level texture: the foreground's true share of each texel, margin included. */
final class CoverageLevel {
    private static final int SAMPLES = 8;

    private CoverageLevel() {}

    static Texels of(Artwork artwork, TwoColours colours, Grid grid) {
        Picture marks = artwork.edges().picture();
        boolean masked = artwork.isMasked();
        Picture covered = Picture.painted(marks.width(), marks.height(), (x, y, rgba) -> {
            marks.premultiplied(x, y, rgba, 0);
            rgba[3] = masked ? rgba[0] : (1 + colours.side(rgba)) / 2;
        });
        Picture means = Resampling.box(
                covered,
                Math.min(covered.width(), SAMPLES / 2 * grid.content().width()),
                Math.min(covered.height(), SAMPLES / 2 * grid.content().height()));
        Overlay overlay = new Overlay(grid, means.width(), means.height());
        Size size = Mipmaps.halved(grid.size());
        float stepX = grid.width() / (float) (SAMPLES * size.width());
        float stepY = grid.height() / (float) (SAMPLES * size.height());
        Texels far = new Texels(size, 1);
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                float sum = 0;
                for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
                    int column = SAMPLES * x + sample % SAMPLES;
                    int row = SAMPLES * y + sample / SAMPLES;
                    sum += means.get(overlay.column((column + 0.5f) * stepX), overlay.row((row + 0.5f) * stepY), 3);
                }
                far.set(x, y, 0, Math.round(255 * sum / (SAMPLES * SAMPLES)));
            }
        }
        return far;
    }
}
