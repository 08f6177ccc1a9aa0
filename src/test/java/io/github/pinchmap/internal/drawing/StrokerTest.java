package io.github.pinchmap.internal.drawing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Paint.Flat;
import io.github.pinchmap.raster.Picture;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrokerTest {
    private static final double TOLERANCE = 100 / 65_536.0;

    /** With round caps and joins, a stroke is all that lies within half its width of the path. */
    @Test
    void coversWhatIsNearThePathAndNeverWindsBackwards() {
        Random random = new Random(5);
        for (int trial = 0; trial < 60; trial++) {
            Contour contour = randomContour(random, trial % 2 == 0);
            double half = 0.5 + 20 * random.nextDouble();
            Pen pen = new Pen(2 * half, Pen.Cap.ROUND, Pen.Join.ROUND, 4);
            Outline stroke = Stroker.stroke(List.of(contour), pen, TOLERANCE, Integer.MAX_VALUE);
            List<double[]> path = lines(contour.curves(), 1500);
            List<double[]> rim = lines(stroke.curves(), 40);
            assertEquals(
                    stroke.curves().size(),
                    Contour.of(stroke).stream()
                            .mapToInt(it -> it.curves().size())
                            .sum());
            for (int probe = 0; probe < 100; probe++) {
                double[] on = path.get(random.nextInt(path.size()));
                double reach =
                        probe % 2 == 0 ? half * random.nextDouble() : half + TOLERANCE * (probe % 4 == 1 ? 1.5 : -1.5);
                double angle = Math.atan2(on[3] - on[1], on[2] - on[0]) + (random.nextInt(2) - 0.5) * Math.PI;
                double x = on[0] + reach * Math.cos(angle);
                double y = on[1] + reach * Math.sin(angle);
                double beyond = path.stream()
                                .mapToDouble(line -> distance(line, x, y))
                                .min()
                                .orElseThrow()
                        - half;
                if (Math.abs(beyond) > TOLERANCE) {
                    assertEquals(
                            beyond < 0 ? 1 : 0, Integer.signum(winding(rim, x, y)), "trial " + trial + ", " + beyond);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "BUTT, MITER, 4, 40",
        "BUTT, MITER, 1.4, 39.5",
        "BUTT, BEVEL, 4, 39.5",
        "BUTT, ROUND, 4, 39.785",
        "SQUARE, MITER, 4, 44",
        "ROUND, MITER, 4, 43.142"
    })
    void capsAndJoinsHaveTheirAreas(Pen.Cap cap, Pen.Join join, double limit, double area) {
        Contour corner = new Contour(List.of(new double[] {3, 3, 13, 3}, new double[] {13, 3, 13, 13}), false);
        assertEquals(area, area(List.of(corner), new Pen(2, cap, join, limit)), 0.02);
    }

    @ParameterizedTest
    @CsvSource({"BUTT, 0", "SQUARE, 4", "ROUND, 3.142"})
    void aDotIsItsCaps(Pen.Cap cap, double area) {
        Contour dot = new Contour(List.<double[]>of(new double[] {5, 5, 5, 5}), false);
        assertEquals(area, area(List.of(dot), new Pen(2, cap, Pen.Join.MITER, 4)), 0.02);
    }

    @Test
    void dashesStartAtTheirOffsetAndJoinAcrossTheStart() {
        List<Contour> square = Contour.of(new Outline(
                List.of(new double[] {0, 0, 9, 0}, new double[] {9, 0, 9, 9}, new double[] {9, 9, 0, 9}, new double[] {
                    0, 9, 0, 0
                }),
                false));
        List<Contour> dashes = Dashes.cut(square, new double[] {6}, -10, 9).orElseThrow();
        assertEquals(3, dashes.size());
        assertArrayEquals(new double[] {0, 2, 0, 0}, dashes.get(0).curves().get(0), 1e-9);
        assertArrayEquals(new double[] {0, 0, 4, 0}, dashes.get(0).curves().get(1), 1e-9);
        assertTrue(Dashes.cut(square, new double[] {1e-300}, 0, 9).isEmpty());
    }

    private static double area(List<Contour> contours, Pen pen) {
        Fill fill = new Fill(Stroker.stroke(contours, pen, TOLERANCE, 999), new Flat(0, 0, 0, 1));
        Picture picture = Rasterizer.draw(new Drawing(20, 20, List.of(fill), List.of()), 100, 100);
        return IntStream.range(0, 10_000)
                        .mapToDouble(at -> picture.get(at % 100, at / 100, 3))
                        .sum()
                / 25;
    }

    /** On a coarse grid, points coincide and line up, which makes cusps and reversals. */
    private static Contour randomContour(Random random, boolean coarse) {
        List<double[]> curves = new ArrayList<>();
        double[] last = {50, 50};
        for (int count = 0; count < 3; count++) {
            double[] curve = new double[Math.min(8, 4 + 2 * random.nextInt(4))];
            Arrays.setAll(curve, at -> coarse ? 50 * random.nextInt(3) : 100 * random.nextDouble());
            System.arraycopy(last, last.length - 2, curve, 0, 2);
            curves.add(curve);
            last = curve;
        }
        return new Contour(curves, false);
    }

    private static List<double[]> lines(List<double[]> curves, int steps) {
        List<double[]> lines = new ArrayList<>();
        for (double[] curve : curves) {
            for (int step = 0; step < steps; step++) {
                double[] part = Beziers.part(curve, (double) step / steps, (step + 1.0) / steps);
                lines.add(new double[] {part[0], part[1], part[part.length - 2], part[part.length - 1]});
            }
        }
        return lines;
    }

    private static double distance(double[] line, double x, double y) {
        return Line2D.ptSegDist(line[0], line[1], line[2], line[3], x, y);
    }

    private static int winding(List<double[]> lines, double x, double y) {
        int winding = 0;
        for (double[] line : lines) {
            if ((line[1] <= y) != (line[3] <= y)
                    && line[0] + (y - line[1]) / (line[3] - line[1]) * (line[2] - line[0]) > x) {
                winding += line[3] > line[1] ? 1 : -1;
            }
        }
        return winding;
    }
}
