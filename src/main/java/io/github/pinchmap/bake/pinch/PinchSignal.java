package io.github.pinchmap.bake.pinch;

import static io.github.pinchmap.raster.Scalars.clamp;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.SignalFit;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;

/** Fits the signal texture to a picture through a pinchmap (step 5 of section 7.2, by least squares). */
final class PinchSignal {
    /** Samples beside the drawn edge may be on its wrong side. They decide only what no other sample sees. */
    private static final float BESIDE_EDGE = 0.08f;

    private static final float BLENDED = 0.005f;

    private final Picture picture;
    private final EdgeMap edges;
    private final Overlay overlay;
    private final int scale;
    private final int perTexel;
    private final Picture means;

    /** The signal has {@code scale} texels along each side of a pinch texel. */
    PinchSignal(Picture picture, EdgeMap edges, Overlay overlay, int scale) {
        this.picture = picture;
        this.edges = edges;
        this.overlay = overlay;
        this.scale = scale;
        this.perTexel = Math.max(clamp(Math.round(1 / overlay.pixelInTexels()), 2, 4), 2 * scale);
        Grid grid = overlay.grid();
        this.means = Resampling.box(
                picture,
                perTexel * grid.content().width(),
                perTexel * grid.content().height());
    }

    Texels fit(Texels pinch) {
        Grid grid = overlay.grid();
        SignalFit fit = new SignalFit(grid.finer(scale));
        PinchLookup lookup = new PinchLookup(grid, pinch);
        float reach = PinchLookup.reach(1f / scale, 0);
        float straddles = 0.7f * (1f / perTexel + overlay.pixelInTexels());
        float[] colour = new float[4];
        for (int row = 0; row < means.height(); row++) {
            float y = grid.content().y() + (row + 0.5f) / perTexel;
            for (int column = 0; column < means.width(); column++) {
                float x = grid.content().x() + (column + 0.5f) / perTexel;
                means.premultiplied(column, row, colour, 0);
                float weight = 1;
                float shift = 0;
                if (lookup.field(x, y)) {
                    shift = lookup.shift(lookup.phi > 0 ? 1 : 0, reach);
                    weight = lookup.distanceToEdge() < straddles ? sampleBesideEdge(x, y, colour) : 1;
                }
                fit.addBilinear(
                        scale * (x + shift * lookup.directionX),
                        scale * (y + shift * lookup.directionY),
                        colour,
                        weight);
            }
        }
        return fit.solve();
    }

    /** A mean would mix the two sides here, so this reads one point. Returns its weight. */
    private float sampleBesideEdge(float x, float y, float[] colour) {
        if (edges.picture() == picture) {
            edges.crispAt(overlay.pixelX(x), overlay.pixelY(y), colour, 0);
            return BESIDE_EDGE;
        }
        picture.premultiplied(overlay.column(x), overlay.row(y), colour, 0);
        return edges.isOnEdge(overlay.column(x), overlay.row(y)) ? BLENDED : BESIDE_EDGE;
    }
}
