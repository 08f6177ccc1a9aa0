package io.github.pinchmap.bake.pinch.sides;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.length;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.edges.EdgePoint;
import io.github.pinchmap.raster.Parallel;
import java.util.Arrays;

/**
 * The edges as the pinch texels see them. A bilinear field crosses zero at most once between two neighbours, so all
 * that it can hold is which of those links an edge crosses. Link {@code 2 * corner} goes right, and the next one down.
 */
public final class Crossings {
    /** Distances are followed this far, in texels. */
    public static final float FAR = 2;

    private static final float LEAST_CONTRAST = 0.001f;

    private final Grid grid;
    private final float[] contrasts;
    private final float[] distances;
    private final float[] nearbyContrasts;

    Crossings(EdgeMap edges, Overlay overlay) {
        grid = PinchableArea.of(overlay.grid());
        contrasts = new float[2 * grid.count()];
        distances = new float[grid.count()];
        nearbyContrasts = new float[grid.count()];
        Arrays.fill(distances, FAR);
        edges.points().forEach(point -> spread(point, overlay));
        Parallel.forEach(grid.height(), y -> {
            float[] scratch = new float[12];
            for (int link = 2 * y * grid.width(); link < 2 * (y + 1) * grid.width(); link++) {
                if (exists(link) && distances[link / 2] < FAR) {
                    contrasts[link] = measure(link, edges, overlay, scratch);
                }
            }
        });
    }

    /** Whether a link borders a cell that shows. */
    boolean exists(int link) {
        int x = link / 2 % grid.width();
        int y = link / 2 / grid.width();
        return grid.shows(x, y) || (link % 2 == 0 ? grid.shows(x, y - 1) : grid.shows(x - 1, y));
    }

    /** The pinch texel that a link leads to. */
    int end(int link) {
        return grid.index(link / 2 % grid.width() + 1 - link % 2, link / 2 / grid.width() + link % 2);
    }

    /** The squared jump in colour that edges make along a link; 0 where none crosses, or a thin line does. */
    float contrast(int link) {
        return contrasts[link];
    }

    /** What is lost if a seam crosses a link: the edge on it, or else some of the edges beside it. */
    float worth(int link) {
        return contrasts[link] > 0 ? contrasts[link] : Math.min(nearbyContrasts[link / 2], nearbyContrasts[end(link)]);
    }

    /** From a pinch texel to the nearest edge, in texels. */
    float distance(int corner) {
        return distances[corner];
    }

    /** The greatest contrast near a pinch texel, fading with distance. */
    float nearbyContrast(int corner) {
        return nearbyContrasts[corner];
    }

    private void spread(EdgePoint point, Overlay overlay) {
        float x = overlay.grid().texelX(point.x() / overlay.width());
        float y = overlay.grid().texelY(point.y() / overlay.height());
        float alongX = -point.normalY() * point.length() / overlay.pixelsPerTexelX();
        float alongY = point.normalX() * point.length() / overlay.pixelsPerTexelY();
        float perLength = 1 / (alongX * alongX + alongY * alongY);
        for (int cornerY = floor(y) - 1; cornerY <= floor(y) + 2; cornerY++) {
            for (int cornerX = floor(x) - 1; cornerX <= floor(x) + 2; cornerX++) {
                if (grid.has(cornerX, cornerY)) {
                    float foot = clamp(((cornerX - x) * alongX + (cornerY - y) * alongY) * perLength, -0.6f, 0.6f);
                    float distance = length(cornerX - x - foot * alongX, cornerY - y - foot * alongY);
                    int corner = grid.index(cornerX, cornerY);
                    distances[corner] = Math.min(distances[corner], distance);
                    nearbyContrasts[corner] =
                            Math.max(nearbyContrasts[corner], point.contrast() * Math.min(1, FAR - distance));
                }
            }
        }
    }

    /** Adds up the changes of crisp colour at edges and jumps alone, so that gradients count for nothing. */
    private float measure(int link, EdgeMap edges, Overlay overlay, float[] scratch) {
        int cornerX = link / 2 % grid.width();
        int cornerY = link / 2 / grid.width();
        float fromX = overlay.pixelX(cornerX);
        float fromY = overlay.pixelY(cornerY);
        float runX = overlay.pixelX(cornerX + 1 - link % 2) - fromX;
        float runY = overlay.pixelY(cornerY + link % 2) - fromY;
        int steps = (int) (runX + runY) + 1;
        Arrays.fill(scratch, 8, 12, 0);
        edges.crispAt(fromX, fromY, scratch, 0);
        boolean wasOnEdge = edges.isOnEdge(floor(fromX), floor(fromY));
        for (int step = 1; step <= steps; step++) {
            float x = step == steps ? overlay.pixelX(cornerX + 1 - link % 2) : fromX + runX * step / steps;
            float y = step == steps ? overlay.pixelY(cornerY + link % 2) : fromY + runY * step / steps;
            edges.crispAt(x, y, scratch, 4);
            boolean onEdge = edges.isOnEdge(floor(x), floor(y));
            boolean counts = onEdge || wasOnEdge || EdgeMap.isJump(scratch, 0, 4);
            for (int channel = 0; channel < 4; channel++) {
                scratch[8 + channel] += counts ? scratch[4 + channel] - scratch[channel] : 0;
                scratch[channel] = scratch[4 + channel];
            }
            wasOnEdge = onEdge;
        }
        float contrast = 0;
        for (int channel = 8; channel < 12; channel++) {
            contrast += scratch[channel] * scratch[channel];
        }
        return contrast < LEAST_CONTRAST ? 0 : contrast;
    }
}
