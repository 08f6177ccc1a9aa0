package io.github.pinchmap.bake.vector;

import io.github.pinchmap.bake.vector.cells.Coverage;
import io.github.pinchmap.bake.vector.paint.PaintDecoder;
import io.github.pinchmap.internal.vector.VectorImage;

/** Sums the leaves under a box. It mirrors Vector/Cells.glsllib. */
final class CellWalk {
    /** In top cells. A smaller box would be lost in a float's rounding. */
    private static final float LEAST_EXTENT = 1f / (1 << 19);

    private final VectorImage image;
    private final PaintDecoder paints;
    private final boolean repeats;

    /** A pixel's premultiplied colour so far, the share of it that is done, and the work that is left. */
    static final class Sum {
        final float[] color = new float[4];
        float share;
        int work;

        Sum(int work) {
            this.work = work;
        }
    }

    /** A pixel's extent along one axis, from the top cell that holds its centre, which keeps the numbers small. */
    private record Span(int base, float low, float high) {}

    CellWalk(VectorImage image, boolean repeats) {
        this(image, new PaintDecoder(image), repeats);
    }

    CellWalk(VectorImage image, PaintDecoder paints, boolean repeats) {
        this.image = image;
        this.paints = paints;
        this.repeats = repeats;
    }

    void addBox(PaintDecoder.Pixel pixel, Sum sum) {
        Span across = span(pixel.u(), pixel.du(), image.columns());
        Span down = span(pixel.v(), pixel.dv(), image.rows());
        float x = across.low;
        float y = down.low;
        float nextRow = down.high;
        while (y < down.high && sum.work > 0) {
            float left = (float) Math.floor(x);
            float top = (float) Math.floor(y);
            float side = 1;
            VectorImage.Node node = node(VectorImage.FIRST_NODE
                    + Math.floorMod(down.base + (int) top, image.rows()) * image.columns()
                    + Math.floorMod(across.base + (int) left, image.columns()));
            while (node.curves() == VectorImage.INNER) {
                side /= 2;
                int right = x >= left + side ? 1 : 0;
                int below = y >= top + side ? 1 : 0;
                left += right * side;
                top += below * side;
                node = node(node.address() + right + 2 * below);
            }
            sum.work--;
            // A leaf that starts above this row was met in an earlier one.
            if (top >= y || y == down.low) {
                float width = Math.min(left + side, across.high) - x;
                float height = Math.min(top + side, down.high) - y;
                float share = width * height / ((across.high - across.low) * (down.high - down.low));
                Coverage.Box box = new Coverage.Box((x - left) / side, (y - top) / side, width / side, height / side);
                addSheet(node, true, box, pixel, share, sum);
                while (node.hasNext()) {
                    node = node(node.paintList() + node.paints());
                    sum.work--;
                    addSheet(node, false, box, pixel, share, sum);
                }
                sum.share += share;
            }
            nextRow = Math.min(nextRow, top + side);
            x = left + side;
            if (x >= across.high) {
                x = across.low;
                y = nextRow;
                nextRow = down.high;
            }
        }
    }

    private Span span(float centre, float extent, int cells) {
        float at = centre * cells;
        float base = (float) Math.floor(at);
        float half = Math.max(extent * cells, LEAST_EXTENT) / 2;
        float low = at - base - half;
        float high = at - base + half;
        return repeats
                ? new Span((int) base, low, high)
                : new Span((int) base, Math.max(low, -base), Math.min(high, cells - base));
    }

    private VectorImage.Node node(int address) {
        return VectorImage.Node.of(image.word(address));
    }

    private void addSheet(
            VectorImage.Node node, boolean isFirst, Coverage.Box box, PaintDecoder.Pixel pixel, float share, Sum sum) {
        float[] slots = new float[VectorImage.PAINT_SLOTS];
        slots[0] = isFirst ? 1 : 0;
        for (int address = node.address(); address < node.paintList(); address += VectorImage.CURVE_WORDS) {
            int bend = image.word(address + 1);
            float area = Coverage.area(image.word(address), bend, image.word(address + 2), box);
            slots[bend >>> 30] -= area;
            slots[bend >> 14 & 3] += area;
        }
        sum.work -= node.curves();
        for (int slot = 0; slot < node.paints(); slot++) {
            int paint = image.word(node.paintList() + slot);
            paints.addFlat(paint, share * slots[slot], sum.color);
            if (VectorImage.isAddress(paint) && Math.abs(slots[slot]) > 1e-4f) {
                sum.work -= paints.addPaint(paint >>> 8, pixel, share * slots[slot], sum.color);
            }
        }
    }
}
