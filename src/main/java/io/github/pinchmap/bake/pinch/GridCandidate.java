package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.EdgeGains;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.Retouch;
import io.github.pinchmap.bake.Visibility;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.pinch.fit.EdgeError;
import io.github.pinchmap.bake.pinch.fit.EdgeFit;
import io.github.pinchmap.bake.pinch.fit.PinchSignalFit;
import io.github.pinchmap.bake.pinch.labels.CreaseFade;
import io.github.pinchmap.bake.pinch.labels.InitialPinchmap;
import io.github.pinchmap.bake.pinch.labels.LabelCosts.Breakage;
import io.github.pinchmap.bake.pinch.labels.LabelSearch;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.bake.pinch.polish.PinchCanvas;
import io.github.pinchmap.bake.pinch.polish.Polish;
import io.github.pinchmap.bake.pinch.polish.SourceSamples;
import io.github.pinchmap.bake.pinch.sides.Sides;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Texels;
import java.util.Map;

/** A pinchmap on one grid, by the steps of section 7.2. */
final class GridCandidate {
    private static final int ROUGH_PASSES = 40;
    private static final int FINE_PASSES = 130;

    /** An edge is judged over this many texels each way, so that a tip stays with the edges that lead to it. */
    private static final int JUDGED_REACH = 2;

    /** Before the polish, an edge may leave this much more of plain filtering's error. */
    private static final float MENDABLE = 0.15f;

    private final Artwork artwork;
    private final EdgeMap edges;
    private final boolean polishes;
    private final Overlay overlay;
    private final Sides sides;
    private final InitialPinchmap field;
    private final PinchTexels pinch;

    GridCandidate(Artwork artwork, boolean polishes, Grid grid, Job job) {
        this.artwork = artwork;
        this.edges = artwork.edges();
        this.polishes = polishes;
        boolean masked = artwork.isMasked();
        overlay = new Overlay(grid, edges.picture().width(), edges.picture().height());
        sides = masked ? Sides.ofMask(edges, overlay) : Sides.ofPicture(edges, overlay);
        // One-sided texels flatten gradients, which a mask does not show; and a seam cannot be repaired away.
        Breakage breakage = masked ? Breakage.REPAIRED : polishes ? Breakage.ONE_SIDED : Breakage.BLURRED;
        field = new InitialPinchmap(LabelSearch.best(sides, breakage, job), sides, grid);
        if (masked) {
            CreaseFade.followSoftness(field, edges.picture(), overlay);
        }
        if (breakage == Breakage.BLURRED) {
            field.blurForbidden();
        }
        pinch = field.texels();
    }

    Overlay overlay() {
        return overlay;
    }

    /** Fits roughly, and returns a cost by which grids can be compared. */
    double tryOut(Job job) {
        Texels signal = PinchSignalFit.rough(edges, overlay, 2).fit(pinch);
        fitEdges(signal, ROUGH_PASSES, job);
        // Fewer texels serve the smooth parts worse, which the error along the edges does not see.
        Content content = overlay.grid().content();
        double texels = content.width() * (double) content.height();
        return (EdgeError.of(new PinchDecoder(pinch, signal), edges, overlay) + 1e-6) / (texels * texels * texels);
    }

    /** Fits gamma closely and then the signal, and mends the worst spots if it may. */
    Map<Layer, Texels> finish(int signalScale, Job job) {
        Texels rough = PinchSignalFit.rough(edges, overlay, 3).fit(pinch);
        fitEdges(rough, artwork.isMasked() ? ROUGH_PASSES : FINE_PASSES, job);
        job.reached(0.2);
        PinchSignalFit exact = PinchSignalFit.exact(artwork.picture(), edges, overlay, signalScale);
        if (artwork.isMasked()) {
            if (polishes) {
                polish(rough, new SourceSamples(edges, overlay, new Visibility(edges.picture())), field.fading(), job);
            }
            // The mask's polish does not see the picture's colours, so only the area along its edges can be trusted.
            fitEdges(rough, FINE_PASSES, job);
            return Map.of(Layer.PINCH, pinch.texels(), Layer.SIGNAL, exact.fit(pinch));
        }
        Texels signal = exact.fit(pinch);
        float worthwhile = EdgeGains.worthwhile(edges);
        boolean[] released = releaseHarmful(signal, exact, signalScale, worthwhile + (polishes ? MENDABLE : 0));
        job.reached(0.4);
        if (polishes) {
            SourceSamples source = new SourceSamples(edges, overlay, artwork.visibility());
            polish(signal, source, released, job);
            // Where nothing can be held, the polish draws crisp nonsense.
            releaseHarmful(signal, exact, signalScale, worthwhile);
            Retouch.run(new PinchCanvas(pinch, signal, source), artwork, overlay, job);
        }
        return Map.of(Layer.PINCH, pinch.texels(), Layer.SIGNAL, signal);
    }

    private void fitEdges(Texels signal, int passes, Job job) {
        new EdgeFit(pinch, signal, edges, overlay, artwork.isMasked()).improve(sides, passes, job);
    }

    /** Leaves to plain filtering the pinch texels round which that does better, and returns them. */
    private boolean[] releaseHarmful(Texels signal, PinchSignalFit exact, int scale, float share) {
        Grid grid = overlay.grid();
        EdgeGains gains = new EdgeGains(
                new PinchDecoder(pinch, signal),
                cell -> sides.nearbyContrast(cell) > 0,
                artwork.picture(),
                overlay,
                scale,
                share);
        boolean[] harmful = new boolean[grid.count()];
        boolean any = false;
        for (int corner = 0; corner < harmful.length; corner++) {
            harmful[corner] = gains.harms(corner % grid.width(), corner / grid.width(), JUDGED_REACH);
            any |= harmful[corner] && (pinch.directionX(corner) != 0 || pinch.directionY(corner) != 0);
        }
        if (any) {
            field.release(harmful, pinch);
            byte[] refitted = exact.fit(pinch).bytes();
            int width = signal.size().width();
            for (int texel = 0; texel < refitted.length / 4; texel++) {
                if (grid.anyNear(harmful, grid.index(texel % width / scale, texel / width / scale), 2)) {
                    System.arraycopy(refitted, 4 * texel, signal.bytes(), 4 * texel, 4);
                }
            }
        }
        return harmful;
    }

    private void polish(Texels signal, SourceSamples source, boolean[] barred, Job job) {
        new Polish(pinch, signal, sides, field.troubled(), barred, source, artwork.isMasked()).run(job);
    }
}
