package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.raster.Picture;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs an element's filter: over its shapes where those are kept, or else over a picture upright in its user space. */
final class SvgFilters {
    /** What lies this share of the window's size outside it can still be blurred or shifted into view. */
    private static final double MARGIN = 0.25;

    /** A filter's picture is made coarser to keep within this. */
    private static final double MOST_PIXELS = 24 << 20;

    /** The canvas with its margins, turned by 45 degrees, is a little over twice as wide. */
    private static final double MOST_CANVAS_SIDES = 2.2;

    private SvgFilters() {}

    /** The filter that an element links to, or one made from its CSS filter functions. */
    static @Nullable SvgElement of(SvgContext element) {
        String value = element.own("filter");
        boolean isLink = value.isEmpty() || value.equals("none") || value.startsWith("url(");
        return isLink ? element.target(value, "filter") : FilterFunctions.asElement(value, element);
    }

    static List<Item> filtered(SvgContext element, SvgWalk.Content content, SvgElement target, SvgCanvas canvas) {
        SvgContext filter = element.definition(target);
        Rectangle2D box = SvgOutlines.bounds(element);
        Rectangle2D region = SvgPaints.region(filter, "filterUnits", box, -0.1, 1.2);
        Rectangle2D near = canvas.window().getBounds2D();
        double margin = MARGIN * Math.max(near.getWidth(), near.getHeight());
        near.add(near.getMinX() - margin, near.getMinY() - margin);
        near.add(near.getMaxX() + margin, near.getMaxY() + margin);
        region = region.createIntersection(SvgTransforms.mapped(near, SvgTransforms.inverse(element.transform)));
        if (region.isEmpty() || target.elements().isEmpty()) {
            return List.of();
        }
        Rectangle2D wanted = SvgTransforms.mapped(region, upright(element.transform, canvas.density()));
        double coarsening = coarsening(wanted, canvas.pixels(canvas.window()));
        AffineTransform toPixels = upright(element.transform, canvas.density() / coarsening);
        Rectangle pixels = SvgTransforms.mapped(region, toPixels).getBounds();
        if (pixels.isEmpty()) {
            return List.of();
        }
        toPixels.preConcatenate(AffineTransform.getTranslateInstance(-pixels.x, -pixels.y));
        AffineTransform fromCanvas = SvgTransforms.product(toPixels, SvgTransforms.inverse(element.transform));
        Supplier<FilterChain> chain = () -> {
            SvgPainter layer = new SvgPainter(canvas.layer(pixels.width, pixels.height, fromCanvas), false);
            Picture source =
                    layer.canvas.draw(layer.collect(() -> content.walk(layer, element.withTransform(toPixels))));
            return new FilterChain(inUnits(filter, toPixels, box), source);
        };
        if (canvas.budget().isForPixels) {
            return canvas.place(chain.get().after(target.elements().size()), fromCanvas);
        }
        SvgPainter painter = new SvgPainter(canvas.withWindow(near), false);
        List<Item> source = painter.collect(() -> content.walk(painter, element));
        FilterSpace space = new FilterSpace(element.transform, painter.canvas);
        return new FilterShapes(space, region, source, chain, fromCanvas)
                .run(inUnits(filter, new AffineTransform(), box));
    }

    /** The filter, with a transform that takes its steps' lengths through user space to another. */
    private static SvgContext inUnits(SvgContext filter, AffineTransform fromUser, Rectangle2D box) {
        SvgContext units = filter.withTransform(fromUser);
        return filter.own("primitiveUnits").equals("objectBoundingBox")
                ? units.inside(SvgTransforms.onto(box)).withViewport(1, 1)
                : units;
    }

    /** The mode of a filter that only blends with the background, which is how Inkscape saved a layer's; or "". */
    static String blendMode(@Nullable SvgElement filter) {
        List<SvgElement> steps = filter == null ? List.of() : filter.elements();
        boolean blends = steps.size() == 1
                && steps.get(0).name.equals("feBlend")
                && steps.get(0).get("in").matches("|SourceGraphic")
                && steps.get(0).get("in2").equals("BackgroundImage");
        return blends ? steps.get(0).attributes.getOrDefault("mode", "normal") : "";
    }

    /** A skewed element's picture could be vastly larger than the canvas. */
    private static double coarsening(Rectangle2D wanted, Rectangle canvas) {
        double side = MOST_CANVAS_SIDES * Math.max(canvas.width, canvas.height);
        double forSide = Math.max(wanted.getWidth(), wanted.getHeight()) / side;
        return Math.max(1, Math.max(forSide, Math.sqrt(wanted.getWidth() * wanted.getHeight() / MOST_PIXELS)));
    }

    /** From user space to pixels, which line up with the canvas's own unless the element is turned. */
    private static AffineTransform upright(AffineTransform toCanvas, double density) {
        return new AffineTransform(
                density * SvgTransforms.stretchX(toCanvas),
                0,
                0,
                density * SvgTransforms.stretchY(toCanvas),
                density * toCanvas.getTranslateX() * (toCanvas.getScaleX() < 0 ? -1 : 1),
                density * toCanvas.getTranslateY() * (toCanvas.getScaleY() < 0 ? -1 : 1));
    }
}
