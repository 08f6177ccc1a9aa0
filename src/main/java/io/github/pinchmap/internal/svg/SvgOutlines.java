package io.github.pinchmap.internal.svg;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.internal.drawing.Contour;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The outline of every shape, path and letter of an SVG that is not hidden, on a page of this size in CSS pixels.
 *
 * @param hasImages whether it also shows pictures, which have no outline
 */
public record SvgOutlines(double width, double height, List<Shape> shapes, boolean hasImages) {
    /** Reads a file. Paint, stroke widths, clips, masks and filters have no effect. */
    public static SvgOutlines read(Path file, Consumer<String> warnings) throws BadFileException {
        SvgDrawing drawing = SvgDrawing.read(file, warnings);
        return drawing.guarded(() -> {
            Collector collector = new Collector(false);
            collector.visit(drawing.root());
            List<Shape> shapes =
                    collector.paths.stream().map(SvgOutlines::toAwt).toList();
            return new SvgOutlines(drawing.width(), drawing.height(), shapes, collector.hasImages);
        });
    }

    /** An element's bounding box, in its own user space. A part of a text has that of the whole. */
    static Rectangle2D bounds(SvgContext context) {
        SvgContext parent = context.parent;
        if (parent != null
                && context.element.name.matches("tspan|textPath|a")
                && parent.element.name.matches("text|tspan|textPath")) {
            return bounds(parent);
        }
        Collector collector = new Collector(true);
        collector.content(context.withTransform(new AffineTransform()));
        return SvgItems.bounds(collector.paths.stream().flatMap(List::stream).toList());
    }

    private static Shape toAwt(List<Contour> contours) {
        Path2D path = new Path2D.Double();
        for (Contour contour : contours) {
            path.moveTo(contour.curves().get(0)[0], contour.curves().get(0)[1]);
            for (double[] to : contour.curves()) {
                switch (to.length) {
                    case 4 -> path.lineTo(to[2], to[3]);
                    case 6 -> path.quadTo(to[2], to[3], to[4], to[5]);
                    default -> path.curveTo(to[2], to[3], to[4], to[5], to[6], to[7]);
                }
            }
            if (contour.closed()) {
                path.closePath();
            }
        }
        return path;
    }

    private static final class Collector extends SvgWalk {
        final List<List<Contour>> paths = new ArrayList<>();
        boolean hasImages;

        /** A bounding box takes in pictures and hidden shapes too. */
        private final boolean measures;

        Collector(boolean measures) {
            this.measures = measures;
        }

        @Override
        void shape(SvgContext context, SvgPath path, Supplier<Rectangle2D> box) {
            if ((measures || context.isVisible()) && !path.contours().isEmpty()) {
                path.contours()
                        .forEach(it -> context.drawing.countWork(it.curves().size()));
                paths.add(SvgItems.mapped(path.contours(), context.transform));
            }
        }

        @Override
        void text(SvgContext text, List<SvgText.Span> spans, Rectangle2D box) {
            if (!measures) {
                super.text(text, spans, box);
            } else if (!box.isEmpty()) {
                shape(text, SvgPath.rectangle(box), () -> box);
            }
        }

        @Override
        void image(SvgContext image) {
            hasImages = true;
            if (measures) {
                Rectangle2D viewport = image.drawing.images().viewport(image);
                shape(image, SvgPath.rectangle(viewport), () -> viewport);
            }
        }

        @Override
        void element(SvgContext context, Content content) {
            content.walk(this, context);
        }

        @Override
        void clipped(SvgContext context, Rectangle2D viewport, Runnable content) {
            content.run();
        }
    }
}
