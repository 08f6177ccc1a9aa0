package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.raster.Picture;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills an outline with a pattern: from its shapes unless they would be too many, or else from a picture of a tile. */
final class SvgPatterns {
    private static final Rectangle2D UNIT = new Rectangle2D.Double(-1e-6, -1e-6, 1 + 2e-6, 1 + 2e-6);
    private static final int LONGEST_TILE = 2048;

    /** In all of a drawing's tiles. Each takes 30 bytes or more. */
    private static final int MOST_TILED_CURVES = 40_000;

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
        List<Item> tiles =
                canvas.budget().isForPixels || UNIT.contains(seen) ? null : tiles(pattern, tile, box, seen, painter);
        if (tiles != null) {
            items = painter.within(tiles, outline);
        } else if (UNIT.contains(seen)) {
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

    /** The shapes of every tile in a range of columns and rows, or null if they are too many. */
    private static @Nullable List<Item> tiles(
            SvgContext pattern, Rectangle2D tile, Rectangle2D box, Rectangle2D range, SvgPainter painter) {
        SvgCanvas.Budget budget = painter.canvas.budget();
        double count = (Math.ceil(range.getMaxX()) - Math.floor(range.getX()))
                * (Math.ceil(range.getMaxY()) - Math.floor(range.getY()));
        int room = Math.min(MOST_TILED_CURVES - budget.tiledCurves, budget.curvesLeft() / 2);
        if (range.isEmpty() || !(4 * count <= room)) {
            return null;
        }
        Outline rim = SvgItems.rectangle(tile, pattern.transform);
        SvgPainter inTile = new SvgPainter(painter.canvas.withWindow(SvgItems.reach(rim)), false);
        List<Item> first = SvgItems.isolated(inTile.collect(() -> drawTile(pattern, tile, box, inTile)));
        double curves = count * (SvgItems.curves(first) + 4);
        if (curves > room) {
            return null;
        }
        budget.tiledCurves += (int) curves;
        budget.spendCurves((int) curves);
        first = SvgItems.clipped(first, List.of(new Fill(rim, SvgItems.BLACK)), SvgItems.reach(first));
        List<Item> tiles = new ArrayList<>();
        Rectangle cells = range.getBounds();
        for (int at = 0; at < cells.width * cells.height; at++) {
            Point2D shift = new Point2D.Double(
                    (cells.getX() + at % cells.width) * tile.getWidth(),
                    (cells.getY() + Math.floorDiv(at, cells.width)) * tile.getHeight());
            pattern.transform.deltaTransform(shift, shift);
            tiles.addAll(SvgItems.shifted(first, shift.getX(), shift.getY()));
        }
        return tiles;
    }
}
