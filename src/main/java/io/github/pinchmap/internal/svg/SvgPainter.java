package io.github.pinchmap.internal.svg;

import io.github.pinchmap.format.Content;
import io.github.pinchmap.internal.drawing.Contour;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Paint.Flat;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Turns elements into the items of a drawing. */
final class SvgPainter extends SvgWalk {
    /** Browsers keep coordinates in floats. */
    private static final double FARTHEST = Float.MAX_VALUE;

    final SvgCanvas canvas;

    /** In a clip only the filled shapes count, whatever their paint. */
    private final boolean inClip;

    private List<Item> items = new ArrayList<>();

    SvgPainter(SvgCanvas canvas, boolean inClip) {
        this.canvas = canvas;
        this.inClip = inClip;
    }

    /** The items that some drawing on this painter makes. */
    List<Item> collect(Runnable drawing) {
        List<Item> outer = items;
        items = new ArrayList<>();
        drawing.run();
        List<Item> made = items;
        items = outer;
        return made;
    }

    @Override
    void element(SvgContext context, Content content) {
        if (inClip) {
            List<Item> shapes = collect(() -> content.walk(this, context));
            items.addAll(SvgMasks.clipped(shapes, context, context, canvas));
            return;
        }
        SvgElement filter = SvgFilters.of(context);
        float opacity = context.opacity(context.own("opacity"));
        String mode = context.own("mix-blend-mode");
        if (!SvgFilters.blendMode(filter).isEmpty()) {
            mode = SvgFilters.blendMode(filter);
            filter = null;
        }
        List<Item> drawn = filter == null
                ? collect(() -> content.walk(this, context))
                : SvgFilters.filtered(context, content, filter, canvas);
        if (context.own("isolation").equals("isolate")
                || context.own("mask").startsWith("url(")
                || context.own("clip-path").startsWith("url(")) {
            drawn = SvgItems.isolated(drawn);
        }
        drawn = SvgItems.faded(
                SvgMasks.masked(SvgMasks.clipped(drawn, context, context, canvas), context, this), opacity);
        if (Blending.isNormal(mode) || drawn.isEmpty()) {
            items.addAll(drawn);
        } else {
            items.add(new Drawing.Mixed(drawn, Mixers.blending(mode, false, context)));
        }
    }

    /** Covers the page with the root's CSS background colour, as browsers do. */
    void background(SvgContext root) {
        String stated = root.own(root.own("background-color").isEmpty() ? "background" : "background-color");
        Optional<Flat> color = SvgColors.drawable(stated).flatMap(SvgColors::parse);
        if (color.isPresent() && color.get().alpha() > 0) {
            items.add(new Fill(SvgItems.rectangle(canvas.window(), new AffineTransform()), color.get()));
        } else if (color.isEmpty() && !stated.matches("|none|initial")) {
            root.refuse(stated);
        }
    }

    @Override
    void clipped(SvgContext context, Rectangle2D viewport, Runnable content) {
        items.addAll(within(collect(content), SvgItems.rectangle(viewport, context.transform)));
    }

    List<Item> within(List<Item> content, Outline outline) {
        List<Item> clipped = SvgItems.clipped(content, List.of(new Fill(outline, SvgItems.BLACK)), canvas.window());
        canvas.budget()
                .spendCurves(clipped.equals(content) ? 0 : outline.curves().size());
        return clipped;
    }

    @Override
    void image(SvgContext image) {
        if (!inClip) {
            items.addAll(image.drawing.images().draw(image, canvas));
        }
    }

    @Override
    void shape(SvgContext context, SvgPath path, Supplier<Rectangle2D> box) {
        if (!context.isVisible() || path.contours().isEmpty()) {
            return;
        }
        if (inClip) {
            Outline outline = filled(context, path, "clip-rule");
            if (admit(outline, context)) {
                items.add(new Fill(outline, SvgItems.BLACK));
            }
            return;
        }
        Set<String> order =
                new LinkedHashSet<>(Arrays.asList(context.get("paint-order").split(" ", -1)));
        order.addAll(List.of("fill", "stroke", "markers"));
        for (String part : order) {
            if (part.equals("markers")) {
                SvgMarkers.draw(context, path, this);
            } else if (part.equals("fill") && SvgPaints.isPainted(context, part)) {
                paint(filled(context, path, "fill-rule"), 1, context, part, box);
            } else if (part.equals("stroke") && SvgPaints.isPainted(context, part)) {
                SvgStrokes.Stroke stroke = SvgStrokes.of(context, path, canvas);
                paint(stroke.outline(), stroke.opacity(), context, part, box);
            }
        }
    }

    private static Outline filled(SvgContext context, SvgPath path, String rule) {
        // A lone line has no inside.
        List<Contour> contours = path.contours().stream()
                .filter(it -> it.curves().size() > 1 || it.curves().get(0).length > 4)
                .toList();
        return SvgItems.mapped(Contour.filled(contours, context.get(rule).equals("evenodd")), context.transform);
    }

    private void paint(Outline outline, float opacity, SvgContext context, String part, Supplier<Rectangle2D> box) {
        if (admit(outline, context)) {
            items.addAll(SvgItems.faded(
                    SvgPaints.painted(outline, context, part, box, this),
                    opacity * context.opacity(context.get(part + "-opacity"))));
        }
    }

    private boolean admit(Outline outline, SvgContext context) {
        canvas.budget().spendCurves(outline.curves().size());
        for (double[] curve : outline.curves()) {
            for (double coordinate : curve) {
                if (!(Math.abs(coordinate) <= FARTHEST)) {
                    context.warn("a <" + context.element.name + "> has coordinates too large to draw, and is left out");
                    return false;
                }
            }
        }
        return !outline.curves().isEmpty();
    }
}
