package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.raster.Picture;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Fills an outline with a pattern: from its shapes where one tile covers it, or else from a picture of a tile. */
final class SvgPatterns {
    private static final int LONGEST_TILE = 2048;

    private SvgPatterns() {}

    static List<Item> painted(Outline outline, SvgContext written, Rectangle2D box, SvgPainter painter) {
        Rectangle2D tile = SvgPaints.region(written, "patternUnits", box, 0, 0);
        SvgContext pattern = written.inside(SvgTransforms.parse(written.own("patternTransform"), written));
        AffineTransform fromUnit = SvgTransforms.product(pattern.transform, SvgTransforms.onto(tile));
        if (tile.isEmpty() || !SvgTransforms.isInvertible(fromUnit) || !pattern.drawing.enter(pattern.element)) {
            return List.of();
        }
        SvgCanvas canvas = painter.canvas;
        Rectangle2D seen = SvgItems.reach(outline);
        seen = SvgTransforms.mapped(seen.createIntersection(canvas.window()), SvgTransforms.inverse(fromUnit));
        List<Item> items;
        if (new Rectangle2D.Double(-1e-6, -1e-6, 1 + 2e-6, 1 + 2e-6).contains(seen)) {
            // One tile covers the shape, as when an editor fills it with a picture.
            items = painter.within(painter.collect(() -> drawTile(pattern, tile, box, painter)), outline);
        } else {
            int width = tileSide(SvgTransforms.stretchX(fromUnit), canvas);
            int height = tileSide(SvgTransforms.stretchY(fromUnit), canvas);
            AffineTransform toPixels = AffineTransform.getScaleInstance(width, height);
            toPixels.concatenate(SvgTransforms.inverse(fromUnit));
            boolean scalesWithBox = pattern.own("patternContentUnits").equals("objectBoundingBox");
            List<Object> key = List.of(
                    pattern.element, width, height, tile.getWidth(), tile.getHeight(), scalesWithBox ? box : "");
            Picture picture = canvas.budget().pictures.get(key);
            if (picture == null) {
                SvgPainter layer = new SvgPainter(canvas.layer(width, height, toPixels), false);
                SvgContext inLayer = pattern.withTransform(SvgTransforms.product(toPixels, pattern.transform));
                picture = layer.canvas.draw(layer.collect(() -> drawTile(inLayer, tile, box, layer)));
                canvas.budget().pictures.put(key, picture);
            }
            items = List.of(new Fill(outline, canvas.paint(picture, toPixels, true, pattern.element.title())));
        }
        pattern.drawing.leave(pattern.element);
        return items;
    }

    /** Tiles seldom line up with a picture's pixels, so there they are drawn twice as fine. */
    private static int tileSide(double units, SvgCanvas canvas) {
        double pixels = units * canvas.density() * (canvas.budget().isForPixels ? 2 : 1);
        return (int) Math.max(
                1,
                Math.min(canvas.budget().isForPixels ? LONGEST_TILE : SvgShapes.PAGE_PIXELS, Math.ceil(pixels - 1e-6)));
    }

    private static void drawTile(SvgContext pattern, Rectangle2D tile, Rectangle2D box, SvgPainter painter) {
        if (SvgTransforms.viewBox(pattern.element) != null) {
            painter.children(SvgTransforms.view(pattern, tile));
            return;
        }
        AffineTransform placing = AffineTransform.getTranslateInstance(tile.getX(), tile.getY());
        if (pattern.own("patternContentUnits").equals("objectBoundingBox")) {
            placing.scale(box.getWidth(), box.getHeight());
        }
        painter.children(pattern.inside(placing));
    }
}
