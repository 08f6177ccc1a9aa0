package io.github.pinchmap.testing;

import io.github.pinchmap.raster.Picture;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;

/** Test pictures drawn with Java2D. */
public final class Drawings {
    private Drawings() {}

    /** An anti-aliased drawing on a transparent ground, in coordinates from 0 to 1 along both sides. */
    public static Picture draw(int width, int height, Consumer<Graphics2D> drawing) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(width, height);
        drawing.accept(graphics);
        graphics.dispose();
        return Picture.painted(width, height, (x, y, rgba) -> {
            int argb = image.getRGB(x, y);
            for (int channel = 0; channel < 4; channel++) {
                rgba[channel] = ((argb >>> (channel == 3 ? 24 : 16 - 8 * channel)) & 0xFF) / 255f;
            }
        });
    }
}
