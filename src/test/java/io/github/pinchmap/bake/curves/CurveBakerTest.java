package io.github.pinchmap.bake.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Curves;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveBakerTest {
    @ParameterizedTest
    @ValueSource(strings = {"star", "star on the grid"})
    void aStarOfSevenLinesWarnsAndNamesThePlace(String figure) {
        List<String> warnings = bake(Figures.named(figure)).warnings();
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).matches("topology changed .* near \\(3\\d, [23]\\d\\);.*"), warnings.get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"circle", "spiral", "open curve", "crossing", "borders", "frame", "corners", "stitches", "fork"})
    void whatFitsBakesWithNoWarning(String figure) {
        assertEquals(List.of(), bake(Figures.named(figure)).warnings());
    }

    @Test
    void duplicatesAndSegmentsOfNoLengthChangeNothing() {
        Curves.Builder canvas = Figures.canvas().moveTo(10, 10).quadTo(50, 10, 50, 50);
        Bake clean = bake(canvas.build()).bake();
        canvas.lineTo(50, 50).quadTo(50, 10, 10, 10).quadTo(50, 10, 50, 50);
        canvas.moveTo(20, 40).lineTo(20, 40).cubicTo(20, 40, 20, 40, 20, 40);
        assertEquals(clean, bake(canvas.build()).bake());
    }

    @Test
    void linesThatOverlapInPartDoNotCrowdATexel() {
        Curves.Builder canvas = Figures.canvas();
        for (int line = 0; line < 5; line++) {
            canvas.moveTo(5 + 3 * line, 10.3 + line).lineTo(35 + 3 * line, 20.3 + line);
        }
        assertEquals(List.of(), bake(canvas.build()).warnings());
    }

    @ParameterizedTest
    @ValueSource(doubles = {80, 1e4, 1e30, 1e308})
    void curvesOffTheCanvasLeaveItFlatAndWarn(double far) {
        CurveBake baked = bake(Figures.canvas()
                .moveTo(far, -far)
                .quadTo(1.5 * far, 0, far, far)
                .build());
        assertTrue(baked.warnings().get(0).startsWith("no curve"), baked.warnings()::toString);
        for (int side : new int[] {8, 200}) {
            Picture normals = new CurveDecoder(baked.bake()).render(new Size(side, side));
            for (int at = 0; at < side * side; at++) {
                assertEquals(1, normals.get(at % side, at / side, 2), 1e-4);
            }
        }
    }

    @Test
    void theSizeFollowsTheCanvasUnlessGiven() {
        Curves wide = Curves.builder(200, 50).lineTo(200, 50).build();
        assertEquals(
                new Size(128, 32),
                CurveBaker.bake(wide, CurveOptions.defaults()).size());
        CurveBake square = CurveBaker.bake(wide, Figures.OPTIONS.withSize(new Size(16, 16)));
        assertEquals(new Size(16, 16), square.size());
        assertTrue(square.warnings().get(0).contains("proportions"));
    }

    @ParameterizedTest
    @ValueSource(longs = {17_584, 32_768, 200_000})
    void aByteBudgetIsKeptAndUsed(long bytes) {
        CurveOptions options = Figures.OPTIONS.withMaxBytes(bytes);
        for (CurveOptions each : List.of(options, options.withWidth(0.001f), options.withBase(new Picture(300, 300)))) {
            Bake bake = CurveBaker.bake(Figures.named("circle"), each).bake();
            long used = bake.images().values().stream()
                    .mapToLong(image -> image.bytes().length)
                    .sum();
            assertEquals(used, bake.bytes());
            assertTrue(used <= bytes && used > 0.9 * bytes, used + " bytes");
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0.0005f, 0.02f, 1})
    void theFarMapIsNoLargerThanTheCurves(float width) {
        Bake bake = CurveBaker.bake(Figures.named("circle"), Figures.OPTIONS.withWidth(width))
                .bake();
        assertTrue(
                bake.image(Layer.FAR).bytes().length <= bake.image(Layer.CURVES).bytes().length);
    }

    @Test
    void aBaseMapKeepsItsNormalsWhateverItsAlpha() {
        Picture base = Picture.painted(5, 3, (x, y, rgba) -> {
            rgba[0] = x * 50 / 255f;
            rgba[3] = 0;
        });
        Bake bake = CurveBaker.bake(Figures.named("circle"), Figures.OPTIONS.withBase(base))
                .bake();
        assertEquals(150, bake.image(Layer.SIGNAL).get(3, 1, 0));
        assertEquals(255, bake.image(Layer.SIGNAL).get(3, 1, 3));
    }

    @Test
    void badOptionsAreRefusedAtOnce() {
        CurveOptions options = CurveOptions.defaults();
        for (float width : new float[] {0, -1, 1.5f, Float.NaN}) {
            assertThrows(IllegalArgumentException.class, () -> options.withWidth(width));
        }
        assertThrows(IllegalArgumentException.class, () -> options.withLongerSide(3));
        assertThrows(IllegalArgumentException.class, () -> options.withSize(new Size(64, 2049)));
        assertThrows(IllegalArgumentException.class, () -> options.withMaxBytes(17_583));
    }

    @Test
    void theBytesDoNotDependOnTheThreads() {
        Supplier<Bake> network = () -> bake(Figures.network(7, 60)).bake();
        assertEquals(Threads.on(1, network), Threads.on(5, network));
    }

    @Test
    void aMonitorHearsProgressAndCanCancel() {
        List<Double> heard = new ArrayList<>();
        CurveBaker.bake(Figures.named("circle"), Figures.OPTIONS, heard::add);
        assertEquals(heard.stream().sorted().toList(), heard);
        assertEquals(1, heard.get(heard.size() - 1));
        BakeMonitor cancelling = new BakeMonitor() {
            @Override
            public void progress(double fraction) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> CurveBaker.bake(Figures.named("circle"), Figures.OPTIONS, cancelling));
    }

    private static CurveBake bake(Curves curves) {
        return CurveBaker.bake(curves, Figures.OPTIONS);
    }
}
