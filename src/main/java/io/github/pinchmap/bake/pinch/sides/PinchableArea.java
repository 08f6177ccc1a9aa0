package io.github.pinchmap.bake.pinch.sides;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Wrap;

/** Where a grid can pinch. A cell needs a ring of labels round it, which a clamped border has only with a margin. */
public final class PinchableArea {
    private PinchableArea() {}

    /** The grid as the labels see it: its content is the cells that have that ring. */
    static Grid of(Grid grid) {
        if (grid.wrap() == Wrap.REPEAT) {
            return grid;
        }
        Content content = grid.content();
        int right = Math.min(content.x() + content.width(), grid.width() - 1);
        int bottom = Math.min(content.y() + content.height(), grid.height() - 1);
        return new Grid(grid.size(), new Content(1, 1, right - 1, bottom - 1), grid.wrap());
    }

    /** Whether a pinch texel is out of reach of every border that has no margin. */
    public static boolean mayPinch(Grid grid, int x, int y) {
        Content content = grid.content();
        return grid.wrap() == Wrap.REPEAT
                || (mayPinch(x, content.x(), content.width(), grid.width())
                        && mayPinch(y, content.y(), content.height(), grid.height()));
    }

    private static boolean mayPinch(int corner, int first, int shown, int count) {
        return corner >= (first == 0 ? 2 : 1) && corner <= (first + shown == count ? count - 3 : first + shown);
    }
}
