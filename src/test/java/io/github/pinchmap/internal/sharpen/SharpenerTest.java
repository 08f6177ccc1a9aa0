package io.github.pinchmap.internal.sharpen;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Threads;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fit, through the CPU decoder. */
class SharpenerTest {
    /** Bars that get narrower, a sharp-cornered square and small dots, over several tiles. */
    private static final DoubleBinaryOperator BUSY = (x, y) -> y < 90
            ? Math.sin(x * x / 230 + y / 9)
            : y < 130
                    ? 4.2 - Math.hypot(x % 13.3 - 6, y % 13.3 - 6)
                    : 11 - Math.max(Math.abs(x % 37 - 18.3), Math.abs(y - 146.6));

    @ParameterizedTest
    @ValueSource(strings = {"noise", "blurred noise", "gradient", "soft disc", "flat", "dither"})
    void whatHasNoCleanHardEdgeGainsNothing(String name) {
        Random random = new Random(1);
        double[] noise = random.doubles(80 * 80).toArray();
        DoubleBinaryOperator value =
                switch (name) {
                    case "noise" -> (x, y) -> noise[(int) (80 * y + x)];
                    case "blurred noise" ->
                        (x, y) -> IntStream.range(0, 9)
                                .mapToDouble(near -> noise[(int) (80 * (y + near / 3) + x + near % 3)] / 9)
                                .sum();
                    case "gradient" -> (x, y) -> (x + y) / 128;
                    case "soft disc" -> (x, y) -> 0.5 + 0.5 * Math.tanh(Art.DISC.applyAsDouble(x, y) / 2);
                    case "dither" -> (x, y) -> (x + y) % 2;
                    default -> (x, y) -> 0.4;
                };
        assertEquals(
                new Sharpener.Result(Optional.empty(), 0), Art.sharpen(Art.grey(Art.SIDE, value), Wrap.CLAMP, 1 << 20));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.04", "0.02, 0.02"})
    void aShapeOnGrainIsSharpenedAndTheGrainIsNot(double grainInside, double grainOutside) {
        Texels disc = Art.drawn((x, y) -> 20.3 - Math.hypot(x - 31.7, y - 32.4), 96, 16);
        Random random = new Random(2);
        Texels texels = Art.grey(96, (x, y) -> {
            double cover = disc.get((int) x, (int) y, 0) / 255.0;
            return cover * (0.9 + grainInside * random.nextGaussian())
                    + (1 - cover) * (0.2 + grainOutside * random.nextGaussian());
        });
        Bake bake = Art.sharpened(texels);
        Texels pinch = bake.image(Layer.PINCH);
        double scale = 96.0 / pinch.size().width();
        for (int at = 0; at < pinch.size().area(); at++) {
            int x = at % pinch.size().width();
            int y = at / pinch.size().width();
            if (Art.DISC.applyAsDouble(scale * (x + 0.5), scale * (y + 0.5)) < -6) {
                assertFalse(FreeTexels.moves(pinch, x, y), x + ", " + y);
            }
        }
        for (double angle = 0; angle < 6.28; angle += 0.2) {
            assertEquals(0.9, Art.seen(bake, 31.7 + 20.05 * Math.cos(angle), 32.4 + 20.05 * Math.sin(angle)), 0.12);
            assertEquals(0.2, Art.seen(bake, 31.7 + 20.55 * Math.cos(angle), 32.4 + 20.55 * Math.sin(angle)), 0.12);
        }
    }

    /** Crisp stairs would be half a texel off, and a quarter with four samples. */
    @ParameterizedTest
    @CsvSource({"1, 3, 0.2", "1, 10, 0.2", "1, 30, 0.2", "2, 3, 0.17", "2, 10, 0.15"})
    void aJaggedLineComesOutStraight(int samples, double degrees, double slack) {
        double slope = Math.tan(Math.toRadians(degrees));
        Bake bake = Art.sharpened(Art.drawn((x, y) -> y - 48.2 - slope * (x - 48), 96, samples));
        for (double x = 24; x < 72; x += 0.25) {
            double y = 48.2 + slope * (x - 48);
            assertTrue(Art.seen(bake, x, y + slack) > 0.85, "below " + x);
            assertTrue(Art.seen(bake, x, y - slack) < 0.15, "above " + x);
        }
    }

    @Test
    void aRectangleOnTheGridKeepsItsPlace() {
        Bake bake = Art.sharpened(Art.drawn((x, y) -> 12 - Math.max(Math.abs(x - 32), Math.abs(y - 32))));
        for (double along = 22; along <= 42; along += 0.5) {
            assertEquals(1, Art.seen(bake, along, 20.1), 0.02);
            assertEquals(0, Art.seen(bake, along, 19.9), 0.02);
        }
    }

    @Test
    void cornersLeaveNoSpecks() {
        DoubleBinaryOperator squares = (x, y) -> 4.6
                - Math.max(Math.abs((0.8 * x + 0.6 * y) % 19.13 - 9), Math.abs((0.8 * y - 0.6 * x + 64) % 17.1 - 8));
        Bake bake = Art.sharpened(Art.drawn(squares));
        for (double y = 4; y < 60; y += 0.25) {
            for (double x = 4; x < 60; x += 0.25) {
                double inside = squares.applyAsDouble(x, y);
                if (Math.abs(inside) > 0.5) {
                    assertEquals(inside > 0 ? 1 : 0, Art.seen(bake, x, y), 0.15, x + ", " + y);
                }
            }
        }
    }

    @Test
    void anEdgeRunsOnAcrossARepeatsBorder() {
        DoubleBinaryOperator wave = (x, y) -> Math.sin(Math.PI * (x + 2 * y) / 32);
        Texels texels = Art.drawn(wave);
        Bake bake = Art.bake(texels, Art.sharpen(texels, Wrap.REPEAT, 1 << 20).pinch(), Wrap.REPEAT);
        for (double x = -3; x < 3; x += 0.2) {
            assertEquals(1, Art.seen(bake, x, -x / 2 + 0.1), 0.05);
            assertEquals(0, Art.seen(bake, x, -x / 2 - 0.1), 0.05);
        }
    }

    @Test
    void smoothShapesGetASmallerPinchmapAndBusyOnesDoNot() {
        assertTrue(Art.pinch(Art.drawn(Art.DISC)).orElseThrow().size().width() <= Art.SIDE / 2);
        assertEquals(
                new Size(160, 160),
                Art.pinch(Art.drawn(BUSY, 160, 8)).orElseThrow().size());
    }

    @ParameterizedTest
    @CsvSource({"102399, 80", "25599, 40"})
    void aLimitIsKeptAndDoesNoHarm(long limit, int side) {
        Texels texels = Art.drawn(BUSY, 160, 8);
        Sharpener.Result result = Art.sharpen(texels, Wrap.CLAMP, limit);
        assertEquals(new Size(side, side), result.pinch().orElseThrow().size());
        assertEquals(4 * 160 * 160, result.wantedBytes());
        Size view = new Size(640, 640);
        Picture sharp =
                Baker.decoder(Art.bake(texels, result.pinch(), Wrap.CLAMP)).render(view);
        Picture plain =
                Baker.decoder(Art.bake(texels, Optional.empty(), Wrap.CLAMP)).render(view);
        Texels truth = Art.drawn((x, y) -> BUSY.applyAsDouble(x / 4, y / 4), 640, 2);
        double gained = 0;
        for (int block = 0; block < 20 * 20; block++) {
            double ours = error(sharp, truth, block);
            double theirs = error(plain, truth, block);
            assertTrue(ours < 1.1 * theirs + 0.01, "block " + block);
            gained += theirs - ours;
        }
        assertTrue(gained > 1);
    }

    @Test
    void aLimitThatNothingFitsAddsNothing() {
        assertEquals(
                new Sharpener.Result(Optional.empty(), 4 * 160 * 160),
                Art.sharpen(Art.drawn(BUSY, 160, 8), Wrap.CLAMP, 6399));
    }

    @Test
    void texelsAwayFromEdgesAreExactlyIdle() {
        Texels pinch = Art.pinch(Art.drawn(Art.DISC)).orElseThrow();
        double scale = Art.SIDE / (double) pinch.size().width();
        int idle = 0;
        for (int at = 0; at < pinch.size().area(); at++) {
            double away = Art.DISC.applyAsDouble(
                    scale * (at % pinch.size().width() + 0.5),
                    scale * (at / pinch.size().width() + 0.5));
            assertEquals(-1, pinch.bytes()[4 * at + 3]);
            if (Math.abs(away) > 3.6 * scale) {
                assertArrayEquals(new byte[] {127, 127, 127}, Arrays.copyOfRange(pinch.bytes(), 4 * at, 4 * at + 3));
                idle++;
            }
        }
        assertTrue(idle > 0);
    }

    @ParameterizedTest
    @ValueSource(longs = {1 << 20, 1 << 16})
    void anyNumberOfThreadsGivesTheSameBytes(long limit) {
        Texels texels = Art.drawn(BUSY, 200, 4);
        Sharpener.Result alone = Threads.on(1, () -> Art.sharpen(texels, Wrap.REPEAT, limit));
        assertTrue(alone.pinch().isPresent());
        assertEquals(alone, Threads.on(5, () -> Art.sharpen(texels, Wrap.REPEAT, limit)));
    }

    @Test
    void progressEndsAtOne() {
        DoubleAccumulator most = new DoubleAccumulator(Math::max, 0);
        Sharpener.sharpen(new Source(Art.drawn(Art.DISC), Wrap.CLAMP, Wrap.CLAMP, true), 1 << 20, most::accumulate);
        assertEquals(1, most.get(), 1e-9);
    }

    @Test
    void texturesOfAnyShapeAndContentsFit() {
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            Size size = new Size(
                    1 + random.nextInt(trial % 2 == 0 ? 5 : 150), 1 + random.nextInt(trial % 3 == 0 ? 5 : 150));
            Texels texels = new Texels(size, 4);
            int period = 2 + random.nextInt(9);
            for (int at = 0; at < texels.bytes().length; at++) {
                int stripe = (at / 4 % size.width() + at / 4 / size.width() * (trial % 4)) / period;
                texels.bytes()[at] = (byte) (stripe * 0x9E3779B1 >> 8 * (at % 4));
            }
            Source source = new Source(texels, Wrap.values()[trial % 3], Wrap.values()[trial / 3 % 3], trial % 5 > 0);
            long limit = trial % 2 == 0 ? Long.MAX_VALUE : 2 * size.area();
            Sharpener.sharpen(source, limit, fraction -> {})
                    .pinch()
                    .ifPresent(pinch -> assertTrue(pinch.bytes().length <= Math.min(limit, 4 * size.area())));
        }
    }

    private static double error(Picture picture, Texels truth, int block) {
        double sum = 0;
        for (int at = 0; at < 32 * 32; at++) {
            int x = 32 * (block % 20) + at % 32;
            int y = 32 * (block / 20) + at / 32;
            sum += Math.pow(picture.get(x, y, 0) - truth.get(x, y, 0) / 255.0, 2);
        }
        return Math.sqrt(sum / (32 * 32));
    }
}
