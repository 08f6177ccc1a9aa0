package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.drawing.Rasterizer;
import io.github.pinchmap.raster.Picture;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A filtered element's user space, in which its items are cut, moved and blurred.
 *
 * @param toCanvas from that space to the one that the items are in
 */
record FilterSpace(AffineTransform toCanvas, SvgCanvas canvas) {

    /** A blur is drawn with so many pixels to its deviation. The baker then keeps only as many as show. */
    private static final double DEVIATION_PIXELS = 2;

    /** In square pixels: the spread that drawing into pixels, and reading between them, adds of itself. */
    private static final double OWN_VARIANCE = 1 / 12.0 + 1 / 6.0;

    /** In deviations. Beyond it a blur is fainter than half a level. */
    private static final double REACH = 3;

    private static final double FEWEST_PIXELS = 8;
    private static final double MOST_PIXELS = 768;

    /** In pixels. A blur that is finer than this even in the largest picture is nearer to its sharp shape. */
    private static final double LEAST_DEVIATION = 0.25;

    Outline outline(Rectangle2D box) {
        return SvgItems.rectangle(box, toCanvas);
    }

    List<Item> cut(List<Item> items, Rectangle2D box) {
        return box.isEmpty()
                ? List.of()
                : SvgItems.clipped(items, List.of(new Fill(outline(box), SvgItems.BLACK)), canvas.window());
    }

    List<Item> shifted(List<Item> items, double across, double down) {
        Point2D shift = toCanvas.deltaTransform(new Point2D.Double(across, down), null);
        return SvgItems.shifted(items, shift.getX(), shift.getY());
    }

    /** The blur of some items, as a soft picture within a region. */
    List<Item> blurred(List<Item> items, double across, double down, boolean isLinear, Rectangle2D region) {
        AffineTransform fromCanvas = SvgTransforms.inverse(toCanvas);
        Rectangle2D inked = SvgTransforms.mapped(SvgItems.reach(items), fromCanvas);
        Rectangle2D seen = SvgItems.grown(inked, REACH * across, REACH * down).createIntersection(region);
        if (items.isEmpty() || seen.isEmpty()) {
            return List.of();
        }
        double scaleX = scale(across, seen.getWidth());
        double scaleY = scale(down, seen.getHeight());
        if (Math.max(across * scaleX, down * scaleY) < LEAST_DEVIATION) {
            return items;
        }
        AffineTransform toPixels = AffineTransform.getScaleInstance(scaleX, scaleY);
        toPixels.translate(1 / scaleX - seen.getX(), 1 / scaleY - seen.getY());
        toPixels.concatenate(fromCanvas);
        int width = (int) Math.ceil(seen.getWidth() * scaleX) + 2;
        int height = (int) Math.ceil(seen.getHeight() * scaleY) + 2;
        canvas.budget().spendPixels((long) width * height);
        canvas.budget().spendCurves(4);
        if (canvas.budget().isRehearsal()) {
            return List.of(new Fill(outline(seen), SvgItems.BLACK));
        }
        Picture picture = Rasterizer.draw(items, SvgTransforms.affine(toPixels), width, height);
        picture = isLinear ? FilterChain.recoded(picture, true) : picture;
        picture = FilterKernels.blurred(picture, lessOwn(across * scaleX), lessOwn(down * scaleY));
        picture = isLinear ? FilterChain.recoded(picture, false) : picture;
        Paint paint =
                new Paint.Pixels(SvgCanvas.toUnit(picture, toPixels), picture, false, true, SvgItems.isThemed(items));
        return List.of(new Fill(outline(seen), paint));
    }

    private static double scale(double deviation, double extent) {
        return Math.max(FEWEST_PIXELS / extent, Math.min(MOST_PIXELS / extent, DEVIATION_PIXELS / deviation));
    }

    private static double lessOwn(double deviation) {
        return Math.sqrt(Math.max(0, deviation * deviation - OWN_VARIANCE));
    }
}
