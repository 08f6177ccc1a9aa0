package io.github.pinchmap.bake.vector;

import static io.github.pinchmap.testing.Sketches.fill;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.vector.cells.Forecast;
import io.github.pinchmap.bake.vector.map.Soundings;
import io.github.pinchmap.bake.vector.map.TooIntricate;
import io.github.pinchmap.bake.vector.paint.Compositor;
import io.github.pinchmap.bake.vector.paint.Layers;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.vector.VectorImage;
import io.github.pinchmap.testing.Sketches;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a few lines across a drawing foretell of its bake. */
class ForecastTest {
    private static double leastBytes(Drawing.Item... items) {
        Layers layers = new Layers(Sketches.of(items));
        double scale = 32.0 * VectorImage.CELL;
        Soundings soundings =
                new Soundings(layers.outlines(), scale, scale, new Compositor(layers), new Job(BakeMonitor.NONE));
        return Forecast.leastBytes(soundings, new Size(32, 32), 3);
    }

    private static Drawing.Item[] stripes(int count, double slant, double height) {
        return IntStream.range(0, count)
                .mapToObj(at -> {
                    double left = at / (double) count;
                    double right = (at + 0.5) / count;
                    double top = 0.51 - height / 2;
                    double bottom = top + height;
                    return fill(
                            Sketches.polygon(left, top, right, top, right + slant, bottom, left + slant, bottom),
                            new Paint.Flat(at % 251 / 255f, 0, 0, 1));
                })
                .toArray(Drawing.Item[]::new);
    }

    @Test
    void itIsSomewhatUnderTheBakesSize() {
        Drawing.Item[] items = stripes(401, 0.0937, 1);
        double share = leastBytes(items)
                / Sketches.bake(Sketches.of(items), Wrap.CLAMP).bytes();
        assertTrue(share > 0.4 && share < 1, "it is " + share);
    }

    @Test
    void itRefusesWhatIsFarTooLarge() {
        assertTrue(assertThrows(TooIntricate.class, () -> leastBytes(stripes(3001, 0.0937, 1)))
                .problem()
                .contains("16 MiB"));
        assertTrue(assertThrows(TooIntricate.class, () -> leastBytes(stripes(8192, 0, 1)))
                .problem()
                .contains("3000000 pieces"));
    }

    @Test
    void whatIsHiddenOrRecursOrIsMetByChanceCountsForLittle() {
        assertEquals(
                0,
                leastBytes(Stream.concat(
                                Stream.of(stripes(3001, 0.0937, 1)), Stream.of(fill(Sketches.PAGE, Sketches.BLUE)))
                        .toArray(Drawing.Item[]::new)));
        assertEquals(0, leastBytes(stripes(3001, 0, 1)), 1);
        assertTrue(leastBytes(stripes(20_001, 0, 0.005)) < 1 << 20);
    }
}
