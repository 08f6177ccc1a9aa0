package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.edges.EdgePoint;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.pixels.Sizes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The ways worth trying to lay a grid over a picture. */
final class GridChoices {
    /** An edge within this many texels of a border needs one hidden label beyond it. */
    private static final float NEAR_BORDER = 3.5f;

    /** Extra hidden columns and rows. How corners happen to fall on the grid moves the error by a decibel or more. */
    private static final int[][] SPARE_TEXELS = {
        {0, 0}, {1, 1}, {1, 0}, {0, 1}, {2, 0}, {0, 2}, {2, 1}, {1, 2}, {2, 2}, {3, 0}, {0, 3}, {3, 1}, {1, 3}, {3, 2},
        {2, 3}, {3, 3}
    };

    /** A smaller grid has no texels to spare, and may do better with no margin at all. */
    private static final int LEAST_SIDE_TO_VARY = 16;

    /** The texels of edge that all tries together may cover. Along more edge, luck evens out anyway. */
    private static final int EDGE_BUDGET = 16_000;

    private static final int MOST_TEXELS_TO_VARY = 128 * 128;

    private GridChoices() {}

    static List<Grid> grids(EdgeMap edges, Size size, Wrap wrap, int most) {
        if (wrap == Wrap.REPEAT) {
            return List.of(Grid.of(size, wrap, 0));
        }
        Content fullest = fullest(edges, size);
        if (Sizes.shorterSide(size) < LEAST_SIDE_TO_VARY) {
            return Stream.of(fullest, Content.whole(size))
                    .distinct()
                    .map(content -> new Grid(size, content, wrap))
                    .toList();
        }
        double texelsOfEdge =
                edges.points().size() * (double) size.width() / edges.picture().width();
        boolean varies = !edges.points().isEmpty() && size.area() <= MOST_TEXELS_TO_VARY;
        return Arrays.stream(SPARE_TEXELS)
                .limit(varies ? Math.max(1, Math.min(most, 2 * (long) (EDGE_BUDGET / texelsOfEdge / 2))) : 1)
                .map(spare ->
                        new Content(fullest.x(), fullest.y(), fullest.width() - spare[0], fullest.height() - spare[1]))
                .map(content -> new Grid(size, content, wrap))
                .toList();
    }

    private static Content fullest(EdgeMap edges, Size size) {
        int left = 0;
        int top = 0;
        int right = 0;
        int bottom = 0;
        for (EdgePoint point : edges.points()) {
            float x = point.x() / edges.picture().width() * size.width();
            float y = point.y() / edges.picture().height() * size.height();
            left |= x < NEAR_BORDER ? 1 : 0;
            top |= y < NEAR_BORDER ? 1 : 0;
            right |= x > size.width() - NEAR_BORDER ? 1 : 0;
            bottom |= y > size.height() - NEAR_BORDER ? 1 : 0;
        }
        return new Content(left, top, size.width() - left - right, size.height() - top - bottom);
    }
}
