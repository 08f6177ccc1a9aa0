package io.github.pinchmap.bake.vector.cells;

import io.github.pinchmap.bake.vector.map.Border;
import io.github.pinchmap.bake.vector.map.PlanarMap;
import io.github.pinchmap.bake.vector.map.Quadratic;
import io.github.pinchmap.format.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A rectangle of the page that holds all that is needed to draw it. The paint at a point is the base, plus the change
 * across each border to the left of the point, plus the changes down the cell's left side where borders meet it. These
 * are sums of paints, so no rounding can make a cut inconsistent: at worst the base is more than one paint.
 *
 * @param base how many times each paint counts
 */
record Cell(int left, int top, int width, int height, List<Border> borders, Map<Integer, Integer> base) {
    /** The whole page. */
    static Cell of(PlanarMap map, Size size) {
        return within(0, 0, size.width(), size.height(), map.borders(), Map.of(map.cornerPaint(), 1));
    }

    /** The part before a vertical or a level line, and the part after it. */
    Cell[] split(boolean inX, int at) {
        List<Border> parts = new ArrayList<>(borders.size() + 8);
        for (Border border : borders) {
            if (border.curve().crosses(inX, at)) {
                for (Quadratic part : border.curve().cut(inX, at)) {
                    parts.add(new Border(part, border.left(), border.right()));
                }
            } else {
                parts.add(border);
            }
        }
        int x = inX ? at : left;
        int y = inX ? top : at;
        return new Cell[] {
            within(left, top, inX ? at - left : width, inX ? height : at - top, parts, paintAt(parts, left, top)),
            within(x, y, left + width - x, top + height - y, parts, paintAt(parts, x, y))
        };
    }

    /** In reading order. */
    List<Cell> quarters() {
        List<Cell> quarters = new ArrayList<>();
        for (Cell half : split(false, top + height / 2)) {
            quarters.addAll(List.of(half.split(true, left + width / 2)));
        }
        return quarters;
    }

    /** The borders that change a sum, with any part of the base beyond {@link #basePaint} as more of them. */
    List<Border> needed() {
        List<Border> needed = new ArrayList<>(borders);
        needed.removeIf(border -> {
            Quadratic curve = border.curve();
            boolean isLevel = curve.y0() == curve.y2();
            return isLevel && (curve.x0() == left) == (curve.x2() == left);
        });
        int main = basePaint();
        Quadratic alongTop = Quadratic.line(left, top, left + width, top);
        base.forEach((paint, count) -> {
            for (int time = 0; paint != main && time < Math.abs(count); time++) {
                needed.add(count > 0 ? new Border(alongTop, paint, main) : new Border(alongTop, main, paint));
            }
        });
        return needed;
    }

    int basePaint() {
        return Collections.max(base.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** Just below a point, at the very left of a cell that would start there. No part may cross that vertical. */
    private Map<Integer, Integer> paintAt(List<Border> parts, int x, int y) {
        Map<Integer, Integer> sum = new TreeMap<>(base);
        for (Border border : parts) {
            Quadratic curve = border.curve();
            boolean isCrossed = curve.y0() <= y && y < curve.y2() && Math.max(curve.x0(), curve.x2()) <= x;
            add(sum, border, (isCrossed ? 1 : 0) + steps(curve, left, y));
        }
        return sum;
    }

    private static Cell within(
            int left, int top, int width, int height, List<Border> parts, Map<Integer, Integer> corner) {
        List<Border> inside = new ArrayList<>();
        Map<Integer, Integer> base = new TreeMap<>(corner);
        for (Border border : parts) {
            Quadratic curve = border.curve();
            if (Math.max(curve.x0(), curve.x2()) > left
                    && Math.min(curve.x0(), curve.x2()) < left + width
                    && curve.y2() > top
                    && curve.y0() < top + height) {
                inside.add(border);
                add(base, border, -steps(curve, left, top));
            }
        }
        return new Cell(left, top, width, height, inside, base);
    }

    /** How often a border's change counts on the left side, down to a height. */
    private static int steps(Quadratic curve, int left, int y) {
        return (curve.x2() == left && curve.y2() <= y ? 1 : 0) - (curve.x0() == left && curve.y0() <= y ? 1 : 0);
    }

    private static void add(Map<Integer, Integer> sum, Border border, int times) {
        if (times != 0) {
            sum.merge(border.right(), times, (one, other) -> one + other == 0 ? null : one + other);
            sum.merge(border.left(), -times, (one, other) -> one + other == 0 ? null : one + other);
        }
    }
}
