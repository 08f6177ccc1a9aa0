package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.pinch.fit.PinchSignalFit;
import io.github.pinchmap.bake.pinch.layout.GridChoices;
import io.github.pinchmap.bake.pinch.layout.Hairlines;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Bakes a pinchmap and its signal texture (section 7). With a mask, the pinchmap depends on the mask alone, so a colour
 * bake and a normal bake can share one.
 */
public final class PinchBaker implements PictureMethod {
    /** How many grids to try at most. A try takes twice as long where the sides must be found. */
    private static final int GRIDS_WITH_MASK = 4;

    private static final int GRIDS_WITHOUT = 2;

    /** With its far level, about 300 KiB. A texel is then 11 pixels of a picture that fills a large screen. */
    private static final int USUAL_SIDE = 188;

    private final int signalScale;
    private final boolean polishes;

    /**
     * A baker whose signal is 1, 2, 4 or 8 times finer than its pinchmap.
     *
     * @param forSingleFetch whether every texel must keep to the labels' rules, which the single fetch relies on
     */
    public PinchBaker(int signalScale, boolean forSingleFetch) {
        this.signalScale = signalScale;
        // A finer signal holds the detail that the polish would bend the pinchmap for.
        this.polishes = signalScale == 1 && !forSingleFetch;
    }

    @Override
    public long bytes(Size size) {
        return 4 * size.area() * (1 + signalScale * signalScale);
    }

    @Override
    public int usualSide() {
        return USUAL_SIDE;
    }

    @Override
    public int signalScale() {
        return signalScale;
    }

    @Override
    public Optional<Bake> smooth(Artwork artwork, Size size) {
        Picture picture = artwork.picture();
        Grid grid = Grid.of(size, artwork.wrap(), 0);
        PinchTexels pinch = new PinchTexels(grid);
        Overlay overlay = new Overlay(grid, picture.width(), picture.height());
        return Optional.of(PixelBakes.bake(
                artwork,
                pinch,
                PinchSignalFit.exact(picture, artwork.edges(), overlay, signalScale)
                        .fit(pinch)));
    }

    @Override
    public Optional<Bake> verbatim(Artwork artwork) {
        return Optional.of(PixelBakes.verbatim(artwork));
    }

    @Override
    public Optional<Bake> squares(Artwork artwork) {
        return Optional.of(PixelBakes.squares(artwork));
    }

    @Override
    public Bake bake(Artwork original, Size size, Job job) {
        Artwork artwork = Hairlines.widened(original, size);
        boolean masked = artwork.isMasked();
        EdgeMap edges = artwork.edges();
        job.reached(0.2);

        List<Grid> grids = GridChoices.grids(edges, size, artwork.wrap(), masked ? GRIDS_WITH_MASK : GRIDS_WITHOUT);
        GridCandidate[] candidates = new GridCandidate[grids.size()];
        double[] costs = new double[candidates.length];
        Parallel.forEach(candidates.length, at -> {
            candidates[at] = new GridCandidate(artwork, polishes, grids.get(at), job);
            costs[at] = candidates.length > 1 ? candidates[at].tryOut(job) : 0;
        });
        GridCandidate best = candidates[
                IntStream.range(0, costs.length)
                        .boxed()
                        .min(Comparator.comparingDouble(at -> costs[at]))
                        .orElseThrow()];
        job.reached(0.4);
        Layout layout = new Layout(
                Method.PINCHMAP,
                artwork.kind(),
                artwork.wrap(),
                best.overlay().grid().content());
        return new Bake(layout, best.finish(signalScale, job.part(0.4, 1)));
    }
}
