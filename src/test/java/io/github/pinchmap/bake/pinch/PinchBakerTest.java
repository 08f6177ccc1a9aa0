package io.github.pinchmap.bake.pinch;

import static io.github.pinchmap.testing.Shapes.disc;
import static io.github.pinchmap.testing.Shapes.inked;
import static io.github.pinchmap.testing.Shapes.polygon;
import static io.github.pinchmap.testing.Shapes.worst;
import static io.github.pinchmap.testing.Shapes.worstAwayFromEdges;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Mask;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import io.github.pinchmap.testing.Drawings;
import io.github.pinchmap.testing.Shapes;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PinchBakerTest {
    private static final int SIDE = 384;
    private static final Size VIEW = new Size(SIDE, SIDE);
    private static final BakeOptions SMALL = BakeOptions.defaults().withSize(new Size(32, 32));

    @ParameterizedTest
    @CsvSource({"32, 32", "37, 23", "16, 90", "9, 9"})
    void anySizeBeatsAnOrdinaryTextureByFar(int width, int height) {
        BakeResult result = Baker.bake(inked(SIDE, disc(0.5, 0.5, 0.3)), SMALL.withSize(new Size(width, height)));
        assertEquals(8L * width * height, result.bake().bytes());
        assertTrue(result.psnr() > result.ordinaryPsnr() + 10, result.psnr() + " and " + result.ordinaryPsnr());
    }

    @Test
    void edgesThatTouchTheBorderStaySharp() {
        Picture source = inked(SIDE, disc(0.5, 0.5, 0.495), polygon(0.8, 0, 1, 0, 1, 0.05));
        assertBelow(0.06, worstAwayFromEdges(drawn(source, SMALL), source, 2));
    }

    @Test
    void aRepeatingBakeHasNoSeam() {
        Picture source =
                inked(SIDE, disc(0, 0.4, 0.2), disc(1, 0.4, 0.2), disc(0.5, 0.05, 0.15), disc(0.5, 1.05, 0.15));
        Decoder decoder =
                Baker.decoder(Baker.bake(source, SMALL.withWrap(Wrap.REPEAT)).bake());
        Decoder shifted = (u, v, du, dv, rgba) -> decoder.decode(u - 0.5f, v + 2.5f, du, dv, rgba);
        Picture truth = Picture.painted(
                SIDE, SIDE, (x, y, rgba) -> source.get((x + SIDE / 2) % SIDE, (y + SIDE / 2) % SIDE, rgba));
        assertBelow(0.02, worstAwayFromEdges(shifted.render(VIEW), truth, 1));
    }

    @Test
    void whereThreeColoursMeetOnlyTheJunctionBlurs() {
        Picture source = Drawings.draw(SIDE, SIDE, graphics -> {
            graphics.setColor(Color.RED);
            graphics.fill(Shapes.ALL);
            graphics.setColor(Color.GREEN);
            graphics.fill(polygon(0, 0.62, 1, 0.38, 1, 1, 0, 1));
            graphics.setColor(Color.BLUE);
            graphics.fill(polygon(0.5, 0.5, 1, 0.38, 1, 1, 0.62, 1));
        });
        Picture drawn = drawn(source, SMALL);
        Picture healed = Picture.painted(SIDE, SIDE, (x, y, rgba) -> {
            boolean atJunction = Math.hypot(x - SIDE / 2.0, y - SIDE / 2.0) < 1.5 * SIDE / 32;
            (atJunction ? source : drawn).get(x, y, rgba);
        });
        assertBelow(0.1, worstAwayFromEdges(healed, source, 1));
    }

    @Test
    void stripesTooCloseForTheLabelsStaySharp() {
        Shape[] stripes = new Shape[4];
        Arrays.setAll(
                stripes,
                at -> new BasicStroke(1.7f / 32, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                        .createStrokedShape(new Line2D.Double(0.1 + 0.16 * at, 0.3, 0.45 + 0.16 * at, 0.7)));
        Picture source = inked(SIDE, stripes);
        double polished = Difference.psnr(drawn(source, SMALL), source);
        assertBelow(polished, Difference.psnr(drawn(source, SMALL.withSingleFetch()), source) + 4);
    }

    @Test
    void aLayeredLogoKeepsEveryRing() {
        Color[] colours = {Color.BLACK, Color.ORANGE, Color.BLUE, Color.WHITE};
        Picture source = Drawings.draw(SIDE, SIDE, graphics -> {
            for (int ring = 0; ring < colours.length; ring++) {
                graphics.setColor(colours[ring]);
                graphics.fill(disc(0.5, 0.5, 0.45 - 0.115 * ring));
            }
        });
        assertBelow(0.06, worstAwayFromEdges(drawn(source, SMALL), source, 1));
    }

    @ParameterizedTest
    @CsvSource({"0, 1.1, 0.01", "20, 1.4, 0.01", "45, 1.5, 0.01", "45, 0.4, 0.52", "10, 0.3, 0.25"})
    void aThinLineIsKeptAllAlong(double degrees, double texels, double worstBeside) {
        double dx = Math.cos(Math.toRadians(degrees));
        double dy = Math.sin(Math.toRadians(degrees));
        Shape line = new BasicStroke((float) texels / 32)
                .createStrokedShape(new Line2D.Double(0.5 - dx, 0.49 - dy, 0.5 + dx, 0.49 + dy));
        Picture source = inked(SIDE, line);
        Picture drawn = drawn(source, SMALL);
        for (int x = SIDE / 8; x < SIDE * 7 / 8; x++) {
            assertEquals(1, inkInColumn(drawn, x) / inkInColumn(source, x), texels > 1 ? 0.15 : 0.6, "column " + x);
        }
        // A hairline is drawn wider and paler: full ink beside it would be an error of 0.9. It ends within 3/4 texel.
        assertBelow(worstBeside, worstAwayFromEdges(drawn, source, 2));
        assertBelow(0.03, worstAwayFromEdges(drawn, source, 3 * SIDE / 32 / 4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.07, 0.2, 0.4})
    void aWedgeOfFiveDegreesAndACuspLeaveNoStrayMarks(double tilt) {
        double half = 0.8 * Math.tan(Math.toRadians(2.5));
        Area cusp = new Area(disc(0.5, 0.8, 0.17));
        cusp.subtract(new Area(disc(0.55, 0.8, 0.12)));
        Picture source = inked(SIDE, polygon(0.1, 0.1, 0.9, 0.1 + tilt - half, 0.9, 0.1 + tilt + half), cusp);
        assertBelow(0.06, worstAwayFromEdges(drawn(source, SMALL), source, 3 * SIDE / 64));
    }

    @Test
    void aPhotographIsNoWorseThanAnOrdinaryTextureOfTheSignalsSize() {
        Random random = new Random(5);
        Picture blobs = Drawings.draw(SIDE, SIDE, graphics -> {
            graphics.fill(Shapes.ALL);
            for (int blob = 0; blob < 3000; blob++) {
                graphics.setColor(new Color(random.nextInt(1 << 24) | 0x50 << 24, true));
                graphics.fill(disc(random.nextDouble(), random.nextDouble(), 0.2 * Math.pow(random.nextDouble(), 6)));
            }
        });
        Picture ordinary = Baker.ordinary(blobs, 4 * 32 * 32, Wrap.CLAMP).render(VIEW);
        assertBelow(Difference.psnr(drawn(blobs, SMALL), blobs), Difference.psnr(ordinary, blobs));
    }

    @Test
    void aCreaseFadesOutWhereItsMaskTurnsSoft() {
        Picture mask = Picture.painted(SIDE, SIDE, (x, y, rgba) -> {
            float width = 1 + 50 * Scalars.smoothstep(0.3f * SIDE, 0.8f * SIDE, x);
            Arrays.fill(rgba, 0.5f + (y + 0.5f - 0.45f * SIDE - 0.1f * x) / width);
            rgba[3] = 1;
        });
        Picture drawn = drawn(mask, SMALL.withMask(new Mask.Drawn(mask)));
        assertBelow(steepestInColumn(drawn, SIDE / 8), 0.45);
        assertBelow(0.04, steepestInColumn(drawn, SIDE * 7 / 8));
        assertBelow(Difference.psnr(drawn, mask), 38);
    }

    @Test
    void anOpenCreaseIsFoundWithNoMask() {
        Picture normals = Shapes.openCrease(SIDE, 3000);
        BakeResult result = Baker.bake(normals, SMALL.withKind(Kind.NORMAL));
        assertBelow(result.psnr(), result.ordinaryPsnr() + 12);
    }

    @Test
    void oneMaskGivesOnePinchmapWhateverThePicture() {
        Picture mask = Shapes.on(Color.BLACK, Color.WHITE, SIDE, disc(0.5, 0.5, 0.3));
        BakeOptions masked = SMALL.withMask(new Mask.Drawn(mask));
        assertEquals(
                Baker.bake(inked(SIDE, disc(0.5, 0.5, 0.3)), masked).bake().image(Layer.PINCH),
                Baker.bake(mask, masked.withKind(Kind.NORMAL)).bake().image(Layer.PINCH));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8})
    void aFinerSignalHoldsDetailAndKeepsTheEdge(int scale) {
        Picture disc = inked(SIDE, disc(0.5, 0.5, 0.3));
        Picture rippled = Picture.painted(SIDE, SIDE, (x, y, rgba) -> {
            disc.get(x, y, rgba);
            rgba[2] += 0.2f * (float) (Math.sin(x * 0.18) * Math.sin(y * 0.18));
        });
        BakeOptions coarse = SMALL.withSize(new Size(16, 16));
        Picture drawn = drawn(rippled, coarse.withSignalScale(scale));
        assertBelow(Difference.psnr(drawn, rippled), Difference.psnr(drawn(rippled, coarse), rippled) + 3);
        assertBelow(
                0.04,
                worst(
                        drawn(disc, coarse.withSignalScale(scale)),
                        disc,
                        (u, v) -> Math.abs(Math.hypot(u - 0.5, v - 0.5) - 0.3) > 2.0 / SIDE));
    }

    private static Picture drawn(Picture source, BakeOptions options) {
        return Baker.decoder(Baker.bake(source, options).bake()).render(VIEW);
    }

    private static double inkInColumn(Picture picture, int x) {
        double ink = 0;
        for (int y = 0; y < SIDE; y++) {
            ink += Shapes.PAPER.getRed() / 255f - picture.get(x, y, 0);
        }
        return ink;
    }

    private static float steepestInColumn(Picture picture, int x) {
        float steepest = 0;
        for (int y = 1; y < SIDE; y++) {
            steepest = Math.max(steepest, Math.abs(picture.get(x, y, 0) - picture.get(x, y - 1, 0)));
        }
        return steepest;
    }

    private static void assertBelow(double bound, double value) {
        assertTrue(value < bound, value + " is not below " + bound);
    }
}
