package io.github.pinchmap.bake.pinch.labels;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Mirroring;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.pinch.PinchDecoder;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.bake.pinch.sides.Sides;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PinchPropertiesTest {
    enum Pattern {
        NOISE,
        CHEQUERS,
        STRIPES,
        GREYS
    }

    @Property(seed = "1", tries = 150)
    void repairedLabelsAreValidForAnyMask(
            @ForAll Pattern pattern,
            @ForAll Wrap wrap,
            @ForAll @IntRange(min = 4, max = 20) int width,
            @ForAll @IntRange(min = 4, max = 20) int height,
            @ForAll @IntRange(min = 1, max = 14) int grain,
            @ForAll long seed) {
        Labels labels =
                repaired(sides(pattern, Grid.of(new Size(width, height), Mirroring.ofImages(wrap), 1), grain, seed));
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (labels.grid().shows(x, y)) {
                    assertValidCell(labels, x, y);
                }
            }
        }
    }

    @Property(seed = "2", tries = 60)
    void theOtherSideNeverShowsForAnyGamma(
            @ForAll Wrap wrap,
            @ForAll @IntRange(min = 6, max = 16) int grain,
            @ForAll @IntRange(min = 0, max = 3) int scalePower,
            @ForAll long seed) {
        Grid grid = Grid.of(new Size(16, 16), Mirroring.ofImages(wrap), 1);
        Sides sides = sides(Pattern.NOISE, grid, grain, seed);
        Labels labels = repaired(sides);
        Random random = new Random(seed);
        InitialPinchmap field = new InitialPinchmap(labels, sides, grid);
        for (int corner = 0; corner < grid.count(); corner++) {
            field.strength[corner] = labels.state(corner) > LabelPatterns.PLUS ? 1 : 0;
        }
        PinchTexels pinch = field.texels();
        for (int corner = 0; corner < grid.count(); corner++) {
            // A third of the values lie at an end of the range, where leaks are worst.
            float share = random.nextInt(3) == 0 ? random.nextInt(2) : random.nextFloat();
            pinch.setSide(corner, pinch.k(corner), Scalars.mix(pinch.leastPhi(corner), pinch.mostPhi(corner), share));
        }
        Layout layout = new Layout(Method.PINCHMAP, Kind.COLOR, wrap, grid.content());
        Texels signal = blackAndWhite(labels, 1 << scalePower);
        Decoder decoder = Mirroring.decoder(
                new Bake(layout, Map.of(Layer.PINCH, pinch.texels(), Layer.SIGNAL, signal)), PinchDecoder::new);
        float[] rgba = new float[4];
        for (int sample = 0; sample < 8000; sample++) {
            float u = random.nextFloat();
            float v = random.nextFloat();
            float phi = phi(pinch.texels(), grid, grid.texelX(u), grid.texelY(v));
            decoder.decode(u, v, 1e-6f, 1e-6f, rgba);
            float leak = phi > 0 ? 1 - rgba[0] : rgba[0];
            assertTrue(Math.abs(phi) < 1e-3 || leak <= 0.02, () -> leak + " leaks at " + u + ", " + v);
        }
    }

    private static Sides sides(Pattern pattern, Grid grid, int grain, long seed) {
        double[] noise = new Random(seed).doubles(64 * 64).toArray();
        Picture mask = Picture.painted(64, 64, (x, y, rgba) -> {
            double level =
                    switch (pattern) {
                        case NOISE -> Math.round(noise[y / grain * 64 + x / grain]);
                        case CHEQUERS -> (x / grain + y / grain) % 2;
                        case STRIPES -> (x + y) / grain % 2;
                        case GREYS -> noise[y / grain * 64 + x / grain];
                    };
            Arrays.fill(rgba, (float) level);
            rgba[3] = 1;
        });
        return Sides.ofMask(new EdgeMap(mask, grid.wrap()), new Overlay(grid, 64, 64));
    }

    private static Labels repaired(Sides sides) {
        return LabelSearch.best(sides, true, new Job(BakeMonitor.NONE));
    }

    /** The rules written out afresh, corner by corner round the cell. */
    private static void assertValidCell(Labels labels, int x, int y) {
        int[][] corners = {{x, y}, {x + 1, y}, {x + 1, y + 1}, {x, y + 1}};
        int[][] beyondSide = {{x, y - 1}, {x + 1, y}, {x, y + 1}, {x - 1, y}};
        boolean[] active = new boolean[4];
        for (int at = 0; at < 4; at++) {
            int a = labels.sign(corners[at][0] - 1, corners[at][1] - 1);
            int b = labels.sign(corners[at][0], corners[at][1] - 1);
            int c = labels.sign(corners[at][0] - 1, corners[at][1]);
            int d = labels.sign(corners[at][0], corners[at][1]);
            active[at] = Math.abs(a + b + c + d) < 4;
            assertFalse(a == d && b == c && a != b, "a chequer");
        }
        assertFalse(active[0] && active[1] && active[2] && active[3], "four active corners");
        for (int at = 0; at < 4; at++) {
            assertFalse(
                    active[at] && active[(at + 2) % 4] && !active[(at + 1) % 4] && !active[(at + 3) % 4], "a diagonal");
            boolean changes = labels.sign(x, y) != labels.sign(beyondSide[at][0], beyondSide[at][1]);
            assertFalse(active[at] && active[(at + 1) % 4] && !changes, "a neck");
        }
    }

    private static Texels blackAndWhite(Labels labels, int scale) {
        Size size = labels.grid().finer(scale).size();
        Texels signal = new Texels(size, 1);
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                signal.set(x, y, 0, 255 * labels.sign(x / scale, y / scale));
            }
        }
        return signal;
    }

    private static float phi(Texels pinch, Grid grid, float x, float y) {
        float sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) x + (corner & 1);
            int row = (int) y + (corner >> 1);
            float weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
            column %= grid.width();
            row %= grid.height();
            sum += weight * (pinch.get(column, row, 2) - pinch.get(column, row, 3)) / 127;
        }
        return sum;
    }
}
