package io.github.pinchmap.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.pinchmap.bake.stretch.StretchBaker;
import io.github.pinchmap.bake.stretch.StretchOptions;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;

/** Rigid discs on a panel: their mask, their picture, and a gauge for what a rendering makes of them. */
public record Rivets(Wrap wrap, List<Disc> discs) {
    /** Off-centre, unequal, and with no symmetry that a wrong flip could hide in. */
    public static final Rivets CLAMPED = new Rivets(
            Wrap.CLAMP,
            List.of(
                    new Disc(0.2, 0.24, 0.08),
                    new Disc(0.72, 0.18, 0.06),
                    new Disc(0.46, 0.6, 0.1),
                    new Disc(0.82, 0.8, 0.07)));

    /** One disc lies across a side and one across the corner. */
    public static final Rivets REPEATING = new Rivets(
            Wrap.REPEAT, List.of(new Disc(0.03, 0.97, 0.08), new Disc(0.96, 0.4, 0.09), new Disc(0.45, 0.3, 0.07)));

    private static final int SIDE = 512;

    /** A disc in picture UV. */
    public record Disc(double u, double v, double radius) {}

    /** How much of a pixel is rivet, in any unit. */
    @FunctionalInterface
    public interface Ink {
        /** Red, without the white of a highlight. */
        Ink RED = (picture, x, y) -> picture.get(x, y, 0) - picture.get(x, y, 2);

        /** The ink in one pixel. */
        double at(Picture picture, int x, int y);
    }

    /** White discs on black. */
    public Picture mask() {
        return picture(Color.WHITE, Color.BLACK);
    }

    /** The discs in one colour on a ground of another. */
    public Picture picture(Color rivet, Color ground) {
        return Drawings.draw(SIDE, SIDE, graphics -> {
            graphics.setColor(ground);
            graphics.fill(new Rectangle2D.Double(0, 0, 1, 1));
            graphics.setColor(rivet);
            for (Disc disc : discs) {
                for (int tile = 0; tile < 9; tile++) {
                    double left = disc.u - disc.radius + tile % 3 - 1;
                    double top = disc.v - disc.radius + Math.floorDiv(tile, 3) - 1;
                    graphics.fill(new Ellipse2D.Double(left, top, 2 * disc.radius, 2 * disc.radius));
                }
            }
        });
    }

    /** An ordinary texture of red discs on black, with its stretch map. */
    public Bake bake() {
        return withStretchMap(ordinary(picture(Color.RED, Color.BLACK), wrap));
    }

    /** Any bake of these discs, with their stretch map. */
    public Bake withStretchMap(Bake bake) {
        return StretchBaker.addTo(bake, mask(), StretchOptions.defaults()).bake();
    }

    /** A picture as it is, with a stretch map that does nothing. */
    public static Bake ordinary(Picture picture, Wrap wrap) {
        Texels signal = new Texels(new Size(picture.width(), picture.height()), 4);
        for (int at = 0; at < signal.bytes().length; at++) {
            float value = picture.get(at / 4 % picture.width(), at / 4 / picture.width(), at % 4);
            signal.bytes()[at] = (byte) Math.round(255 * value);
        }
        return new Bake(
                new Layout(Method.STRETCH, Kind.COLOR, wrap, Content.whole(signal.size())),
                Map.of(Layer.SIGNAL, signal, Layer.STRETCH, new Texels(new Size(4, 4), 4)));
    }

    /** The same discs upside down. */
    public Rivets flipped() {
        return new Rivets(
                wrap,
                discs.stream()
                        .map(disc -> new Disc(disc.u, 1 - disc.v, disc.radius))
                        .toList());
    }

    /**
     * Asserts that in a rendering of the whole panel each disc is within half a pixel of its place, and within 2% of
     * its diameter along both axes and both diagonals. Unstretched, the panel would be {@code restSide} pixels square.
     */
    public void assertKept(Picture drawn, double restSide, Ink ink, String what) {
        for (Disc disc : discs) {
            double centreX = disc.u * drawn.width();
            double centreY = disc.v * drawn.height();
            double diameter = 2 * disc.radius * restSide;
            double[] moments = moments(drawn, centreX, centreY, 0.7 * diameter, ink);
            String label = what + ", " + disc;
            assertEquals(0, moments[1], 0.5, label + ", place along U");
            assertEquals(0, moments[2], 0.5, label + ", place along V");
            double mean = (moments[3] + moments[4]) / 2;
            for (double variance : new double[] {moments[3], moments[4], mean + moments[5], mean - moments[5]}) {
                assertEquals(diameter, 4 * Math.sqrt(variance), 0.02 * diameter, label + ", diameter");
            }
        }
    }

    /** The ink's mean of 1, x, y, xx, yy and xy in a square about a point. */
    private double[] moments(Picture drawn, double centreX, double centreY, double reach, Ink ink) {
        double[] sums = new double[6];
        for (int y = (int) (centreY - reach); y <= centreY + reach; y++) {
            for (int x = (int) (centreX - reach); x <= centreX + reach; x++) {
                double weight = ink.at(drawn, wrap.index(x, drawn.width()), wrap.index(y, drawn.height()));
                double dx = x + 0.5 - centreX;
                double dy = y + 0.5 - centreY;
                double[] terms = {1, dx, dy, dx * dx, dy * dy, dx * dy};
                for (int term = 0; term < 6; term++) {
                    sums[term] += weight * terms[term];
                }
            }
        }
        for (int term = 5; term >= 0; term--) {
            sums[term] /= sums[0];
        }
        return sums;
    }
}
