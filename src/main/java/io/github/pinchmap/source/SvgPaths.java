package io.github.pinchmap.source;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.svg.SvgOutlines;
import io.github.pinchmap.raster.Curves;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads the paths of an SVG file as curves. */
public final class SvgPaths {
    private static final int MOST_CURVES = 2_000_000;

    private SvgPaths() {}

    /**
     * The outline of every shape, path and letter that is not hidden, with its transforms, on a canvas the size of the
     * page. Paint, stroke widths, clips, masks and filters have no effect.
     *
     * @throws BadFileException if the file is no SVG or has no paths
     */
    public static Curves read(Path file, Consumer<String> warnings) throws BadFileException {
        SvgOutlines drawing = SvgOutlines.read(file, warnings);
        Curves.Builder builder = Curves.builder(drawing.width(), drawing.height());
        Rectangle2D page = new Rectangle2D.Double(0, 0, drawing.width(), drawing.height());
        if (drawing.shapes().stream().anyMatch(outline -> isPage(outline, page))) {
            warnings.accept("a rectangle as large as the page becomes a curve round the border;"
                    + " delete it if it is only a background");
        }
        for (Shape outline : drawing.shapes()) {
            try {
                ShapePaths.add(outline.getPathIterator(null), builder);
            } catch (IllegalArgumentException failure) {
                throw new BadFileException(file, failure.getMessage() + "; mend its path or transform", failure);
            }
            if (builder.count() > MOST_CURVES) {
                throw new BadFileException(file, "it has more than " + MOST_CURVES + " curves; simplify the paths");
            }
        }
        if (builder.count() == 0) {
            throw new BadFileException(
                    file, "the SVG has no paths; draw lines or shapes, or bake it as a picture with another method");
        }
        if (drawing.hasImages()) {
            warnings.accept("<image> has no paths, and is left out");
        }
        return builder.build();
    }

    private static boolean isPage(Shape outline, Rectangle2D page) {
        double slack = 1e-4 * Math.min(page.getWidth(), page.getHeight());
        Rectangle2D bounds = outline.getBounds2D();
        return bounds.getWidth() + bounds.getHeight() < page.getWidth() + page.getHeight() + 4 * slack
                && bounds.contains(slack, slack, page.getWidth() - 2 * slack, page.getHeight() - 2 * slack)
                && outline.contains(slack, slack, page.getWidth() - 2 * slack, page.getHeight() - 2 * slack);
    }
}
