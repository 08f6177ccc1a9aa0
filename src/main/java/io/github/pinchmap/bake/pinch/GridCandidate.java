package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.pinch.fit.EdgeError;
import io.github.pinchmap.bake.pinch.fit.EdgeFit;
import io.github.pinchmap.bake.pinch.fit.PinchSignalFit;
import io.github.pinchmap.bake.pinch.labels.CreaseFade;
import io.github.pinchmap.bake.pinch.labels.InitialPinchmap;
import io.github.pinchmap.bake.pinch.labels.LabelCosts.Breakage;
import io.github.pinchmap.bake.pinch.labels.LabelSearch;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.bake.pinch.polish.Polish;
import io.github.pinchmap.bake.pinch.sides.Sides;
import io.github.pinchmap.format.Texels;

/** A pinchmap on one grid, by the steps of section 7.2: roughly at first, so that grids can be compared. */
final class GridCandidate {
    private static final int ROUGH_PASSES = 40;
    private static final int FINE_PASSES = 130;

    private final EdgeMap edges;
    private final boolean polishes;
    private final Overlay overlay;
    private final Sides sides;
    private final InitialPinchmap field;
    private final PinchTexels pinch;
    private final double cost;

    GridCandidate(EdgeMap edges, boolean masked, boolean polishes, Grid grid, Job job) {
        this.edges = edges;
        this.polishes = polishes;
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
        Texels signal = PinchSignalFit.rough(edges, overlay, 2).fit(pinch);
        new EdgeFit(pinch, signal, edges, overlay).improve(sides, ROUGH_PASSES, job);
        // Fewer texels serve the smooth parts worse, which the error along the edges does not see.
        double texels = grid.content().width() * (double) grid.content().height();
        double error = EdgeError.of(new PinchDecoder(pinch, signal), edges, overlay);
        cost = (error + 1e-6) / (texels * texels * texels);
    }

    Overlay overlay() {
        return overlay;
    }

    double cost() {
        return cost;
    }

    /** Mends the worst spots if it may, and fits gamma closely. */
    PinchTexels finish(Job job) {
        Texels signal = PinchSignalFit.rough(edges, overlay, 3).fit(pinch);
        if (polishes) {
            new Polish(pinch, signal, sides, field.troubled(), edges, overlay).run(job);
        }
        new EdgeFit(pinch, signal, edges, overlay).improve(sides, FINE_PASSES, job);
        return pinch;
    }
}
