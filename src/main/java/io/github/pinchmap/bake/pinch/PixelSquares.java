package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.AreaMeans;
import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;

/** A pinchmap that is written down and not fitted: it draws each of a picture's pixels as a square. */
final class PixelSquares {
    /** The last pixel's far border needs a hidden pinch texel; with two, mip level 1 is the picture itself. */
    private static final int MARGIN = 2;

    private PixelSquares() {}

    /**
     * A pixel has two by two texels. The pinch texel in their middle alone serves the -1 side, which fills every cell,
     * so the whole pixel reads that one place. Its borders are hard, as with a nearest filter.
     */
    static Bake bake(Artwork artwork) {
        Picture picture = artwork.picture();
        int hidden = artwork.wrap() == Wrap.CLAMP ? 2 * MARGIN : 0;
        Grid grid =
                Grid.of(new Size(2 * picture.width() + hidden, 2 * picture.height() + hidden), artwork.wrap(), MARGIN);
        PinchTexels pinch = new PinchTexels(grid);
        for (int texel = 0; texel < grid.count(); texel++) {
            boolean middle = ((texel % grid.width() - grid.content().x())
                            & (texel / grid.width() - grid.content().y())
                            & 1)
                    != 0;
            // Gamma is written as it is: a phi of exactly 0 is out of the fits' bounds.
            pinch.setSide(texel, middle ? -1 : 1, -1);
            pinch.texels().bytes()[4 * texel + 3] = (byte) (2 * PinchTexels.UNIT);
        }
        return PaperBaker.bake(artwork, pinch, AreaMeans.of(picture, grid));
    }
}
