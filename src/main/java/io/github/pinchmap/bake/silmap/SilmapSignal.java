package io.github.pinchmap.bake.silmap;

import static io.github.pinchmap.raster.Difference.squaredDistance;
import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;

import io.github.pinchmap.bake.FlatTexels;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.SignalFit;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;

/**
 * Fits the signal to the picture through a silhouette map, by least squares. Where a boundary misses its edge a little,
 * what lies on the wrong side is left out: it would tint a whole texel, and flat colours would come out blotched.
 */
final class SilmapSignal {
    private static final int MOST_SAMPLES = 4;

    /** The weight of a sample that decides only what no other sample sees. */
    private static final float LAST_RESORT = 0.002f;

    private final Picture picture;
    private final EdgeMap edges;
    private final Overlay overlay;
    private final Faces faces;
    private final Cells cells;
    private final SilmapLookup lookup;
    private final SignalFit fit;
    private final float[] colour = new float[4];

    /** The edges and the faces are those of the picture, or of its mask. */
    SilmapSignal(Picture picture, EdgeMap edges, Overlay overlay, Faces faces) {
        this.picture = picture;
        this.edges = edges;
        this.overlay = overlay;
        this.faces = faces;
        this.cells = faces.cells;
        this.lookup = new SilmapLookup(cells);
        this.fit = new SignalFit(overlay.grid());
    }

    Texels fit(Job job) {
        Content content = overlay.grid().content();
        int perTexel = 2 * clamp(Math.round(0.5f / overlay.pixelInTexels()), 1, MOST_SAMPLES / 2);
        Picture means = Resampling.box(picture, perTexel * content.width(), perTexel * content.height());
        FlatTexels flat = new FlatTexels(picture, overlay);
        for (int y = content.y(); y < content.y() + content.height(); y++) {
            job.checkCancelled();
            for (int x = content.x(); x < content.x() + content.width(); x++) {
                if (flat.has(x, y) && !faces.isNearEdge(cells.index(x, y))) {
                    picture.premultiplied(overlay.column(x + 0.5f), overlay.row(y + 0.5f), colour, 0);
                    fit.addBilinear(x + 0.5f, y + 0.5f, colour, perTexel * perTexel);
                } else {
                    addTexel(x - content.x(), y - content.y(), means, perTexel);
                }
            }
        }
        for (int face = 0; face < cells.count(); face++) {
            addLastResort(face % cells.width, face / cells.width);
        }
        return fit.solve();
    }

    /** The texel is counted from the first that shows. */
    private void addTexel(int shownX, int shownY, Picture means, int perTexel) {
        Content content = overlay.grid().content();
        for (int row = perTexel * shownY; row < perTexel * (shownY + 1); row++) {
            float y = content.y() + (row + 0.5f) / perTexel;
            for (int column = perTexel * shownX; column < perTexel * (shownX + 1); column++) {
                float x = content.x() + (column + 0.5f) / perTexel;
                if (isNearBoundary(x, y)) {
                    addPoint(x, y);
                } else {
                    means.premultiplied(column, row, colour, 0);
                    fit.addBilinear(x, y, colour, 1);
                }
            }
        }
    }

    /** An edge just outside a cell still blurs into its pixels, so the cells round the nearest texel all count. */
    private boolean isNearBoundary(float texelX, float texelY) {
        int x = floor(texelX);
        int y = floor(texelY);
        return faces.isNearEdge(cells.index(x, y)) || cells.hasBoundary(floor(texelX - 0.5f), floor(texelY - 0.5f));
    }

    private void addPoint(float texelX, float texelY) {
        int face = lookup.faceAt(texelX - 0.5f, texelY - 0.5f);
        edges.crispAt(overlay.pixelX(texelX), overlay.pixelY(texelY), colour, 0);
        float tolerance = faces.tolerance(face);
        if (squaredDistance(colour, 0, faces.colours, 4 * face) > tolerance * tolerance) {
            return;
        }
        float weight = 1;
        if (edges.picture() != picture) {
            picture.premultiplied(overlay.column(texelX), overlay.row(texelY), colour, 0);
            weight = edges.isOnEdge(overlay.column(texelX), overlay.row(texelY)) ? LAST_RESORT : 1;
        }
        fit.add(lookup.column, lookup.row, lookup.weights, colour, weight);
    }

    /** Gives a colour to the faces that are too thin to hold a sample, and to those in the margin. */
    private void addLastResort(int x, int y) {
        int face = cells.index(x, y);
        if (edges.picture() == picture) {
            System.arraycopy(faces.colours, 4 * face, colour, 0, 4);
        } else if (!findInRegion(x, y)) {
            return;
        }
        fit.addBilinear(x + 0.5f, y + 0.5f, colour, LAST_RESORT);
    }

    /** Reads the pixel nearest to a texel's centre that the mask puts in its region, if possible one off the edge. */
    private boolean findInRegion(int x, int y) {
        int face = cells.index(x, y);
        float tolerance = faces.tolerance(face);
        int reach = faces.isNearEdge(face) ? 4 : 0;
        float[] marked = new float[4];
        int nearest = Integer.MAX_VALUE;
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dx = -reach; dx <= reach; dx++) {
                int column = overlay.column(x + 0.5f + dx / 4f);
                int row = overlay.row(y + 0.5f + dy / 4f);
                int away = dx * dx + dy * dy + (edges.isOnEdge(column, row) ? 64 : 0);
                edges.crisp(column, row, marked, 0);
                if (away < nearest && squaredDistance(marked, 0, faces.colours, 4 * face) <= tolerance * tolerance) {
                    nearest = away;
                    picture.premultiplied(column, row, colour, 0);
                }
            }
        }
        return nearest < Integer.MAX_VALUE;
    }
}
