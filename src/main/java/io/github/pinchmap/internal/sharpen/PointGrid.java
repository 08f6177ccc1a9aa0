package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Scalars;
import java.util.List;

/** Finds the edge points in a rectangle, also where the texture repeats. */
final class PointGrid {
    /** Hears of a point: its place in the list, and where it lies in the repeat that was asked about. */
    @FunctionalInterface
    interface Visitor {
        void visit(int index, float x, float y);
    }

    private static final int CELL = 4;

    private final List<EdgePoint> points;
    private final Area area;
    private final boolean repeatsU;
    private final boolean repeatsV;
    private final int columns;
    private final int[] starts;
    private final int[] order;

    /** For the points of a part of a texture. */
    PointGrid(List<EdgePoint> points, Area area) {
        this(points, area, false, false);
    }

    /** For those of a whole one. */
    PointGrid(List<EdgePoint> points, Size size, Wrap alongU, Wrap alongV) {
        this(points, whole(size), alongU == Wrap.REPEAT, alongV == Wrap.REPEAT);
    }

    private PointGrid(List<EdgePoint> points, Area area, boolean repeatsU, boolean repeatsV) {
        this.points = points;
        this.area = area;
        this.repeatsU = repeatsU;
        this.repeatsV = repeatsV;
        columns = column(area.right()) + 1;
        starts = new int[columns * (row(area.bottom()) + 1) + 2];
        order = new int[points.size()];
        points.forEach(point -> starts[cell(point) + 2]++);
        for (int cell = 2; cell < starts.length; cell++) {
            starts[cell] += starts[cell - 1];
        }
        for (int index = 0; index < order.length; index++) {
            order[starts[cell(points.get(index)) + 1]++] = index;
        }
    }

    private static Area whole(Size size) {
        return new Area(0, 0, size.width(), size.height());
    }

    EdgePoint point(int index) {
        return points.get(index);
    }

    /** Visits the points in a square round one. */
    void visitRound(EdgePoint point, float reach, Visitor visitor) {
        visit(point.x - reach, point.y - reach, point.x + reach, point.y + reach, visitor);
    }

    void visit(float left, float top, float right, float bottom, Visitor visitor) {
        // A point may lie a little outside its texture.
        int lastAcross = repeatsU ? Scalars.floor((right + 2) / area.width()) : 0;
        int lastDown = repeatsV ? Scalars.floor((bottom + 2) / area.height()) : 0;
        for (int down = repeatsV ? Scalars.floor((top - 2) / area.height()) : 0; down <= lastDown; down++) {
            for (int across = repeatsU ? Scalars.floor((left - 2) / area.width()) : 0; across <= lastAcross; across++) {
                int shiftX = across * area.width();
                int shiftY = down * area.height();
                for (int row = row(top - shiftY); row <= row(bottom - shiftY); row++) {
                    int end = starts[row * columns + column(right - shiftX) + 1];
                    for (int at = starts[row * columns + column(left - shiftX)]; at < end; at++) {
                        EdgePoint point = points.get(order[at]);
                        float x = point.x + shiftX;
                        float y = point.y + shiftY;
                        if (x >= left && x <= right && y >= top && y <= bottom) {
                            visitor.visit(order[at], x, y);
                        }
                    }
                }
            }
        }
    }

    private int cell(EdgePoint point) {
        return row(point.y) * columns + column(point.x);
    }

    private int column(float x) {
        return Scalars.clamp((int) (x - area.left()), 0, area.width()) / CELL;
    }

    private int row(float y) {
        return Scalars.clamp((int) (y - area.top()), 0, area.height()) / CELL;
    }
}
