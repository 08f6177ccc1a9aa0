package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.bake.pinch.free.FreeBaker;
import io.github.pinchmap.bake.pinch.free.ShrinkWeights;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import java.util.Optional;

/**
 * Bakes a free pinchmap, or the paper's where a mask or the single fetch needs that.
 *
 * @param signalScale the signal's texels along one of the pinchmap's: 1, 2, 4 or 8
 */
public record PinchBaker(int signalScale, boolean forSingleFetch) implements PictureMethod {
    /** With its far level, about 300 KiB. A texel is then 11 pixels of a picture that fills a large screen. */
    private static final int USUAL_SIDE = 188;

    @Override
    public long bytes(Size size) {
        return 4 * size.area() * (1 + signalScale * signalScale);
    }

    @Override
    public int usualSide() {
        return USUAL_SIDE;
    }

    @Override
    public Optional<Bake> verbatim(Artwork artwork, Job job) {
        return Optional.of(FreeBaker.sharpened(artwork, job));
    }

    @Override
    public Optional<Bake> squares(Artwork artwork) {
        return Optional.of(PixelSquares.bake(artwork));
    }

    @Override
    public Bake bake(Artwork artwork, Size size, Job job) {
        return artwork.isMasked() || forSingleFetch
                ? PaperBaker.bake(artwork, size, signalScale, job)
                : new FreeBaker(signalScale, ShrinkWeights.USUAL).bake(artwork, size, job);
    }
}
