package io.github.pinchmap.bake.vector.cells;

import io.github.pinchmap.internal.vector.VectorImage;
import io.github.pinchmap.raster.Scalars;

/** The area that a curve gives to the paint on its right. It mirrors Vector/Coverage.glsllib. */
public final class Coverage {
    private Coverage() {}

    /** The part of a leaf that a pixel covers, in fractions of the leaf. */
    public record Box(float left, float top, float width, float height) {}

    /** The share of the box, for a curve of three words. It is signed, since it counts the leaf's left side too. */
    public static float area(int start, int bend, int end, Box box) {
        float y0 = y(start, box);
        float y2 = y(end, box);
        float top = Scalars.clamp(y0, 0, 1);
        float bottom = Scalars.clamp(y2, 0, 1);
        float steps = (end >>> 16 == 0 ? 1 - bottom : 0) - (start >>> 16 == 0 ? 1 - top : 0);
        if (top == bottom) {
            return steps;
        }
        boolean leftward = end >>> 16 < start >>> 16;
        float x0 = leftward ? 1 - x(start, box) : x(start, box);

        float x2 = leftward ? 1 - x(end, box) : x(end, box);
        float x1 = x0 + (x2 - x0) * share(bend >> 16);
        float y1 = y0 + (y2 - y0) * share(bend);
        float first = root(y0, y1, y2, 0);
        float last = root(y0, y1, y2, 1);
        float enters = Scalars.clamp(root(x0, x1, x2, 0), first, last);
        float leaves = Scalars.clamp(root(x0, x1, x2, 1), first, last);
        float entersY = enters <= first ? top : enters >= last ? bottom : at(y0, y1, y2, enters);
        float leavesY = leaves <= first ? top : leaves >= last ? bottom : at(y0, y1, y2, leaves);
        float meanX = (at(x0, x1, x2, enters) + at(x0, x1, x2, leaves)) / 2;
        float inside = leaves - enters;
        float bulge = ((x2 - x0) * (y1 - y0) - (x1 - x0) * (y2 - y0)) * inside * inside * inside / 3;
        float area = entersY - top + (leavesY - entersY) * (1 - meanX) + bulge;
        return steps + (leftward ? bottom - top - area : area);
    }

    private static float share(int half) {
        return (half & VectorImage.WHOLE_BEND) / (float) VectorImage.WHOLE_BEND;
    }

    private static float x(int point, Box box) {
        return ((point >>> 16) / (float) VectorImage.CELL - box.left) / box.width;
    }

    private static float y(int point, Box box) {
        return ((point & 0xFFFF) / (float) VectorImage.CELL - box.top) / box.height;
    }

    /** Where a rising coordinate reaches a value, held to the curve. */
    private static float root(float start, float control, float end, float value) {
        float b = control - start;
        float a = end - start - 2 * b;
        float c = value - start;
        return Scalars.clamp(c / (b + (float) Math.sqrt(Math.max(b * b + a * c, 0)) + 1e-20f), 0, 1);
    }

    private static float at(float start, float control, float end, float t) {
        float b = control - start;
        return Scalars.clamp(start + t * (2 * b + t * (end - start - 2 * b)), 0, 1);
    }
}
