package io.github.pinchmap.bake.silmap;

import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.length;

import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.edges.EdgePoint;
import java.util.ArrayList;
import java.util.List;

/** The picture's edge points, sorted into cells. */
final class CellEdges {
    /** The pull on a corner estimate toward the middle of its edge points, which decides along a straight edge. */
    private static final float TOWARD_MIDDLE = 0.02f;

    private final EdgeMap edges;
    private final Overlay overlay;
    private final Cells cells;
    private final List<List<EdgePoint>> points = new ArrayList<>();

    CellEdges(EdgeMap edges, Overlay overlay, Cells cells) {
        this.edges = edges;
        this.overlay = overlay;
        this.cells = cells;
        for (int cell = 0; cell < cells.count(); cell++) {
            points.add(List.of());
        }
        for (EdgePoint point : edges.points()) {
            int cell = cells.index(floor(x(point)), floor(y(point)));
            if (points.get(cell).isEmpty()) {
                points.set(cell, new ArrayList<>());
            }
            points.get(cell).add(point);
        }
    }

    /** Whether an edge passes through one of the four cells round a texel. */
    boolean nearTexel(int x, int y) {
        for (int around = 0; around < 4; around++) {
            if (!points.get(cells.index(x - (around & 1), y - (around >> 1))).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Adds the colours on both sides of the edges in the four cells round a texel. */
    void addColoursNearTexel(int x, int y, Palette palette) {
        float[] sides = new float[8];
        for (int around = 0; around < 4; around++) {
            for (EdgePoint point : points.get(cells.index(x - (around & 1), y - (around >> 1)))) {
                edges.sides(point, sides);
                palette.add(sides, 0, point.length() * overlay.pixelInTexels());
                palette.add(sides, 4, point.length() * overlay.pixelInTexels());
            }
        }
    }

    /** Moves a cell's point to where the tangents of its edges come nearest to meeting: Förstner's corner estimate. */
    void placePoint(int cell) {
        float total = 0;
        float middleX = 0;
        float middleY = 0;
        for (EdgePoint point : points.get(cell)) {
            float weight = point.length() * point.contrast();
            total += weight;
            middleX += weight * fraction(x(point));
            middleY += weight * fraction(y(point));
        }
        if (total <= 0) {
            return;
        }
        middleX /= total;
        middleY /= total;
        Springs springs = new Springs();
        for (EdgePoint point : points.get(cell)) {
            float normalX = point.normalX() * overlay.pixelsPerTexelX();
            float normalY = point.normalY() * overlay.pixelsPerTexelY();
            float scale = 1 / length(normalX, normalY);
            float away = normalX * (fraction(x(point)) - middleX) + normalY * (fraction(y(point)) - middleY);
            float weight = point.length() * point.contrast();
            springs.add(normalX * scale, normalY * scale, weight * away * scale, weight);
        }
        springs.solve(TOWARD_MIDDLE, middleX, middleY);
        cells.pointX[cell] = Cells.held(middleX + springs.moveX);
        cells.pointY[cell] = Cells.held(middleY + springs.moveY);
    }

    private float x(EdgePoint point) {
        return overlay.texelX(point.x()) - 0.5f;
    }

    private float y(EdgePoint point) {
        return overlay.texelY(point.y()) - 0.5f;
    }

    private static float fraction(float value) {
        return value - floor(value);
    }
}
