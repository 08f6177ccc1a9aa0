package io.github.pinchmap.bake.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.bake.curves.CurveField.Way;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Curves;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's requirements of the distance and its gradient. */
class CurveFieldTest {
    private static final float HAIR = 1e-5f;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "circle",
                "circle on the grid",
                "small circle",
                "spiral",
                "open curve",
                "crossing",
                "borders",
                "frame",
                "corners",
                "needle",
                "cusp",
                "tangent",
                "fork",
                "stitches",
                "off the canvas"
            })
    void theDistanceIsZeroOnTheCurves(String figure) {
        Curves curves = Figures.named(figure);
        CurveField field = field(curves, Figures.OPTIONS);
        for (Vector point : new Truth(curves).points()) {
            assertEquals(0, distance(field, point), 0.004, () -> "at " + point);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"circle", "spiral", "open curve", "crossing", "corners", "stitches", "off the canvas"})
    void theDistanceIsTrueEverywhere(String figure) {
        Curves curves = Figures.named(figure);
        CurveField field = field(curves, Figures.OPTIONS);
        Truth truth = new Truth(curves);
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            Vector point = new Vector(random.nextDouble(64), random.nextDouble(64));
            double wanted = truth.way(point.x(), point.y(), 100).length();
            assertEquals(wanted, distance(field, point), 0.02 + 0.05 * wanted, () -> "at " + point);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"circle", "spiral", "open curve", "crossing", "corners", "borders"})
    void nothingJumpsAtTheBordersAndDiagonalsOfTexels(String figure) {
        CurveField field = field(Figures.named(figure), Figures.OPTIONS);
        for (int line = 1; line < 64; line++) {
            for (float along = 0.03f; along < 64; along += 0.1f) {
                float diagonal = line + along % 1;
                assertNear(field.field(line - HAIR, along, 0), field.field(line + HAIR, along, 0));
                assertNear(field.field(along, line - HAIR, 0), field.field(along, line + HAIR, 0));
                assertNear(field.field(diagonal - HAIR, along, 0), field.field(diagonal + HAIR, along, 0));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"circle", "circle on the grid", "spiral", "open curve"})
    void theGradientKeepsItsFullLengthAndSideRightBesideACurve(String figure) {
        Curves curves = Figures.named(figure);
        CurveField field = field(curves, Figures.OPTIONS);
        Truth truth = new Truth(curves);
        Random random = new Random(2);
        for (Vector on : truth.points()) {
            Vector point = on.plus(new Vector(random.nextDouble(-0.05, 0.05), random.nextDouble(-0.05, 0.05)));
            Vector wanted = truth.way(point.x(), point.y(), 1);
            if (wanted.length() > 0.01) {
                Way way = field.field((float) point.x(), (float) point.y(), 0);
                assertEquals(1, wanted.unit().dot(new Vector(way.x(), way.y())) / way.distance(), 0.05);
            }
        }
    }

    @Test
    void aRepeatingBakeSeesTheCurvesOfTheNextTile() {
        Curves curves = Figures.canvas().moveTo(1.5, 10).lineTo(1.5, 63).build();
        CurveField field = field(curves, Figures.OPTIONS.withWrap(Wrap.REPEAT));
        assertEquals(3, distance(field, new Vector(62.5, 30)), 0.01);
        assertEquals(2, distance(field, new Vector(1.5, 1)), 0.01);
        assertEquals(61, distance(field(curves, Figures.OPTIONS), new Vector(62.5, 30)), 0.1);
    }

    @Test
    void aRepeatingBakeHasNoSeam() {
        Curves wave =
                Figures.canvas().moveTo(0, 2).cubicTo(30, -8, 34, 12, 64, 2).build();
        CurveField field = field(wave, Figures.OPTIONS.withWrap(Wrap.REPEAT));
        for (float along = 0.03f; along < 64; along += 0.1f) {
            assertNear(field.field(0, along, 0), field.field(64, along, 0));
            assertNear(field.field(along, 0, 0), field.field(along, 64, 0));
        }
    }

    @Test
    void straightSegmentsKeepLinesExactAndCurvesClose() {
        CurveOptions straight = Figures.OPTIONS.withStraightSegments();
        for (String figure : new String[] {"corners", "spiral"}) {
            CurveField field = field(Figures.named(figure), straight);
            for (Vector point : new Truth(Figures.named(figure)).points()) {
                assertEquals(0, distance(field, point), figure.equals("corners") ? 0.002 : 0.2);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 700, 40_000})
    void aPolylineFinerThanTheTexelsIsOneCurve(int sides) {
        Curves.Builder canvas = Figures.canvas().moveTo(52, 32);
        for (int side = 1; side <= sides; side++) {
            double angle = 2 * Math.PI * side / sides;
            canvas.lineTo(32 + 20 * Math.cos(angle), 32 + 20 * Math.sin(angle));
        }
        CurveBake baked = CurveBaker.bake(canvas.build(), Figures.OPTIONS);
        CurveField field = new CurveField(baked.bake().image(Layer.CURVES));
        assertTrue(baked.warnings().isEmpty(), baked.warnings()::toString);
        for (double angle = 0; angle < 7; angle += 0.01) {
            assertEquals(0, distance(field, new Vector(32 + 20 * Math.cos(angle), 32 + 20 * Math.sin(angle))), 0.01);
        }
    }

    static CurveField field(Curves curves, CurveOptions options) {
        return new CurveField(CurveBaker.bake(curves, options).bake().image(Layer.CURVES));
    }

    static double distance(CurveField field, Vector point) {
        return field.field((float) point.x(), (float) point.y(), 0).distance();
    }

    private static void assertNear(Way one, Way other) {
        assertEquals(one.distance(), other.distance(), 0.003);
        assertEquals(0, Math.hypot(one.x() - other.x(), one.y() - other.y()), 0.003 + 0.01 * one.distance());
    }
}
