package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.pinch.fit.EdgeError;
import io.github.pinchmap.bake.pinch.fit.EdgeFit;
import io.github.pinchmap.bake.pinch.fit.PinchSignalFit;
import io.github.pinchmap.bake.pinch.labels.CreaseFade;
import io.github.pinchmap.bake.pinch.labels.InitialPinchmap;
import io.github.pinchmap.bake.pinch.labels.LabelSearch;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.bake.pinch.sides.Sides;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Parallel;
import java.util.List;
import java.util.Map;

/** A pinchmap with the paper's labels and texels on one grid, by the steps of its section 7.2. */
final class PaperBaker {
    private static final int ROUGH_PASSES = 40;
    private static final int FINE_PASSES = 170;

    /** How many ways to lay the grid are tried at most. A try takes twice as long where the sides must be found. */
    private static final int GRIDS_WITH_MASK = 16;

    private static final int GRIDS_WITHOUT = 2;

    private final Artwork artwork;
    private final EdgeMap edges;
    private final Overlay overlay;
    private final Sides sides;
    private final PinchTexels pinch;

    /** Steps 1 to 3: the labels, and the texels that follow from them. */
    private PaperBaker(Artwork artwork, Grid grid, Job job) {
        this.artwork = artwork;
        edges = artwork.edges();
        boolean masked = artwork.isMasked();
        overlay = new Overlay(grid, edges.picture().width(), edges.picture().height());
        sides = masked ? Sides.ofMask(edges, overlay) : Sides.ofPicture(edges, overlay);
        // A seam between three colours cannot be repaired away, so there a forbidden pattern loses its strength.
        InitialPinchmap field = new InitialPinchmap(LabelSearch.best(sides, masked, job), sides, grid);
        if (masked) {
            CreaseFade.followSoftness(field, edges.picture(), overlay);
        }
        pinch = field.texels();
    }

    /** With a mask, the pinchmap depends on the mask alone, so a colour bake and a normal bake can share one. */
    static Bake bake(Artwork artwork, Size size, int signalScale, Job job) {
        List<Grid> grids = GridChoices.grids(
                artwork.edges(), size, artwork.wrap(), artwork.isMasked() ? GRIDS_WITH_MASK : GRIDS_WITHOUT);
        job.reached(0.2);
        PaperBaker[] tries = new PaperBaker[grids.size()];
        double[] costs = new double[tries.length];
        Parallel.forEach(tries.length, at -> {
            tries[at] = new PaperBaker(artwork, grids.get(at), job);
            costs[at] = tries.length > 1 ? tries[at].roughCost(job) : 0;
        });
        int best = 0;
        for (int at = 1; at < costs.length; at++) {
            best = costs[at] < costs[best] ? at : best;
        }
        job.reached(0.5);
        return tries[best].finish(signalScale, job);
    }

    private double roughCost(Job job) {
        Texels signal = PinchSignalFit.rough(edges, overlay, 2).fit(pinch);
        fitGamma(signal, ROUGH_PASSES, job);
        // Fewer texels serve the smooth parts worse, which the error along the edges does not see.
        Content content = overlay.grid().content();
        double texels = content.width() * (double) content.height();
        return (EdgeError.of(new PinchDecoder(pinch, signal), edges, overlay) + 1e-6) / (texels * texels * texels);
    }

    /** Steps 4 and 5: gamma, and then the signal. */
    private Bake finish(int signalScale, Job job) {
        fitGamma(PinchSignalFit.rough(edges, overlay, 3).fit(pinch), FINE_PASSES, job);
        job.reached(0.8);
        return bake(
                artwork,
                pinch,
                PinchSignalFit.exact(artwork.picture(), edges, overlay, signalScale)
                        .fit(pinch));
    }

    private void fitGamma(Texels signal, int passes, Job job) {
        new EdgeFit(pinch, signal, edges, overlay, artwork.isMasked()).improve(sides, passes, job);
    }

    static Bake bake(Artwork artwork, PinchTexels pinch, Texels signal) {
        Layout layout = new Layout(
                Method.PINCHMAP, artwork.kind(), artwork.wrap(), pinch.grid().content());
        return new Bake(layout, Map.of(Layer.PINCH, pinch.texels(), Layer.SIGNAL, signal));
    }
}
