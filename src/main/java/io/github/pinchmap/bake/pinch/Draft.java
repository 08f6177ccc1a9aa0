package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Texels;

/** A pinchmap on one grid, by the steps of section 7.2: roughly at first, so that grids can be compared. */
final class Draft {
    private static final int ROUGH_PASSES = 40;
    private static final int FINE_PASSES = 130;

    private final EdgeMap edges;
    private final Overlay overlay;
    private final PinchField field;
    private final double cost;

    Draft(EdgeMap edges, boolean masked, Grid grid, Job job) {
        this.edges = edges;
        overlay = new Overlay(grid, edges.picture().width(), edges.picture().height());
        Sides sides = masked ? Sides.ofMask(edges, overlay) : Sides.ofPicture(edges, overlay);
        field = new PinchField(masked ? LabelSearch.valid(sides, job) : LabelSearch.best(sides, job), sides, overlay);
        if (masked) {
            Strengths.followSoftness(field, edges.picture(), overlay);
        }
        Texels signal = PinchSignal.rough(edges, overlay, 2).fit(field.texels());
        EdgeFit.improve(field, signal, edges, overlay, ROUGH_PASSES, job);
        // Fewer texels serve the smooth parts worse, which the error along the edges does not see.
        double texels = grid.content().width() * (double) grid.content().height();
        double error = EdgeError.of(new PinchDecoder(grid, field.texels(), signal), edges, overlay);
        cost = (error + 1e-6) / (texels * texels * texels);
    }

    Overlay overlay() {
        return overlay;
    }

    double cost() {
        return cost;
    }

    /** Fits gamma closely, and switches the pinch off where it does harm. */
    Texels finish(Job job) {
        Grid grid = overlay.grid();
        PinchSignal shape = PinchSignal.rough(edges, overlay, 3);
        EdgeFit.improve(field, shape.fit(field.texels()), edges, overlay, FINE_PASSES, job);
        Texels unpinched = new PinchField(new Labels(grid)).texels();
        Decoder plain = new PinchDecoder(grid, unpinched, shape.fit(unpinched));
        job.checkCancelled();
        Texels pinch = field.texels();
        Strengths.dropHarmful(field, new PinchDecoder(grid, pinch, shape.fit(pinch)), plain, edges.picture(), overlay);
        return field.texels();
    }
}
