package io.github.pinchmap.bake.curves;

import static io.github.pinchmap.bake.curves.CurveFieldTest.distance;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Curves;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** What holds for any tangle of curves. */
class CurveNetworkTest {
    @Property(tries = 40, seed = "1")
    void leavesNoMarkAwayFromTheCurves(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int paths) {
        Curves curves = Figures.network(seed, paths);
        CurveField field = CurveFieldTest.field(curves, Figures.OPTIONS);
        Truth truth = new Truth(curves);
        Random random = new Random(seed);
        for (int trial = 0; trial < 3000; trial++) {
            Vector point = new Vector(random.nextDouble(64), random.nextDouble(64));
            double wanted = truth.way(point.x(), point.y(), 4).length();
            assertTrue(distance(field, point) > wanted - 0.1, () -> "a mark at " + point);
        }
    }

    @Property(tries = 40, seed = "2")
    void keepsEveryCurveOrWarns(@ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int paths) {
        Curves curves = Figures.network(seed, paths);
        CurveBake baked = CurveBaker.bake(curves, Figures.OPTIONS);
        CurveField field = new CurveField(baked.bake().image(Layer.CURVES));
        double allowed = baked.warnings().isEmpty() ? 0.15 : 1;
        for (Vector point : new Truth(curves).points()) {
            assertEquals(0, distance(field, point), allowed, () -> "at " + point);
        }
    }

    @Property(tries = 40, seed = "3")
    void decodesToUnitNormalsAtAnySizeAndZoom(
            @ForAll long seed,
            @ForAll @IntRange(min = 4, max = 48) int width,
            @ForAll @IntRange(min = 4, max = 48) int height,
            @ForAll Wrap wrap,
            @ForAll boolean straight) {
        CurveOptions options = Figures.OPTIONS.withSize(new Size(width, height)).withWrap(wrap);
        CurveDecoder decoder = new CurveDecoder(
                CurveBaker.bake(Figures.network(seed, 30), straight ? options.withStraightSegments() : options)
                        .bake());
        Random random = new Random(seed);
        float[] rgba = new float[4];
        for (int trial = 0; trial < 2000; trial++) {
            // Eighths of a texel, so that corners, borders and diagonals are hit exactly.
            float u = random.nextInt(-8, 8 * width + 8) / (8f * width);
            float v = random.nextInt(-8, 8 * height + 8) / (8f * height);
            float pixel = (float) Math.pow(10, random.nextDouble(-7, 1));
            decoder.decode(u, v, pixel, pixel, rgba);
            assertEquals(0.5, Math.hypot(Math.hypot(rgba[0] - 0.5, rgba[1] - 0.5), rgba[2] - 0.5), 1e-3);
            assertTrue(rgba[2] > 0.8, "steeper than the walls");
        }
    }
}
