package io.github.pinchmap.internal.svg;

import io.github.pinchmap.format.BadFileException;
import java.awt.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * The outline of every shape, path and letter of an SVG that is not hidden, on a page of this size in CSS pixels.
 *
 * @param hasImages whether it also shows pictures, which have no outline
 */
public record SvgOutlines(double width, double height, List<Shape> shapes, boolean hasImages) {
    /** Reads a file. Paint, stroke widths, clips, masks and filters have no effect. */
    public static SvgOutlines read(Path file, RasterDecoder rasters, Consumer<String> warnings)
            throws BadFileException {
        SvgDrawing drawing = SvgDrawing.readOutlines(file, rasters, warnings);
        SvgPathsOutput.Found found = new SvgPathsOutput.Found();
        drawing.draw(new SvgPathsOutput(found), drawing.width(), drawing.height());
        return new SvgOutlines(drawing.width(), drawing.height(), found.outlines, found.hasImages);
    }
}
