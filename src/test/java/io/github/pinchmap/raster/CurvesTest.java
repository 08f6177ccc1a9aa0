package io.github.pinchmap.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class CurvesTest {
    @Test
    void aCubicBecomesQuadraticsThatFollowItWithNoKink() {
        // The graph of y = x cubed.
        Curves curves =
                Curves.builder(1, 1).cubicTo(1 / 3.0, 0, 2 / 3.0, 0, 1, 1).build();
        double slope = 0;
        for (int curve = 0; curve < curves.count(); curve++) {
            double[] p = curves.controlPoints(curve);
            for (double t = 0; t <= 1; t += 0.125) {
                double x = (1 - t) * (1 - t) * p[0] + 2 * t * (1 - t) * p[2] + t * t * p[4];
                assertEquals(x * x * x, (1 - t) * (1 - t) * p[1] + 2 * t * (1 - t) * p[3] + t * t * p[5], 1e-5);
            }
            assertEquals(slope, (p[3] - p[1]) / (p[2] - p[0]), 1e-9);
            slope = (p[5] - p[3]) / (p[4] - p[2]);
        }
        assertEquals(3, slope, 1e-9);
    }

    @Test
    void closingAddsALineOnlyWhereThereIsAGap() {
        Curves.Builder path = Curves.builder(9, 9).moveTo(1, 1).lineTo(5, 1).lineTo(5, 5);
        assertEquals(3, path.close().close().build().count());
    }

    @Test
    void refusesWhatIsNotFinite() {
        assertThrows(IllegalArgumentException.class, () -> Curves.builder(0, 1));
        assertThrows(IllegalArgumentException.class, () -> Curves.builder(1, Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> Curves.builder(1, 1).lineTo(Double.NaN, 0));
        assertThrows(IllegalArgumentException.class, () -> Curves.builder(1, 1).moveTo(0, Double.POSITIVE_INFINITY));
    }
}
