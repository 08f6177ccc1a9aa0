package io.github.pinchmap.testing;

import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.function.BiPredicate;

/** Simple pictures for the bakers' tests, and the worst pixel between two. */
public final class Shapes {
    public static final Color INK = new Color(20, 40, 110);
    public static final Color PAPER = new Color(250, 225, 150);
    public static final Shape ALL = new Rectangle2D.Double(0, 0, 1, 1);

    private Shapes() {}

    public static Shape disc(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    public static Shape polygon(double... xy) {
        Path2D path = new Path2D.Double();
        path.moveTo(xy[0], xy[1]);
        for (int at = 2; at < xy.length; at += 2) {
            path.lineTo(xy[at], xy[at + 1]);
        }
        path.closePath();
        return path;
    }

    /** Shapes in one colour on a ground of another. */
    public static Picture on(Color ground, Color ink, int side, Shape... shapes) {
        return Drawings.draw(side, side, graphics -> {
            graphics.setColor(ground);
            graphics.fill(ALL);
            graphics.setColor(ink);
            for (Shape shape : shapes) {
                graphics.fill(shape);
            }
        });
    }

    public static Picture inked(int side, Shape... shapes) {
        return on(PAPER, INK, side, shapes);
    }

    /** Normals with one slanting crease, which fades out before the left and right borders. */
    public static Picture openCrease(int side, double spread) {
        return Picture.painted(side, side, (x, y, rgba) -> {
            float depth = 0.3f * Scalars.clamp(1 - Math.abs(x - side / 2f) / (0.4f * side), 0, 1);
            float across = y + 0.5f - 0.45f * side - 0.1f * x;
            rgba[0] = 0.5f;
            rgba[1] = 0.5f + depth * Scalars.clamp(2 * across, -1, 1) * (float) Math.exp(-across * across / spread);
            rgba[2] = 0.95f;
            rgba[3] = 1;
        });
    }

    /** The greatest difference in a premultiplied channel. */
    public static float worst(Picture first, Picture second) {
        return worst(first, second, (u, v) -> true);
    }

    /** The same over the pixels whose UV passes a test. */
    public static float worst(Picture first, Picture second, BiPredicate<Double, Double> counts) {
        float[] pair = new float[8];
        float worst = 0;
        for (int y = 0; y < first.height(); y++) {
            for (int x = 0; x < first.width(); x++) {
                if (counts.test((x + 0.5) / first.width(), (y + 0.5) / first.height())) {
                    first.premultiplied(x, y, pair, 0);
                    second.premultiplied(x, y, pair, 4);
                    for (int channel = 0; channel < 4; channel++) {
                        worst = Math.max(worst, Math.abs(pair[channel] - pair[4 + channel]));
                    }
                }
            }
        }
        return worst;
    }

    /** As {@link #worst}, over the pixels of {@code truth} that have one colour for so many pixels round them. */
    public static float worstAwayFromEdges(Picture picture, Picture truth, int pixels) {
        return worst(picture, truth, awayFromEdges(truth, pixels));
    }

    /** The UVs at which a picture has one colour for so many of its pixels round them. */
    public static BiPredicate<Double, Double> awayFromEdges(Picture truth, int pixels) {
        float[] pair = new float[8];
        return (u, v) -> {
            int x = (int) (u * truth.width());
            int y = (int) (v * truth.height());
            truth.premultiplied(x, y, pair, 0);
            for (int row = Math.max(0, y - pixels); row <= Math.min(truth.height() - 1, y + pixels); row++) {
                for (int column = Math.max(0, x - pixels);
                        column <= Math.min(truth.width() - 1, x + pixels);
                        column++) {
                    truth.premultiplied(column, row, pair, 4);
                    if (Difference.squaredDistance(pair, 0, pair, 4) > 0.003f) {
                        return false;
                    }
                }
            }
            return true;
        };
    }
}
