package io.github.pinchmap.internal.svg;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads an SVG as filled outlines. */
public final class SvgShapes {
    /** The pixels along the page's longer side, in pictures of what is no shape. */
    static final int PAGE_PIXELS = 512;

    private static final long MOST_PIXELS = 32 << 20;

    private SvgShapes() {}

    /**
     * The drawing, on a page in CSS pixels. Strokes are outlined within 1/65,536 of the page's shorter side.
     *
     * @param warnings hears of what is left out or replaced, whichever method bakes the file
     * @throws BadFileException if the file is no SVG, or has more than {@link Drawing#MAX_CURVES}
     */
    public static Drawing read(Path file, Consumer<String> warnings) throws BadFileException {
        SvgDrawing svg = SvgDrawing.read(file, true, warnings);
        SvgCanvas canvas = new SvgCanvas(
                SvgTransforms.sized(svg.width(), svg.height()),
                PAGE_PIXELS / Math.max(svg.width(), svg.height()),
                Math.min(svg.width(), svg.height()) / 65_536,
                new AffineTransform(),
                new SvgCanvas.Budget(false, Drawing.MAX_CURVES, MOST_PIXELS));
        List<Item> items = svg.paint(canvas);
        if (!SvgItems.reach(items).intersects(canvas.window())) {
            svg.warn(SvgRaster.BLANK);
        }
        return new Drawing(svg.width(), svg.height(), items, List.copyOf(canvas.budget().approximations));
    }
}
