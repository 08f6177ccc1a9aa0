package io.github.pinchmap.bake.stretch;

import static io.github.pinchmap.bake.stretch.Masks.bake;
import static io.github.pinchmap.bake.stretch.Masks.box;
import static io.github.pinchmap.bake.stretch.Masks.shown;
import static io.github.pinchmap.testing.Shapes.disc;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Rivets;
import io.github.pinchmap.testing.Threads;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StretchBakerTest {
    @Test
    void aMaskOfOneShadeWarnsAndStretchesEvenly() {
        for (StretchModel model : StretchModel.values()) {
            for (Wrap wrap : Wrap.values()) {
                StretchOptions options = StretchOptions.defaults().withModel(model);
                StretchResult none = bake(Masks.of(), wrap, options);
                StretchResult all = bake(Masks.of(box(0, 0, 1, 1)), wrap, options);
                assertEquals(List.of(StretchBaker.NOTHING_RIGID), none.warnings());
                assertEquals(List.of(StretchBaker.ALL_RIGID), all.warnings());
                for (StretchResult result : List.of(none, all)) {
                    assertArrayEquals(new float[] {0.3f, 0.8f}, shown(result.bake(), 3, 0.1, 0.3, 0.8), 1e-6f);
                }
            }
        }
    }

    @Test
    void aSqueezePastTheLimitShrinksThePictureOfTheLimit() {
        Bake bake = bake(Masks.of(disc(0.3, 0.5, 0.17), disc(0.7, 0.5, 0.17)), Wrap.CLAMP)
                .bake();
        float least = StretchDecoder.leastStretch(bake)[0];
        // The gap of 0.06 between centres 0.4 apart is gone at 0.85.
        assertTrue(least > 0.85 && least < 0.92, "least stretch " + least);
        float last = -1;
        for (int step = 0; step <= 200; step++) {
            float[] squeezed = shown(bake, 0.05, 1, step / 200.0, 0.5);
            assertArrayEquals(shown(bake, least, 1, step / 200.0, 0.5), squeezed);
            assertTrue(squeezed[0] > last, "the picture folds at step " + step);
            last = squeezed[0];
        }
    }

    @Property(tries = 60, seed = "11")
    void noiseOfAnyShapeGivesAFinitePicture(
            @ForAll @IntRange(min = 1, max = 40) int width,
            @ForAll @IntRange(min = 1, max = 40) int height,
            @ForAll @IntRange(min = 4, max = 70) int side,
            @ForAll Wrap wrap,
            @ForAll StretchModel model) {
        Random random = new Random(41L * width + height);
        float bias = random.nextFloat() - 0.5f;
        Picture mask = new Picture(width, height);
        for (int pixel = 0; pixel < width * height; pixel++) {
            float shade = random.nextFloat() + bias;
            mask.set(pixel % width, pixel / width, new float[] {shade, shade, shade, 1});
        }
        Bake bake = bake(mask, wrap, StretchOptions.defaults().withModel(model).withSize(new Size(side, 74 - side)))
                .bake();
        for (double stretch : new double[] {1e-9, 0.5, 3, 1e9}) {
            for (int point = 0; point < 50; point++) {
                float[] uv = shown(bake, stretch, 2, random.nextDouble(), random.nextDouble());
                float slack = wrap == Wrap.CLAMP ? 0.5001f : 20;
                assertArrayEquals(new float[] {0.5f, 0.5f}, uv, slack, Arrays.toString(uv));
            }
        }
    }

    @Test
    void aTransparentGroundIsElasticWhateverItsColour() {
        Picture hidden = Rivets.CLAMPED.picture(Color.WHITE, Color.BLACK);
        Picture cutOut = Picture.painted(hidden.width(), hidden.height(), (x, y, rgba) -> {
            Arrays.fill(rgba, 1);
            rgba[3] = hidden.get(x, y, 0);
        });
        assertEquals(bake(hidden, Wrap.CLAMP).bake(), bake(cutOut, Wrap.CLAMP).bake());
    }

    @Test
    void theBytesDoNotDependOnTheThreadCount() {
        assertEquals(Threads.on(1, Rivets.REPEATING::bake), Threads.on(5, Rivets.REPEATING::bake));
    }

    @Test
    void theMapHasTheMasksShapeAndKeepsToItsBudget() {
        Picture wide = new Picture(400, 100);
        assertEquals(
                new Size(256, 64),
                bake(wide, Wrap.CLAMP).bake().image(Layer.STRETCH).size());
        StretchOptions small = StretchOptions.defaults().withMaxBytes(4096);
        assertEquals(
                new Size(64, 16),
                bake(wide, Wrap.CLAMP, small).bake().image(Layer.STRETCH).size());
    }

    @Test
    void badArgumentsAreRefused() {
        assertThrows(
                IllegalArgumentException.class, () -> StretchOptions.defaults().withMaxBytes(63));
        assertThrows(
                IllegalArgumentException.class, () -> StretchOptions.defaults().withSize(new Size(3, 64)));
        Bake bake = Rivets.ordinary(new Picture(4, 4), Wrap.CLAMP);
        for (float stretch : new float[] {0, -1, Float.NaN, Float.POSITIVE_INFINITY}) {
            assertThrows(
                    IllegalArgumentException.class,
                    () -> new StretchDecoder(bake, (u, v, du, dv, rgba) -> {}, 1, stretch));
        }
    }

    @Test
    void aBakeCanBeCancelledWhileItSolves() {
        BakeMonitor monitor = new BakeMonitor() {
            private volatile double done;

            @Override
            public void progress(double fraction) {
                done = fraction;
            }

            @Override
            public boolean isCancelled() {
                return done >= 0.3;
            }
        };
        Bake bake = Rivets.ordinary(new Picture(4, 4), Wrap.CLAMP);
        assertThrows(
                CancellationException.class,
                () -> StretchBaker.addTo(bake, Rivets.CLAMPED.mask(), StretchOptions.defaults(), monitor));
    }
}
