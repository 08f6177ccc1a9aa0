package io.github.pinchmap.bake.edges;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.testing.Shapes;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeMapTest {
    private static final int SIDE = 256;
    private static final double RADIUS = 77.3;

    @Test
    void findsACircleToATenthOfAPixel() {
        assertCircle(Shapes.inked(SIDE, Shapes.disc(0.5, 0.5, RADIUS / SIDE)), 0.1);
    }

    @Test
    void findsTheEdgeOfTransparencyWhateverLiesUnderIt() {
        Picture disc = Shapes.on(new Color(0, true), Color.BLACK, SIDE, Shapes.disc(0.5, 0.5, RADIUS / SIDE));
        assertCircle(
                Picture.painted(SIDE, SIDE, (x, y, rgba) -> {
                    disc.get(x, y, rgba);
                    rgba[0] = rgba[3] == 0 ? x / 9 % 2 : 0;
                }),
                0.1);
    }

    @Test
    void findsTheEdgeButNotTheRingingOfAJpeg(@TempDir Path folder) throws IOException {
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setPaint(new GradientPaint(0, 0, Color.WHITE, SIDE, SIDE, Color.ORANGE));
        graphics.fillRect(0, 0, SIDE, SIDE);
        graphics.setColor(Shapes.INK);
        graphics.fill(Shapes.disc(SIDE / 2.0, SIDE / 2.0, RADIUS));
        ImageIO.write(image, "jpeg", folder.resolve("disc.jpg").toFile());
        assertCircle(Pictures.read(folder.resolve("disc.jpg")), 0.4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"smooth", "steep", "banded", "noisy", "ordered", "diffused"})
    void aGradientHasNoEdges(String kind) {
        double[] noise = new Random(3).doubles(SIDE * SIDE).toArray();
        int[] bayer = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
        Picture gradient = Picture.painted(SIDE, SIDE, (x, y, rgba) -> {
            double level = (x + 0.4 * y) / (1.4 * SIDE);
            double value =
                    switch (kind) {
                        case "steep" -> 0.5 + 0.5 * Math.sin(level * 40);
                        case "banded" -> Math.round(level * 64) / 64.0;
                        case "noisy" -> 0.1 + 0.8 * level + 0.1 * (noise[y * SIDE + x] - 0.5);
                        case "ordered" -> Math.floor(level * 6 + bayer[y % 4 * 4 + x % 4] / 16.0) / 6;
                        case "diffused" -> Math.floor(level * 6 + noise[y * SIDE + x]) / 6;
                        default -> level;
                    };
            Arrays.fill(rgba, (float) value);
            rgba[3] = 1;
        });
        // Random dots can line up by chance, for a few pixels.
        int allowed = kind.equals("diffused") ? 10 : 0;
        assertEquals(0, new EdgeMap(gradient, Wrap.CLAMP).points().size(), allowed);
    }

    @Test
    void aRepeatingPictureHasAnEdgeAtItsSeam() {
        Picture half = Shapes.inked(SIDE, Shapes.polygon(0, 0, 0.5, 0, 0.5, 1, 0, 1));
        assertEquals(SIDE, new EdgeMap(half, Wrap.CLAMP).points().size());
        assertEquals(2 * SIDE, new EdgeMap(half, Wrap.REPEAT).points().size());
    }

    private static void assertCircle(Picture picture, double tolerance) {
        List<EdgePoint> points = new EdgeMap(picture, Wrap.CLAMP).points();
        double length = points.stream().mapToDouble(EdgePoint::length).sum();
        assertEquals(2 * Math.PI * RADIUS, length, 0.05 * length);
        double meanMiss = points.stream()
                .mapToDouble(point -> Math.abs(Math.hypot(point.x() - SIDE / 2.0, point.y() - SIDE / 2.0) - RADIUS))
                .average()
                .orElseThrow();
        assertTrue(meanMiss < tolerance, "missed by " + meanMiss);
    }
}
