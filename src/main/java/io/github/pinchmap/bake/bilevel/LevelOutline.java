package io.github.pinchmap.bake.bilevel;

import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.length;
import static io.github.pinchmap.raster.Scalars.mix;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.ContourFit;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Parallel;
import java.util.Arrays;

/**
 * The outline that a bi-level texture is to follow. Positions are lattice coordinates, which count texels from the
 * centre of the first.
 */
final class LevelOutline implements ContourFit.Outline {
    private final Overlay overlay;

    /** Per source pixel, from -1 in the background to +1 in the foreground, and 0 exactly on the outline. */
    private final float[] sides;

    LevelOutline(Artwork artwork, TwoColours colours, Overlay overlay) {
        this.overlay = overlay;
        this.sides = new float[overlay.width() * overlay.height()];
        EdgeMap edges = artwork.edges();
        boolean masked = artwork.isMasked();
        Parallel.forEach(overlay.height(), y -> {
            float[] colour = new float[4];
            for (int x = 0; x < overlay.width(); x++) {
                edges.ramped(x, y, colour, 0);
                sides[y * overlay.width() + x] = masked ? 2 * colour[0] - 1 : colours.side(colour);
            }
        });
    }

    @Override
    public float side(float x, float y) {
        float pixelX = overlay.pixelX(x + 0.5f) - 0.5f;
        float pixelY = overlay.pixelY(y + 0.5f) - 0.5f;
        int left = floor(pixelX);
        int top = floor(pixelY);
        return mix(
                mix(pixel(left, top), pixel(left + 1, top), pixelX - left),
                mix(pixel(left, top + 1), pixel(left + 1, top + 1), pixelX - left),
                pixelY - top);
    }

    /** Each texel's distance from the outline, positive in the foreground, up to a reach in texels. */
    float[] signedDistances(float reach) {
        Grid grid = overlay.grid();
        float[] distances = new float[grid.count()];
        Arrays.fill(distances, reach);
        for (int y = 0; y < overlay.height(); y++) {
            for (int x = 0; x < overlay.width(); x++) {
                float here = sides[y * overlay.width() + x];
                float right = pixel(x + 1, y);
                float below = pixel(x, y + 1);
                if ((here > 0) != (right > 0)) {
                    spread(x + 0.5f + here / (here - right), y + 0.5f, reach, distances);
                }
                if ((here > 0) != (below > 0)) {
                    spread(x + 0.5f, y + 0.5f + here / (here - below), reach, distances);
                }
            }
        }
        for (int texel = 0; texel < distances.length; texel++) {
            int row = texel / grid.width();
            distances[texel] *= side(texel % grid.width(), row) > 0 ? 1 : -1;
        }
        return distances;
    }

    private void spread(float pixelX, float pixelY, float reach, float[] distances) {
        Grid grid = overlay.grid();
        float x = overlay.texelX(pixelX) - 0.5f;
        float y = overlay.texelY(pixelY) - 0.5f;
        for (int row = floor(y - reach) + 1; row <= y + reach; row++) {
            for (int column = floor(x - reach) + 1; column <= x + reach; column++) {
                if (grid.has(column, row)) {
                    int texel = grid.index(column, row);
                    distances[texel] = Math.min(distances[texel], length(column - x, row - y));
                }
            }
        }
    }

    private float pixel(int x, int y) {
        Wrap wrap = overlay.grid().wrap();
        return sides[wrap.index(y, overlay.height()) * overlay.width() + wrap.index(x, overlay.width())];
    }
}
