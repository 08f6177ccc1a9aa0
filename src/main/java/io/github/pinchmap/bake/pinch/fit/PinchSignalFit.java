package io.github.pinchmap.bake.pinch.fit;

import static io.github.pinchmap.raster.Difference.squaredDistance;
import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.length;

import io.github.pinchmap.bake.FlatTexels;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.SignalFit;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.edges.EdgePoint;
import io.github.pinchmap.bake.pinch.lookup.PinchLookup;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits the signal texture to a picture through a pinchmap (step 5 of section 7.2, by least squares). */
public final class PinchSignalFit {
    /** The weight of a sample that may be on the wrong side of the drawn edge. It would tint the right side. */
    private static final float DOUBTFUL = 0.08f;

    /** The weight of an anti-aliased pixel, which decides only what no other sample sees. */
    private static final float BLENDED = 0.005f;

    /** How far to look each way for the true edge, in texels. */
    private static final float PROBE = 0.35f;

    /** The least cosine between a true edge and a drawn one that stands for it. */
    private static final float ALIGNED = 0.8f;

    /** A pixel this far from an edge is not blended. */
    private static final float CLEAR = 1.5f;

    private final float[] probes = new float[12];
    private final Picture picture;
    private final EdgeMap edges;
    private final Overlay overlay;
    private final int scale;
    private final int perTexel;
    private final FlatTexels flat;

    /** The mean round each sample, or null to read single pixels, which is quicker. */
    private final @Nullable Picture means;

    private PinchSignalFit(Picture picture, EdgeMap edges, Overlay overlay, int scale, int perTexel, boolean averages) {
        this.picture = picture;
        this.edges = edges;
        this.overlay = overlay;
        this.scale = scale;
        this.perTexel = perTexel;
        this.flat = new FlatTexels(picture, overlay);
        Content content = overlay.grid().content();
        this.means = averages ? Resampling.box(picture, perTexel * content.width(), perTexel * content.height()) : null;
    }

    /** A quick fit to the picture that the edges are of, good enough to tell each side's colour. */
    public static PinchSignalFit rough(EdgeMap edges, Overlay overlay, int perTexel) {
        return new PinchSignalFit(edges.picture(), edges, overlay, 1, perTexel, false);
    }

    /** The fit to keep, with {@code scale} signal texels along each side of a pinch texel. */
    public static PinchSignalFit exact(Picture picture, EdgeMap edges, Overlay overlay, int scale) {
        int perTexel = Math.max(clamp(Math.round(1 / overlay.pixelInTexels()), 2, 4), 2 * scale);
        return new PinchSignalFit(picture, edges, overlay, scale, perTexel, true);
    }

    public Texels fit(PinchTexels pinch) {
        Grid grid = overlay.grid();
        SignalFit fit = new SignalFit(grid.finer(scale));
        PinchLookup lookup = new PinchLookup(pinch);
        float[] colour = new float[4];
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                if (!grid.shows(x, y)) {
                    continue;
                }
                boolean pinches = lookup.enter(x, y);
                if (pinches || !flat.has(x, y)) {
                    addCell(x, y, pinches, fit, lookup, colour);
                } else {
                    addFlatCell(x, y, fit, colour);
                }
            }
        }
        addEdgeColours(fit, lookup);
        return fit.solve();
    }

    /** The lookup has entered the cell. */
    private void addCell(int cellX, int cellY, boolean pinches, SignalFit fit, PinchLookup lookup, float[] colour) {
        Content content = overlay.grid().content();
        float straddles = 0.7f * ((means == null ? 0.25f : 1f / perTexel) + overlay.pixelInTexels());
        for (int row = 0; row < perTexel; row++) {
            float y = cellY + (row + 0.5f) / perTexel;
            for (int column = 0; column < perTexel; column++) {
                float x = cellX + (column + 0.5f) / perTexel;
                if (means == null) {
                    picture.premultiplied(overlay.column(x), overlay.row(y), colour, 0);
                } else {
                    means.premultiplied(
                            perTexel * (cellX - content.x()) + column,
                            perTexel * (cellY - content.y()) + row,
                            colour,
                            0);
                }
                lookup.fetchX = x;
                lookup.fetchY = y;
                float weight = 1;
                if (pinches) {
                    lookup.at(x - cellX, y - cellY);
                    lookup.displace(lookup.phi > 0 ? 1 : 0, 1f / scale, 0);
                    weight = lookup.distanceToEdge() < straddles ? sampleBesideEdge(x, y, lookup, colour) : 1;
                }
                fit.addBilinear(scale * lookup.fetchX, scale * lookup.fetchY, colour, weight);
            }
        }
    }

    private void addFlatCell(int x, int y, SignalFit fit, float[] colour) {
        picture.premultiplied(overlay.column(x + 0.5f), overlay.row(y + 0.5f), colour, 0);
        float weight = perTexel * perTexel / (float) (scale * scale);
        for (int row = scale * y; row < scale * (y + 1); row++) {
            for (int column = scale * x; column < scale * (x + 1); column++) {
                fit.addBilinear(column + 0.5f, row + 0.5f, colour, weight);
            }
        }
    }

    /** A sliver can pass between all the samples. Its texels would then take the other side's colour, but for these. */
    private void addEdgeColours(SignalFit fit, PinchLookup lookup) {
        List<EdgePoint> points = edges.points();
        float[] colour = new float[4];
        int stride = Math.max(1, (int) (1 / (perTexel * overlay.pixelInTexels())));
        for (int at = 0; at < points.size(); at += stride) {
            EdgePoint point = points.get(at);
            float x = overlay.grid().texelX(point.x() / picture.width());
            float y = overlay.grid().texelY(point.y() / picture.height());
            for (int way = -1; way <= 1 && lookup.field(x, y) && lookup.distanceToEdge() < PROBE; way += 2) {
                float uphill = way * (point.normalX() * lookup.slopeX + point.normalY() * lookup.slopeY);
                if (Math.abs(uphill) > ALIGNED * length(lookup.slopeX, lookup.slopeY)) {
                    sideColour(point, way, colour);
                    lookup.displace(uphill > 0 ? 1 : 0, 1f / scale, 0);
                    fit.addBilinear(scale * lookup.fetchX, scale * lookup.fetchY, colour, DOUBTFUL);
                }
            }
        }
    }

    private void sideColour(EdgePoint point, int way, float[] colour) {
        if (edges.picture() == picture) {
            edges.sides(point, probes);
            System.arraycopy(probes, way > 0 ? 4 : 0, colour, 0, 4);
        } else {
            Wrap wrap = overlay.grid().wrap();
            int column = wrap.index(floor(point.x() + way * CLEAR * point.normalX()), picture.width());
            int row = wrap.index(floor(point.y() + way * CLEAR * point.normalY()), picture.height());
            picture.premultiplied(column, row, colour, 0);
        }
    }

    /** A mean would mix the two sides here, so this reads one point. Returns its weight. */
    private float sampleBesideEdge(float x, float y, PinchLookup lookup, float[] colour) {
        float away = Math.signum(lookup.phi) * PROBE / (length(lookup.slopeX, lookup.slopeY) + 1e-6f);
        for (int probe = 0; probe < 3; probe++) {
            float along = away * (probe - 1);
            edges.crispAt(
                    overlay.pixelX(x + along * lookup.slopeX),
                    overlay.pixelY(y + along * lookup.slopeY),
                    probes,
                    4 * probe);
        }
        boolean onItsSide = squaredDistance(probes, 4, probes, 8) < squaredDistance(probes, 4, probes, 0) / 4;
        if (edges.picture() == picture) {
            System.arraycopy(probes, onItsSide ? 4 : 8, colour, 0, 4);
        } else {
            picture.premultiplied(overlay.column(x), overlay.row(y), colour, 0);
            if (edges.isOnEdge(overlay.column(x), overlay.row(y))) {
                return BLENDED;
            }
        }
        return onItsSide ? 1 : DOUBTFUL;
    }
}
