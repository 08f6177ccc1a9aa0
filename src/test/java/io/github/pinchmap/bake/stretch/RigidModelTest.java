package io.github.pinchmap.bake.stretch;

import static io.github.pinchmap.bake.stretch.Masks.bake;
import static io.github.pinchmap.bake.stretch.Masks.box;
import static io.github.pinchmap.bake.stretch.Masks.shown;
import static io.github.pinchmap.testing.Shapes.disc;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Rivets;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class RigidModelTest {
    private static final double CLOSE = 1e-4;

    @Property(tries = 20, seed = "7")
    void aDiscKeepsItsSizeAboutItsCentre(
            @ForAll @DoubleRange(min = 0.2, max = 0.8) double u,
            @ForAll @DoubleRange(min = 0.2, max = 0.8) double v,
            @ForAll @DoubleRange(min = 0.75, max = 3) double stretchU,
            @ForAll @DoubleRange(min = 0.75, max = 3) double stretchV,
            @ForAll Wrap wrap) {
        Bake bake = bake(Masks.of(disc(u, v, 0.1)), wrap).bake();
        float[] centre = shown(bake, stretchU, stretchV, u, v);
        assertArrayEquals(new float[] {(float) u, (float) v}, centre, 1e-3f);
        for (int step = 0; step < 24; step++) {
            double dx = 0.098 * Math.cos(step * Math.PI / 12);
            double dy = 0.098 * Math.sin(step * Math.PI / 12);
            float[] rim = shown(bake, stretchU, stretchV, u + dx / stretchU, v + dy / stretchV);
            assertEquals(dx, rim[0] - centre[0], CLOSE);
            assertEquals(dy, rim[1] - centre[1], CLOSE);
        }
    }

    @Test
    void theFieldRoundALoneDiscIsASmoothDipole() {
        // Exactly, the shift is -x * R^2 / r^2 less a slight slope from the other repeats; R includes the held band.
        Pins pins = pins(Masks.of(disc(0.5, 0.5, 0.05)), Wrap.REPEAT, new Size(256, 256));
        float[] shifts = new SmoothField(pins).solve(new Job(BakeMonitor.NONE));
        double held = 0.05 * 256 + 1.4;
        for (int y = -30; y <= 30; y++) {
            for (int x = -30; x <= 30; x++) {
                double expected = -x * Math.min(1, held * held / Math.max(1, x * x + y * y));
                assertEquals(expected, 256 * shifts[(128 + y) * 256 + 128 + x], 0.4, x + ", " + y);
            }
        }
    }

    @Test
    void theSolverMeetsItsToleranceOnAnExactAnswer() {
        // Between a rigid stripe and the border, the smoothest field is a straight line.
        Pins pins = pins(Masks.of(box(0.6, 0, 0.8, 1)), Wrap.CLAMP, new Size(501, 333));
        float[] shifts = new SmoothField(pins).solve(new Job(BakeMonitor.NONE));
        for (int y = 0; y < 333; y++) {
            for (int x = 0; x < 290; x++) {
                assertEquals(shifts[290] * x / 290.0, shifts[y * 501 + x], 2 * SmoothField.TOLERANCE);
            }
        }
    }

    @Test
    void theRoundsHardlyGrowWithTheLattice() {
        for (Rivets rivets : List.of(Rivets.CLAMPED, Rivets.REPEATING)) {
            for (int side : new int[] {64, 333, 1024}) {
                SmoothField field = new SmoothField(pins(rivets.mask(), rivets.wrap(), new Size(side, side)));
                field.solve(new Job(BakeMonitor.NONE));
                assertTrue(field.rounds() <= 25, field.rounds() + " rounds at " + side);
            }
        }
    }

    @Test
    void clampedBordersStayInPlace() {
        Bake bake = Rivets.CLAMPED.bake();
        for (float along = 0; along <= 1; along += 1 / 32f) {
            for (float border : new float[] {0, 1}) {
                assertArrayEquals(new float[] {border, along}, shown(bake, 3, 0.75, border, along), 1e-6f);
                assertArrayEquals(new float[] {along, border}, shown(bake, 3, 0.75, along, border), 1e-6f);
            }
        }
    }

    @Test
    void aRegionAcrossTheSeamIsOneRegion() {
        StretchResult result = bake(Rivets.REPEATING.mask(), Wrap.REPEAT);
        assertEquals("rigid regions: 3", result.notes().get(0));
        for (double u : new double[] {-0.002, 0.002, 4.998, -3}) {
            float[] shown = shown(result.bake(), 2, 2, u, 0.98);
            double centre = Math.rint(u) + 0.03;
            assertEquals(centre + 2 * (u - centre), shown[0], 3e-4);
            assertEquals(0.97 + 2 * 0.01, shown[1], 3e-4);
        }
    }

    @Test
    void aRegionOnAClampedBorderSticksToIt() {
        StretchResult result = bake(Masks.of(box(0.8, 0, 1, 0.2)), Wrap.CLAMP);
        assertEquals(List.of(), result.warnings());
        assertArrayEquals(new float[] {0.85f, 0.1f}, shown(result.bake(), 3, 2, 0.95, 0.05), 1e-4f);
    }

    @Test
    void aFrameKeepsItsWidthAndSaysThatItStretches() {
        StretchResult result = bake(Masks.of(new BasicStroke(0.2f).createStrokedShape(box(0, 0, 1, 1))), Wrap.CLAMP);
        assertEquals(2, result.warnings().size(), result.warnings().toString());
        assertEquals(0.09, shown(result.bake(), 3, 1, 0.03, 0.5)[0], CLOSE);
        assertEquals(0.91, shown(result.bake(), 1, 3, 0.5, 0.97)[1], CLOSE);
    }

    @Test
    void fourCornersAreToldOfNineSlices() {
        StretchResult result = bake(
                Masks.of(box(0, 0, 0.3, 0.3), box(0.7, 0, 1, 0.3), box(0, 0.7, 0.3, 1), box(0.7, 0.7, 1, 1)),
                Wrap.CLAMP);
        assertTrue(result.warnings().get(0).contains("Pinchmaps.panel"));
    }

    @Test
    void aStripeThatLoopsKeepsItsWidth() {
        StretchResult result = bake(Masks.of(box(0, 0.2, 1, 0.4)), Wrap.REPEAT);
        assertTrue(result.warnings().get(0).contains("the whole way along U"));
        assertArrayEquals(new float[] {0.7f, 0.39f}, shown(result.bake(), 2, 3, 0.7, 0.33), 1e-4f);
    }

    @Test
    void whatARingEnclosesMovesWithIt() {
        Shape ring = new BasicStroke(0.04f).createStrokedShape(disc(0.5, 0.5, 0.25));
        StretchResult result = bake(Masks.of(ring, disc(0.62, 0.5, 0.04)), Wrap.CLAMP);
        assertEquals("rigid regions: 1", result.notes().get(0));
        assertArrayEquals(new float[] {0.62f, 0.5f}, shown(result.bake(), 3, 3, 0.54, 0.5), 3e-4f);
    }

    @Test
    void narrowGapsGetAFinerMapOrAWarning() {
        Picture mask = Masks.of(box(0.2, 0.3, 0.495, 0.7), box(0.505, 0.3, 0.8, 0.7));
        StretchResult free = bake(mask, Wrap.CLAMP);
        assertEquals(new Size(512, 512), free.bake().image(Layer.STRETCH).size());
        assertEquals(List.of(), free.warnings());
        StretchResult tight = bake(mask, Wrap.CLAMP, StretchOptions.defaults().withSize(new Size(64, 64)));
        assertTrue(tight.warnings().get(0).contains("too close"));
    }

    @Test
    void theLookupFindsItsWayThroughNarrowGaps() {
        Shape[] tiles = IntStream.range(0, 16)
                .mapToObj(at -> box(
                        at % 4 * 0.25 + 0.01, (at >> 2) * 0.25 + 0.01, at % 4 * 0.25 + 0.24, (at >> 2) * 0.25 + 0.24))
                .toArray(Shape[]::new);
        Bake bake = bake(Masks.of(tiles), Wrap.REPEAT).bake();
        float last = -1;
        for (int step = 0; step < 1000; step++) {
            float u = shown(bake, 3, 3, step / 1000.0, 0.135)[0];
            assertTrue(u > last && (step == 0 || u - last < 0.0031), "at step " + step);
            last = u;
        }
    }

    private static Pins pins(Picture mask, Wrap wrap, Size size) {
        Anchors anchors = new Anchors(new Stiffness(mask), wrap);
        return new Pins(anchors.along(Axis.U), anchors.size, new Lattice(size, wrap), Axis.U);
    }
}
