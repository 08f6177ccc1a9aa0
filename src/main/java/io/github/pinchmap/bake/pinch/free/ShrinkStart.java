package io.github.pinchmap.bake.pinch.free;

import io.github.pinchmap.bake.AreaMeans;
import java.util.ArrayList;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.internal.sharpen.FreeTexels;
import io.github.pinchmap.bake.Grid;
import java.util.List;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import io.github.pinchmap.internal.sharpen.ShrinkGuess;
import io.github.pinchmap.internal.sharpen.Source;

/**
 * Where a descent starts: the pictures' means as the signals, and a pinchmap that is guessed from their edges.
 */
record ShrinkStart(Unknowns pinch, List<Signal> signals) {
    /** The guess is a distance in texels. This leaves the descent room to steepen it. */
    private static final float PHI_PER_TEXEL = 0.6f;

    /**
     * Makes one for the pictures at their finest.
     *
     * @param coarse the same with a whole number of pixels to a texel of the signal
     */
    static ShrinkStart of(List<Picture> pictures, List<Picture> coarse, Grid grid, int scale) {
        Grid fine = grid.finer(scale);
        List<Signal> signals = new ArrayList<>();
        List<Source> sources = new ArrayList<>();
        for (int index = 0; index < pictures.size(); index++) {
            Picture padded = padded(pictures.get(index), coarse.get(index), fine);
            signals.add(new Signal(padded, fine));
            sources.add(new Source(Conversions.texels(padded), grid.wrap(), grid.wrap(), true));
        }
        float[] guess = ShrinkGuess.of(sources, fine.size(), grid.size());
        for (int at = FreeTexels.PHI; at < guess.length; at += FreeTexels.VALUES) {
            guess[at] = Scalars.clamp(PHI_PER_TEXEL * guess[at], -1, 1);
        }
        return new ShrinkStart(new Unknowns(grid, guess), signals);
    }

    /** The margin takes the picture's outermost pixels, so that a sliver along the border has a colour to read. */
    private static Picture padded(Picture picture, Picture coarse, Grid grid) {
        Content content = grid.content();
        int pixels = coarse.width() / content.width();
        return Picture.painted(pixels * grid.width(), pixels * grid.height(), (x, y, rgba) -> {
            int column = x - pixels * content.x();
            int row = y - pixels * content.y();
            if (column >= 0 && row >= 0 && column < coarse.width() && row < coarse.height()) {
                coarse.get(column, row, rgba);
            } else {
                picture.get(under(column, coarse.width(), picture.width()), under(row, coarse.height(), picture.height()), rgba);
            }
        });
    }

    private static int under(int pixel, int coarse, int fine) {
        return Scalars.clamp(Scalars.floor((pixel + 0.5f) * fine / coarse), 0, fine - 1);
    }
}
