package io.github.pinchmap.internal.svg;

import com.github.weisj.jsvg.renderer.SVGRenderingHints;
import com.github.weisj.jsvg.renderer.output.Output;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.files.Limits;
import io.github.pinchmap.raster.Picture;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.util.function.Consumer;

/** Draws an SVG into a picture whose edge pixels hold true area coverage. */
public final class SvgRaster {
    /** Java2D samples only 8 heights in a pixel, so it draws on a finer canvas, of up to this many pixels. */
    private static final long MOST_CANVAS_PIXELS = 4096 * 4096;

    private static final int FINENESS = 2;

    private static final long MOST_LAYER_PIXELS = 2 * MOST_CANVAS_PIXELS;

    private SvgRaster() {}

    /** The page, stretched to a size. */
    public static Picture draw(SvgDrawing drawing, Size size, Consumer<String> warnings) throws IOException {
        int fineness = size.area() * FINENESS * FINENESS <= MOST_CANVAS_PIXELS ? FINENESS : 1;
        Limits.checkPicture(size.width(), size.height(), Integer.BYTES * fineness * fineness);
        BufferedImage canvas =
                new BufferedImage(size.width() * fineness, size.height() * fineness, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = canvas.createGraphics();
        try {
            askForExactness(graphics);
            if (!drawing.hasMasks()
                    || SvgLayers.largestArea(drawing, canvas.getWidth(), canvas.getHeight()) <= MOST_LAYER_PIXELS) {
                graphics.setRenderingHint(
                        SVGRenderingHints.KEY_MASK_CLIP_RENDERING,
                        SVGRenderingHints.VALUE_MASK_CLIP_RENDERING_ACCURACY);
            } else {
                warnings.accept(
                        "a clipped, masked or translucent group reaches far past the page, so translucent groups"
                                + " are drawn shape by shape; crop the group if overlaps show through");
            }
            graphics.setClip(0, 0, canvas.getWidth(), canvas.getHeight());
            drawing.draw(Output.createForGraphics(graphics), canvas.getWidth(), canvas.getHeight());
        } finally {
            graphics.dispose();
        }
        int[] argb = ((DataBufferInt) canvas.getRaster().getDataBuffer()).getData();
        if (isBlank(argb)) {
            warnings.accept("nothing visible lies on its page");
        }
        return Picture.painted(
                size.width(),
                size.height(),
                (x, y, rgba) -> mean(argb, (y * canvas.getWidth() + x) * fineness, canvas.getWidth(), fineness, rgba));
    }

    private static void askForExactness(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.setRenderingHint(SVGRenderingHints.KEY_SOFT_CLIPPING, SVGRenderingHints.VALUE_SOFT_CLIPPING_ON);
        graphics.setRenderingHint(SVGRenderingHints.KEY_CACHE_OFFSCREEN_IMAGE, SVGRenderingHints.VALUE_NO_CACHE);
    }

    private static boolean isBlank(int[] argb) {
        for (int pixel : argb) {
            if (pixel >>> 24 != 0) {
                return false;
            }
        }
        return true;
    }

    /** The straight RGBA of a square of canvas pixels, whose colours are weighted by alpha. */
    private static void mean(int[] argb, int corner, int stride, int side, float[] rgba) {
        int red = 0;
        int green = 0;
        int blue = 0;
        int alpha = 0;
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                int pixel = argb[corner + row * stride + column];
                int weight = pixel >>> 24;
                red += weight * ((pixel >> 16) & 0xFF);
                green += weight * ((pixel >> 8) & 0xFF);
                blue += weight * (pixel & 0xFF);
                alpha += weight;
            }
        }
        float scale = alpha == 0 ? 0 : 1f / (255 * alpha);
        rgba[0] = red * scale;
        rgba[1] = green * scale;
        rgba[2] = blue * scale;
        rgba[3] = alpha / (255f * side * side);
    }
}
