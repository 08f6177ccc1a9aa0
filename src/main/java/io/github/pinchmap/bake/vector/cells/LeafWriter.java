package io.github.pinchmap.bake.vector.cells;

import io.github.pinchmap.bake.vector.map.Border;
import io.github.pinchmap.bake.vector.map.Quadratic;
import io.github.pinchmap.bake.vector.paint.PaintDecoder;
import io.github.pinchmap.bake.vector.paint.PaintStep;
import io.github.pinchmap.bake.vector.paint.PaintWriter;
import io.github.pinchmap.bake.vector.paint.WordPool;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.vector.VectorImage;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the leaves of a cell tree. */
public final class LeafWriter {
    private final List<List<PaintStep>> paints;
    private final WordPool words;
    private final PaintWriter sources;
    private final Map<Integer, Integer> addresses = new HashMap<>();
    private boolean simplified;

    /** Borders between a few paints. */
    private record Sheet(List<Integer> paints, List<Border> borders) {}

    /** The paints are those that the borders' numbers stand for. */
    public LeafWriter(List<List<PaintStep>> paints, PaintWriter sources, WordPool words) {
        this.paints = paints;
        this.sources = sources;
        this.words = words;
    }

    boolean isSimplified() {
        return simplified;
    }

    /** Gives the leaf's node. One with too many curves becomes its mean colour: it is then a speck. */
    int add(Cell cell, List<Border> borders, Size grid) {
        if (borders.size() > VectorImage.MOST_CURVES) {
            simplified = true;
            return new VectorImage.Node(
                            words.add(new int[] {mean(cell, borders, grid).word()}), 0, 1, false)
                    .word();
        }
        List<Sheet> sheets = sheets(cell.basePaint(), borders);
        int next = 0;
        for (int at = sheets.size() - 1; at >= 0; at--) {
            Sheet sheet = sheets.get(at);
            boolean hasNext = at < sheets.size() - 1;
            IntBuffer run = IntBuffer.allocate(
                    VectorImage.CURVE_WORDS * sheet.borders.size() + sheet.paints.size() + (hasNext ? 1 : 0));
            for (Border border : sheet.borders) {
                int[] curve = curve(cell, border.curve());
                curve[1] |= sheet.paints.indexOf(border.left()) << 30 | sheet.paints.indexOf(border.right()) << 14;
                run.put(curve);
            }
            sheet.paints.forEach(paint -> run.put(word(paint)));
            if (hasNext) {
                run.put(next);
            }
            next = new VectorImage.Node(words.add(run.array()), sheet.borders.size(), sheet.paints.size(), hasNext)
                    .word();
        }
        return next;
    }

    /** The first sheet's first paint is the base. */
    private static List<Sheet> sheets(int base, List<Border> borders) {
        List<Sheet> sheets = new ArrayList<>(List.of(new Sheet(new ArrayList<>(List.of(base)), new ArrayList<>())));
        for (Border border : borders) {
            Sheet sheet = sheets.stream()
                    .filter(other ->
                            other.paints.size() + lacking(other, border).size() <= VectorImage.PAINT_SLOTS)
                    .min(Comparator.comparingInt(other -> lacking(other, border).size()))
                    .orElseGet(() -> new Sheet(new ArrayList<>(), new ArrayList<>()));
            if (sheet.paints.isEmpty()) {
                sheets.add(sheet);
            }
            sheet.paints.addAll(lacking(sheet, border));
            sheet.borders.add(border);
        }
        return sheets;
    }

    private static List<Integer> lacking(Sheet sheet, Border border) {
        List<Integer> sides = new ArrayList<>(List.of(border.left(), border.right()));
        sides.removeAll(sheet.paints);
        return sides;
    }

    private static int[] curve(Cell cell, Quadratic curve) {
        int bend = share(curve.x0(), curve.x1(), curve.x2()) << 16 | share(curve.y0(), curve.y1(), curve.y2());
        return new int[] {point(cell, curve.x0(), curve.y0()), bend, point(cell, curve.x2(), curve.y2())};
    }

    private static int share(double start, double control, double end) {
        return start == end ? 0 : (int) Math.round((control - start) / (end - start) * VectorImage.WHOLE_BEND);
    }

    private static int point(Cell cell, double x, double y) {
        int scale = VectorImage.CELL / cell.width();
        return (int) Math.round((x - cell.left()) * scale) << 16 | (int) Math.round((y - cell.top()) * scale);
    }

    private PaintStep.Tint mean(Cell cell, List<Border> borders, Size grid) {
        Map<Integer, Float> shares = new TreeMap<>(Map.of(cell.basePaint(), 1f));
        for (Border border : borders) {
            int[] curve = curve(cell, border.curve());
            float area = Coverage.area(curve[0], curve[1], curve[2], new Coverage.Box(0, 0, 1, 1));
            shares.merge(border.right(), area, Float::sum);
            shares.merge(border.left(), -area, Float::sum);
        }
        float du = 1f / (grid.width() * VectorImage.CELL);
        float dv = 1f / (grid.height() * VectorImage.CELL);
        PaintDecoder.Pixel whole = new PaintDecoder.Pixel(
                (cell.left() + cell.width() / 2f) * du,
                (cell.top() + cell.height() / 2f) * dv,
                cell.width() * du,
                cell.height() * dv);
        float[] sum = new float[4];
        shares.forEach((paint, share) -> {
            int word = word(paint);
            PaintDecoder.addColor(word, share, sum);
            if (VectorImage.isAddress(word)) {
                new PaintDecoder(words.soFar()).addPaint(word >>> 8, whole, share, sum);
            }
        });
        return new PaintStep.Tint(sum[0], sum[1], sum[2], sum[3]);
    }

    private int word(int paint) {
        List<PaintStep> steps = paints.get(paint);
        if (steps.size() == 1 && steps.get(0) instanceof PaintStep.Tint flat) {
            return flat.word();
        }
        return addresses.computeIfAbsent(paint, unused -> sources.add(steps)) << 8;
    }
}
