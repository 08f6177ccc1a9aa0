package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Drawing.Group;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Paint.Flat;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Applies clip paths and masks. */
final class SvgMasks {
    private SvgMasks() {}

    /** An element's items under the clip of {@code owner}, which is that element or a clip path of it. */
    static List<Item> clipped(List<Item> items, SvgContext element, SvgContext owner, SvgCanvas canvas) {
        SvgElement target = owner.target(owner.own("clip-path"), "clipPath");
        if (target == null || items.isEmpty()) {
            return items;
        }
        SvgContext written = element.definition(target);
        SvgContext clip = inUnits(written.inside(SvgTransforms.of(written)), "clipPathUnits", element);
        SvgPainter painter = new SvgPainter(canvas, true);
        List<Item> shapes = painter.collect(() -> painter.children(clip));
        return clipped(SvgItems.clipped(items, shapes, canvas.window()), element, clip, canvas);
    }

    private static SvgContext inUnits(SvgContext content, String units, SvgContext element) {
        return content.own(units).equals("objectBoundingBox")
                ? content.inside(SvgTransforms.onto(SvgOutlines.bounds(element)))
                : content;
    }

    static List<Item> masked(List<Item> items, SvgContext element, SvgPainter painter) {
        SvgElement target = element.target(element.own("mask"), "mask");
        if (target == null || items.isEmpty()) {
            return items;
        }
        SvgContext mask = element.definition(target);
        Rectangle2D region = SvgPaints.region(mask, "maskUnits", SvgOutlines.bounds(element), -0.1, 1.2);
        if (region.isEmpty()) {
            return List.of();
        }
        List<Item> shapes = painter.within(
                painter.collect(() -> painter.children(inUnits(mask, "maskContentUnits", element))),
                SvgItems.rectangle(region, element.transform));
        boolean byAlpha = mask.own("mask-type").equals("alpha");
        SvgCanvas canvas = painter.canvas;
        if (isClip(shapes, byAlpha)) {
            return SvgItems.clipped(items, shapes, canvas.window());
        }
        boolean isLinear = mask.get("color-interpolation").equalsIgnoreCase("linearRGB");
        return SvgItems.mixed(shapes, items, byAlpha ? Mixers.byAlpha(false) : Mixers.byLuminance(isLinear));
    }

    /** Whether a mask lets all through wherever it is drawn. Editors write many clips so. */
    private static boolean isClip(List<Item> shapes, boolean byAlpha) {
        return shapes.stream()
                .allMatch(item -> item instanceof Group group
                        ? group.opacity() == 1 && isClip(group.items(), byAlpha)
                        : item instanceof Fill fill
                                && fill.paint() instanceof Flat color
                                && color.alpha() == 1
                                && (byAlpha || color.red() + color.green() + color.blue() == 3));
    }
}
