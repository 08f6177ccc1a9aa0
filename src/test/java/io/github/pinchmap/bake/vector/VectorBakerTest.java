package io.github.pinchmap.bake.vector;

import static io.github.pinchmap.testing.Sketches.BLACK;
import static io.github.pinchmap.testing.Sketches.BLUE;
import static io.github.pinchmap.testing.Sketches.PAGE;
import static io.github.pinchmap.testing.Sketches.RED;
import static io.github.pinchmap.testing.Sketches.WHITE;
import static io.github.pinchmap.testing.Sketches.box;
import static io.github.pinchmap.testing.Sketches.circle;
import static io.github.pinchmap.testing.Sketches.fill;
import static io.github.pinchmap.testing.Sketches.from;
import static io.github.pinchmap.testing.Sketches.polygon;
import static io.github.pinchmap.testing.Sketches.ramp;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Shapes;
import io.github.pinchmap.testing.Sketches;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a vector bake holds, through its decoder. */
class VectorBakerTest {
    private static final float LEVEL = 1.5f / 255;

    private static VectorBaker.Result bake(Drawing drawing, long budget) {
        return VectorBaker.bake(drawing, Wrap.CLAMP, budget, new Job(BakeMonitor.NONE));
    }

    private static Decoder decoder(Drawing.Item... items) {
        return new VectorDecoder(bake(Sketches.of(items), 0).bake());
    }

    private static Drawing many(int count, IntFunction<Drawing.Item> item) {
        return new Drawing(1, 1, IntStream.range(0, count).mapToObj(item).toList(), List.of());
    }

    private static void assertColor(Decoder decoder, double u, double v, float... expected) {
        float[] rgba = new float[4];
        decoder.decode((float) u, (float) v, 1e-5f, 1e-5f, rgba);
        assertArrayEquals(expected, rgba, LEVEL, u + ", " + v);
    }

    @Test
    void shapesThatAbutLetNoGroundThrough() {
        // The two circles are one, cut into unlike curves, so that their segments cross all the way round.
        Outline holed = new Outline(
                Stream.concat(PAGE.curves().stream(), circle(0.5, 0.5, 0.3, 9).curves().stream())
                        .toList(),
                true);
        VectorBaker.Result result = bake(
                Sketches.of(
                        fill(PAGE, WHITE),
                        fill(holed, BLUE),
                        fill(circle(0.5, 0.5, 0.3, 14), RED),
                        fill(polygon(0, 0, 0.2, 0, 0, 0.13), BLACK),
                        fill(polygon(0.2, 0, 0.2, 0.13, 0, 0.13), RED)),
                0);
        Picture drawn = Views.decoded(result.bake(), 700, 0, 0, 1);
        for (int at = 0; at < 700 * 700; at++) {
            assertEquals(0, drawn.get(at % 700, at / 700, 1), 3 * LEVEL);
            assertEquals(1, drawn.get(at % 700, at / 700, 3), 1e-3);
        }
        assertTrue(result.curves() < 200, result.curves() + " curves");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 16, 47, 50, 100, 1000})
    void aHairlineIsAsDarkAsItsAreaAtEverySize(int side) {
        Bake bake = bake(Sketches.of(fill(polygon(0.4, 0, 0.402, 0, 0.602, 1, 0.6, 1), BLACK)), 0)
                .bake();
        Picture drawn = Views.decoded(bake, side, 0, 0, 1);
        double ink = IntStream.range(0, side * side)
                .mapToDouble(at -> drawn.get(at % side, at / side, 3))
                .average()
                .orElseThrow();
        assertEquals(0.002, ink, side < 10 ? 0.001 : 0.0001);
    }

    @Test
    void aGroupsOpacityIsNotItsShapes() {
        Paint fade = new Paint.Linear(from(0, 0, 1), ramp(Paint.Spread.PAD, new Paint.Flat(0, 0, 1, 0), BLUE));
        Decoder decoder = decoder(
                fill(PAGE, WHITE),
                new Drawing.Group(
                        List.of(
                                fill(box(0, 0, 0.6, 1), RED),
                                fill(box(0.2, 0, 1, 0.5), BLUE),
                                fill(box(0, 0.5, 1, 1), fade)),
                        0.5f,
                        null));
        assertColor(decoder, 0.4, 0.2, 0.5f, 0.5f, 1, 1);
        assertColor(decoder, 0.4, 0.8, 0.8f, 0.5f, 0.7f, 1);
        assertColor(decoder, 0.8, 0.8, 0.6f, 0.6f, 1, 1);
    }

    @Test
    void clipsIntersectAndTheirShapesUnite() {
        List<Drawing.Item> halves = List.of(fill(box(0, 0, 0.3, 1), BLACK), fill(box(0.7, 0, 1, 1), BLACK));
        Drawing.Item top = new Drawing.Group(halves, 1, List.of(fill(box(0, 0, 1, 0.5), BLACK)));
        Decoder decoder = decoder(new Drawing.Group(List.of(fill(PAGE, RED)), 1, List.of(top)));
        assertColor(decoder, 0.1, 0.1, 1, 0, 0, 1);
        assertColor(decoder, 0.9, 0.1, 1, 0, 0, 1);
        assertColor(decoder, 0.5, 0.1, 0, 0, 0, 0);
        assertColor(decoder, 0.1, 0.9, 0, 0, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"PAD, 1", "REPEAT, 0.25", "REFLECT, 0.75"})
    void aGradientSpreadsAsItIsTold(Paint.Spread spread, float grey) {
        Decoder decoder = decoder(fill(PAGE, new Paint.Linear(from(0.1, 0, 0.4), ramp(spread, BLACK, WHITE))));
        assertColor(decoder, 0.3, 0.5, 0.5f, 0.5f, 0.5f, 1);
        assertColor(decoder, 0.6, 0.5, grey, grey, grey, 1);
    }

    @Test
    void aRadialGradientRunsFromItsFocus() {
        Decoder decoder = decoder(
                fill(PAGE, new Paint.Radial(from(0.5, 0.5, 0.4), 0, -0.5, 0, ramp(Paint.Spread.PAD, BLACK, WHITE))));
        assertColor(decoder, 0.5, 0.3, 0, 0, 0, 1);
        assertColor(decoder, 0.5, 0.2, 0.5f, 0.5f, 0.5f, 1);
        assertColor(decoder, 0.5, 0.6, 0.5f, 0.5f, 0.5f, 1);
        assertColor(decoder, 0.7, 0.4, 0.5f, 0.5f, 0.5f, 1);
    }

    @Test
    void aThousandStopsAreAllKept() {
        Paint.Flat[] colors = new Paint.Flat[1001];
        Arrays.setAll(colors, at -> at % 2 == 0 ? RED : BLUE);
        Decoder decoder = decoder(fill(PAGE, new Paint.Linear(from(0, 0, 1), ramp(Paint.Spread.PAD, colors))));
        assertColor(decoder, 0.77625, 0.5, 0.75f, 0, 0.25f, 1);
    }

    @Test
    void manyColoursMayMeetAtAPoint() {
        Drawing wheel = many(
                36,
                at -> fill(
                        polygon(
                                0.51,
                                0.51,
                                0.51 + Math.cos(at * Math.PI / 18),
                                0.51 + Math.sin(at * Math.PI / 18),
                                0.51 + Math.cos((at + 1) * Math.PI / 18),
                                0.51 + Math.sin((at + 1) * Math.PI / 18)),
                        new Paint.Flat(at / 35f, at % 2, 0, 1)));
        float left = 0.5099f;
        assertEquals(
                0,
                Shapes.worst(
                        Views.counted(wheel, 16, left, left, 2e-4),
                        Views.decoded(bake(wheel, 0).bake(), 16, left, left, 2e-4f)),
                0.08);
    }

    @Test
    void tenThousandLayersOverOnePointFoldIntoOneColour() {
        VectorBaker.Result result =
                bake(many(10_000, at -> fill(circle(0.5, 0.5, 0.3, 4), new Paint.Flat(1, 0, 0, 1e-4f))), 0);
        assertColor(new VectorDecoder(result.bake()), 0.5, 0.5, 1, 0, 0, (float) (1 - Math.pow(1 - 1e-4, 10_000)));
        assertTrue(result.curves() < 50);
    }

    @Test
    void whatIsPastALimitIsRefusedByName() {
        Random random = new Random(1);
        Drawing crossing = many(3000, at -> fill(polygon(random.doubles(6).toArray()), RED));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> bake(crossing, 0))
                .getMessage()
                .contains("cross over 1000000"));
        Drawing numerous = many(70_000, at -> fill(polygon(at, 0, at, 1, at + 1, 0), RED));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> bake(numerous, 0))
                .getMessage()
                .contains("over 200000 curves"));
    }

    @Test
    void hugeAndDegenerateCoordinatesDrawWhatTheyMean() {
        Decoder decoder = decoder(
                fill(box(-1e300, -1e30, 0.5, 1e18), RED),
                fill(circle(0.75, 1e6 + 0.5, 1e6), BLUE),
                fill(polygon(0.2, 0.2, 0.2, 0.2, 0.2, 0.2), BLACK),
                fill(polygon(0.1, 0.1, 0.9, 0.9), BLACK),
                fill(circle(0.3, 0.3, 1e-30), BLACK));
        assertColor(decoder, 0.3, 0.3, 1, 0, 0, 1);
        assertColor(decoder, 0.75, 0.499, 0, 0, 0, 0);
        assertColor(decoder, 0.75, 0.501, 0, 0, 1, 1);
    }

    @Test
    void aBudgetLoosensItOrSaysWhatIsNeeded() {
        Drawing rings = many(12, at -> fill(circle(0.5, 0.5, 0.48 - 0.04 * at), at % 2 == 0 ? RED : BLUE));
        VectorBaker.Result exact = bake(rings, 0);
        VectorBaker.Result loose = bake(rings, exact.bake().bytes() / 4);
        assertTrue(exact.isExact()
                && !loose.isExact()
                && loose.bake().bytes() <= exact.bake().bytes() / 4);
        assertTrue(Difference.psnr(Views.decoded(exact.bake(), 256, 0, 0, 1), Views.decoded(loose.bake(), 256, 0, 0, 1))
                > 40);
        String refusal = assertThrows(IllegalArgumentException.class, () -> bake(rings, 100))
                .getMessage();
        long least = Long.parseLong(refusal.replaceAll(".*smallest takes (\\d+).*", "$1"));
        assertEquals(least, bake(rings, least).bake().bytes());
    }

    @Test
    void aLongPageKeepsItsDotsRound() {
        Bake bake = bake(new Drawing(300, 1, List.of(fill(circle(150, 0.5, 0.25), RED)), List.of()), 0)
                .bake();
        assertEquals(300, bake.layout().aspect());
        Decoder decoder = (u, v, du, dv, rgba) -> new VectorDecoder(bake).decode(u / 300, v, du / 300, dv, rgba);
        assertColor(decoder, 150.175, 0.675, 1, 0, 0, 1);
        assertColor(decoder, 150.179, 0.679, 0, 0, 0, 0);
    }

    @Test
    void aDamagedImageIsRefusedOrStillDraws() {
        Bake sound = Sketches.bake(Sketches.everyPaint(), Wrap.CLAMP);
        Texels words = sound.image(Layer.VECTOR);
        Random random = new Random(2);
        int refused = 0;
        for (int attempt = 0; attempt < 150; attempt++) {
            Texels damaged = new Texels(words.size(), 4);
            System.arraycopy(words.bytes(), 0, damaged.bytes(), 0, words.bytes().length);
            for (int hit = 0; hit < 4; hit++) {
                damaged.bytes()[random.nextInt(words.bytes().length)] = (byte) random.nextInt();
            }
            Bake accepted;
            try {
                accepted = new Bake(sound.layout(), Map.of(Layer.VECTOR, damaged, Layer.FAR, sound.image(Layer.FAR)));
            } catch (IllegalArgumentException refusal) {
                refused++;
                continue;
            }
            assertEquals(56, Views.decoded(accepted, 56, 0, 0, 1).width());
        }
        assertTrue(refused > 30, refused + " refused");
    }
}
