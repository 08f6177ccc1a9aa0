package io.github.pinchmap.internal.svg;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.files.Limits;
import io.github.pinchmap.raster.Picture;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.stream.IntStream;

/** Draws an SVG into a picture whose edge pixels hold true area coverage. */
public final class SvgRaster {
    static final String BLANK = "nothing visible lies on its page";

    private static final int MOST_CURVES = 4_000_000;

    /** A layer's pixel takes 8 bytes, and layers may fill half the heap. */
    private static final int HEAP_PER_LAYER_PIXEL = 16;

    private SvgRaster() {}

    /** The page, stretched to a size. */
    public static Picture draw(SvgDrawing drawing, Size size) throws IOException {
        Limits.checkPicture(size.width(), size.height(), 0);
        SvgCanvas canvas = SvgCanvas.ofPixels(
                size.width(),
                size.height(),
                AffineTransform.getScaleInstance(size.width() / drawing.width(), size.height() / drawing.height()),
                new SvgCanvas.Budget(true, MOST_CURVES, Runtime.getRuntime().maxMemory() / HEAP_PER_LAYER_PIXEL));
        Picture picture = canvas.draw(drawing.paint(canvas));
        if (IntStream.range(0, size.width() * size.height())
                .allMatch(at -> picture.get(at % size.width(), at / size.width(), 3) == 0)) {
            drawing.warn(BLANK);
        }
        return picture;
    }
}
