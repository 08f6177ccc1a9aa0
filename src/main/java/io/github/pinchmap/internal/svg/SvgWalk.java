package io.github.pinchmap.internal.svg;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Supplier;

/** Goes through groups, viewports and {@code use} in the order of drawing, and meets each shape where it stands. */
abstract class SvgWalk {
    /** Meets a shape or a run of text, whose paint is measured in a box. */
    abstract void shape(SvgContext context, SvgPath path, Supplier<Rectangle2D> box);

    abstract void image(SvgContext image);

    /** Meets any element, in its own user space, and calls {@code content} to go on into it. */
    abstract void element(SvgContext context, Content content);

    /** Meets what is cut to a rectangle of a context's user space. */
    abstract void clipped(SvgContext context, Rectangle2D viewport, Runnable content);

    /** What an element holds. */
    @FunctionalInterface
    interface Content {
        void walk(SvgWalk walk, SvgContext context);
    }

    final void children(SvgContext parent) {
        parent.element.elements().forEach(child -> visit(parent.child(child)));
    }

    final void visit(SvgContext outside) {
        outside.drawing.countElement();
        boolean isUsed = outside.parent != null && outside.parent.element.name.equals("use");
        boolean isDrawn =
                switch (outside.element.name) {
                    case "g", "a", "svg", "use", "image", "text" -> true;
                    case "path", "rect", "circle", "ellipse", "line", "polyline", "polygon" -> true;
                    case "symbol" -> isUsed;
                    default -> false;
                };
        if (!isDrawn || outside.own("display").equals("none")) {
            return;
        }
        SvgContext context = outside.inside(SvgTransforms.of(outside));
        if (context.element.name.equals("use")) {
            context = context.inside(AffineTransform.getTranslateInstance(context.x("x", 0), context.y("y", 0)));
        }
        if (SvgTransforms.isInvertible(context.transform)) {
            element(context, SvgWalk::content);
        }
    }

    final void content(SvgContext context) {
        switch (context.element.name) {
            case "g", "a" -> children(context);
            case "svg", "symbol" -> viewport(context);
            case "use" -> {
                SvgElement used = context.drawing.linked(context.own("href"));
                if (used != null) {
                    visit(context.child(used));
                }
            }
            case "image" -> {
                if (context.isVisible()) {
                    image(context);
                }
            }
            case "text" -> {
                List<SvgText.Span> spans = SvgText.layOut(context);
                text(
                        context,
                        spans,
                        SvgItems.bounds(spans.stream()
                                .flatMap(span -> span.cells().contours().stream())
                                .toList()));
            }
            default -> {
                SvgPath path = SvgGeometry.of(context);
                shape(context, path, () -> SvgItems.bounds(path.contours()));
            }
        }
    }

    /** Meets a text that is laid out, with the box round its letters' cells. */
    void text(SvgContext text, List<SvgText.Span> spans, Rectangle2D box) {
        for (int start = 0, end = 1; end <= spans.size(); end++) {
            SvgContext part = partOf(text, spans.get(start));
            if (end < spans.size() && partOf(text, spans.get(end)).element.equals(part.element)) {
                continue;
            }
            List<SvgText.Span> run = spans.subList(start, end);
            if (part.element.equals(text.element)) {
                run.forEach(span -> shape(span.paintedAs().withTransform(text.transform), span.path(), () -> box));
            } else {
                element(part.withTransform(text.transform), (walk, context) -> walk.text(context, run, box));
            }
            start = end;
        }
    }

    /** The child of a text or a span that holds some letters, or itself. */
    private static SvgContext partOf(SvgContext whole, SvgText.Span span) {
        SvgContext part = span.context();
        while (!part.element.equals(whole.element)
                && part.parent != null
                && !part.parent.element.equals(whole.element)) {
            part = part.parent;
        }
        return part;
    }

    private void viewport(SvgContext context) {
        double width = context.x("width", context.viewWidth);
        double height = context.y("height", context.viewHeight);
        if (context.parent != null && context.parent.element.name.equals("use")) {
            width = context.parent.x("width", width);
            height = context.parent.y("height", height);
        }
        Rectangle2D viewport = new Rectangle2D.Double(context.x("x", 0), context.y("y", 0), width, height);
        if (!viewport.isEmpty()) {
            show(context, viewport);
        }
    }

    /** Walks an element's children in a viewport. */
    final void show(SvgContext context, Rectangle2D viewport) {
        SvgContext view = SvgTransforms.view(context, viewport);
        if (context.element.parent == null || context.own("overflow").matches("visible|auto")) {
            children(view);
        } else {
            clipped(context, viewport, () -> children(view));
        }
    }
}
