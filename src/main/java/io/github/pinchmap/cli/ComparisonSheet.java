package io.github.pinchmap.cli;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** Three by three labelled panels, each over a chequered ground that shows its transparency. */
final class ComparisonSheet {
    private static final int GAP = 8;
    private static final int LABEL_HEIGHT = 24;
    private static final int SQUARE = 10;
    private static final Color PAPER = new Color(0x24272C);

    private final int columnWidth;
    private final int rowHeight;
    private final BufferedImage image;
    private boolean hasFonts = true;

    ComparisonSheet(Size panel, int panelRoom) {
        columnWidth = panelRoom + GAP;
        rowHeight = LABEL_HEIGHT + panel.height() + GAP;
        image = new BufferedImage(GAP + 3 * columnWidth, 3 * rowHeight, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(PAPER);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.dispose();
    }

    void put(int column, int row, Picture panel, String label) {
        int left = GAP + column * columnWidth;
        int top = row * rowHeight + LABEL_HEIGHT;
        for (int y = 0; y < panel.height(); y++) {
            for (int x = 0; x < panel.width(); x++) {
                float ground = (x / SQUARE + y / SQUARE) % 2 == 0 ? 0.8f : 0.7f;
                int rgb = 0;
                for (int channel = 0; channel < 3; channel++) {
                    rgb = rgb << 8
                            | Math.round(255 * Scalars.mix(ground, panel.get(x, y, channel), panel.get(x, y, 3)));
                }
                image.setRGB(left + x, top + y, rgb);
            }
        }
        if (hasFonts) {
            write(label, left, top - 7);
        }
    }

    Picture picture() {
        return Picture.painted(
                image.getWidth(), image.getHeight(), (x, y, rgba) -> Conversions.unpackArgb(image.getRGB(x, y), rgba));
    }

    private void write(String label, int x, int baseline) {
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
            graphics.setColor(Color.WHITE);
            graphics.drawString(label, x, baseline);
        } catch (RuntimeException | InternalError | LinkageError noFonts) {
            // A bare build server has no fonts, and the panels serve without labels.
            hasFonts = false;
        } finally {
            graphics.dispose();
        }
    }
}
