package io.github.pinchmap.bake.pinch.free;

import io.github.pinchmap.bake.FollowingFit;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.internal.sharpen.FreeTexels;
import io.github.pinchmap.internal.sharpen.ShrinkGuess;
import io.github.pinchmap.internal.sharpen.Source;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.raster.Scalars;
import java.util.ArrayList;
import java.util.List;

/** What a descent starts from: pictures at two sizes, and their means as the signals. */
final class ShrinkStart {
    /** The pixels along a texel of the signal in the first stage, and at most in the others. */
    private static final int COARSE_PIXELS = 3;

    private static final float MOST_PIXELS = 17;

    /** The guess is a distance in texels. This leaves the descent room to steepen it. */
    private static final float PHI_PER_TEXEL = 0.6f;

    final Samples coarse;
    final Samples fine;
    final List<Signal> signals;

    private final Grid grid;

    /** The coarse pictures over the whole grid. */
    private final List<Picture> padded = new ArrayList<>();

    /** The grid is the signals'. The pictures are fitted at a size, or a whole fraction of it. */
    ShrinkStart(List<Picture> pictures, Size size, Grid grid) {
        this.grid = grid;
        Content content = grid.content();
        int width = useful(size.width(), content.width());
        int height = useful(size.height(), content.height());
        int few = Math.min(COARSE_PIXELS, Math.min(width / content.width(), height / content.height()));
        List<Picture> large = new ArrayList<>();
        List<Picture> small = new ArrayList<>();
        for (Picture picture : pictures) {
            Picture finest = FollowingFit.resampled(picture, width, height, grid.wrap());
            Picture reduced = Resampling.box(finest, few * content.width(), few * content.height());
            large.add(finest);
            small.add(reduced);
            padded.add(padded(finest, reduced, few));
        }
        fine = new Samples(large, grid);
        coarse = new Samples(small, grid);
        signals = padded.stream().map(picture -> new Signal(picture, grid)).toList();
    }

    /** A pinchmap that is guessed from the pictures' edges. */
    float[] guess(Size pinch) {
        List<Source> sources = padded.stream()
                .map(picture -> new Source(Conversions.texels(picture), grid.wrap(), grid.wrap(), true))
                .toList();
        float[] guess = ShrinkGuess.of(sources, grid.size(), pinch);
        for (int at = FreeTexels.PHI; at < guess.length; at += FreeTexels.VALUES) {
            guess[at] = Scalars.clamp(PHI_PER_TEXEL * guess[at], -1, 1);
        }
        return guess;
    }

    private static int useful(int pixels, int texels) {
        return Math.max(2 * texels, pixels / (int) Math.ceil(pixels / MOST_PIXELS / texels));
    }

    /** The margin takes the picture's outermost pixels, so that a sliver along the border has a colour to read. */
    private Picture padded(Picture picture, Picture reduced, int pixels) {
        return Picture.painted(pixels * grid.width(), pixels * grid.height(), (x, y, rgba) -> {
            int column = x - pixels * grid.content().x();
            int row = y - pixels * grid.content().y();
            if (column >= 0 && row >= 0 && column < reduced.width() && row < reduced.height()) {
                reduced.get(column, row, rgba);
            } else {
                picture.get(
                        under(column, reduced.width(), picture.width()),
                        under(row, reduced.height(), picture.height()),
                        rgba);
            }
        });
    }

    private static int under(int pixel, int coarse, int fine) {
        return Scalars.clamp(Scalars.floor((pixel + 0.5f) * fine / coarse), 0, fine - 1);
    }
}
