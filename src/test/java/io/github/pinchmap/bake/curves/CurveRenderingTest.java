package io.github.pinchmap.bake.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Curves;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Shapes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shader's normals, drawn through the Unshaded material, against analytic ones. */
class CurveRenderingTest {
    private static final double REACH = Figures.WIDTH * Figures.SIDE;
    private static final Vector ANY = new Vector(1, 0);

    @ParameterizedTest
    @ValueSource(strings = {"circle", "circle on the grid", "spiral", "open curve", "crossing", "borders"})
    void thePureWallsAreWithinThreeDegrees(String figure) {
        Curves curves = Figures.named(figure);
        Truth truth = new Truth(curves);
        Picture normals = Gl.quad(unshaded(curves, Figures.OPTIONS), 1024, 1024);
        double pixel = 1 / 16.0;
        int walls = 0;
        int wrong = 0;
        for (int y = 0; y < 1024; y += 3) {
            for (int x = 0; x < 1024; x += 3) {
                Vector way = truth.way((x + 0.5) * pixel, (y + 0.5) * pixel, REACH);
                // A pixel on the crease holds both walls.
                if (way.length() > pixel / 2 && way.length() < REACH / 2) {
                    walls++;
                    wrong += Truth.degreesOff(normals, x, y, way, 1) > 3 ? 1 : 0;
                }
            }
        }
        assertTrue(walls > 2000 && wrong < 0.01 * walls, wrong + " of " + walls);
    }

    /** Each window is on the curve nearest to a given point, and wider than a texel, so it holds borders. */
    @ParameterizedTest
    @CsvSource({"circle, 46, 18", "small circle, 28, 31", "spiral, 36, 33", "spiral, 32, 14", "open curve, 22, 26"})
    void thereAreNoPolygonCornersAt500PixelsPerTexel(String figure, int nearX, int nearY) {
        Curves curves = Figures.named(figure);
        Truth truth = new Truth(curves);
        Vector offCurve = truth.way(nearX, nearY, 64);
        double left = nearX - offCurve.x() - 0.6;
        double top = nearY - offCurve.y() - 0.6;
        Material material = unshaded(curves, Figures.OPTIONS);
        Picture normals = Gl.quad(material, 600, 600, (float) left / 64, (float) top / 64, 1.2f / 64);
        for (int y = 0; y < 600; y += 4) {
            for (int x = 0; x < 600; x++) {
                Vector way = truth.way(left + (x + 0.5) / 500, top + (y + 0.5) / 500, 2);
                if (way.length() > 1.5 / 500) {
                    assertEquals(0, Truth.degreesOff(normals, x, y, way, 1), 1, "at " + x + ", " + y);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "star",
                "star on the grid",
                "tangent",
                "borders",
                "frame",
                "off the canvas",
                "needle",
                "cusp",
                "stitches"
            })
    void awkwardFiguresLeaveNoStrayMarks(String figure) {
        Curves curves = Figures.named(figure);
        Truth truth = new Truth(curves);
        Material material = unshaded(curves, Figures.OPTIONS);
        // At 320 pixels every fifth one lies on a texel's centre and diagonal.
        Picture normals = Gl.quad(material, 320, 320);
        for (int y = 0; y < 320; y++) {
            for (int x = 0; x < 320; x++) {
                double distance = truth.way((x + 0.5) / 5, (y + 0.5) / 5, 4).length();
                double tilt = Truth.degreesOff(normals, x, y, ANY, 0);
                assertEquals(0, tilt, distance > REACH + 0.05 ? 0.5 : 46, "at " + x + ", " + y);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"CLAMP, 256", "REPEAT, 256", "CLAMP, 40", "REPEAT, 16"})
    void theShaderDrawsWhatTheDecoderDoes(Wrap wrap, int side) {
        Picture base = Picture.painted(16, 16, (x, y, rgba) -> {
            rgba[0] = 0.35f + x / 50f;
            rgba[1] = 0.6f - y / 70f;
            rgba[2] = 0.95f;
        });
        CurveOptions options = Figures.OPTIONS.withSize(new Size(64, 60)).withWrap(wrap);
        Bake bake =
                CurveBaker.bake(Figures.network(5, 30), options.withBase(base)).bake();
        Picture drawn = Gl.quad(unshaded(bake), side, side);
        assertEquals(0, Shapes.worst(drawn, new CurveDecoder(bake).render(new Size(side, side))), 4 / 255.0);
    }

    @Test
    void theCreaseIsAntiAliased() {
        Curves line = Figures.canvas().moveTo(0, 31.5).lineTo(64, 32.5).build();
        Picture normals = Gl.quad(unshaded(line, Figures.OPTIONS), 256, 256);
        List<Float> greens = new ArrayList<>();
        for (int x = 0; x < 256; x++) {
            greens.add(normals.get(x, 127, 1));
        }
        assertEquals(0.5 + Math.sqrt(0.125), greens.get(0), 0.01);
        assertEquals(0.5 - Math.sqrt(0.125), greens.get(255), 0.01);
        for (int x = 1; x < 256; x++) {
            assertEquals(greens.get(x - 1), greens.get(x), 0.03, "the crease moves a 64th of a pixel a step");
        }
    }

    /** Point samples of a groove would jump between its walls, by 0.7, as the view slides by a fraction of a pixel. */
    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32, 48, 64})
    void aDistantViewDoesNotSparkle(int side) {
        Material material = unshaded(Figures.named("spiral"), Figures.OPTIONS);
        Picture before = Gl.quad(material, side, side, -3.5f / (8 * side), 0, 1);
        for (int step = 1; step <= 7; step++) {
            Picture after = Gl.quad(material, side, side, (step - 3.5f) / (8 * side), 0, 1);
            assertEquals(0, Shapes.worst(before, after), 0.15);
            before = after;
        }
    }

    @Test
    void aDistantViewIsTheMeanOfANearOne() {
        Material material = unshaded(Figures.named("circle"), Figures.OPTIONS);
        Picture mean = Resampling.box(Gl.quad(material, 512, 512), 32, 32);
        Picture far = Gl.quad(material, 32, 32);
        double error = 0;
        double signal = 0;
        for (int at = 0; at < 32 * 32 * 2; at++) {
            float wanted = mean.get(at % 32, at / 32 % 32, at / 1024);
            error += Math.pow(far.get(at % 32, at / 32 % 32, at / 1024) - wanted, 2);
            signal += Math.pow(wanted - 0.5, 2);
        }
        assertTrue(error < 0.05 * signal, error + " of " + signal);
    }

    static Material unshaded(Curves curves, CurveOptions options) {
        return unshaded(CurveBaker.bake(curves, options).bake());
    }

    static Material unshaded(Bake bake) {
        return Gl.unshaded(bake, true);
    }
}
