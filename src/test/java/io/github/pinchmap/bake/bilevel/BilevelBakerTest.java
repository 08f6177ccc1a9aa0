package io.github.pinchmap.bake.bilevel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.testing.Drawings;
import io.github.pinchmap.testing.Shapes;
import io.github.pinchmap.testing.Threads;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BilevelBakerTest {
    static final BakeOptions OPTIONS =
            BakeOptions.defaults().withMethod(Method.BILEVEL).withSize(new Size(32, 32));
    static final Color CLEAR = new Color(0, 0, 0, 0);

    /** A disc, a triangle and a wedge of 5°. */
    static final Shape[] FIGURE = {
        Shapes.disc(0.3, 0.3, 0.18),
        Shapes.polygon(0.6, 0.1, 0.9, 0.2, 0.7, 0.55),
        Shapes.polygon(0.1, 0.7, 0.9, 0.8, 0.1, 0.77)
    };

    @Test
    void storesOneByteATexelAndBothColours() {
        Bake bake = bake(Shapes.inked(256, FIGURE));
        assertEquals(32 * 32, bake.bytes());
        assertEquals(1, bake.image(Layer.LEVEL).channels());
        assertEquals(values(Shapes.INK), bake.layout().setting(Setting.FOREGROUND));
        assertEquals(values(Shapes.PAPER), bake.layout().setting(Setting.BACKGROUND));
    }

    @Test
    void theOpaqueColourIsTheForegroundEvenRoundAHole() {
        Picture holed = Picture.painted(256, 256, (x, y, rgba) -> {
            rgba[0] = 1;
            rgba[3] = (float) Math.max(0, Math.min(1, Math.hypot(x - 128, y - 128) - 70));
        });
        Bake bake = bake(holed);
        assertEquals(values(Color.RED), bake.layout().setting(Setting.FOREGROUND));
        assertEquals(0f, bake.layout().setting(Setting.BACKGROUND).get(3));
    }

    @Test
    void theOutlineOfADiscIsRoundToAFiftiethOfATexel() {
        BilevelDecoder decoder = new BilevelDecoder(bake(marks(Shapes.disc(0.49, 0.52, 0.3))));
        for (double angle = 0; angle < 2 * Math.PI; angle += 0.01) {
            for (int side = -1; side <= 1; side += 2) {
                double radius = 0.3 + side * 0.02 / 32;
                float alpha = alpha(decoder, 0.49 + radius * Math.cos(angle), 0.52 + radius * Math.sin(angle));
                assertEquals(side < 0 ? 1 : 0, alpha, 0.01, "at " + angle);
            }
        }
    }

    /** Six stems, each at another phase of the texel grid. */
    @ParameterizedTest
    @ValueSource(doubles = {1.1, 1.5, 2.3})
    void stemsKeepAnEvenWidth(double texels) {
        Shape[] stems = new Shape[6];
        for (int stem = 0; stem < stems.length; stem++) {
            stems[stem] = new Rectangle2D.Double((2 + stem * 4.83) / 32, 0.2, texels / 32, 0.6);
        }
        BilevelDecoder decoder = new BilevelDecoder(bake(marks(stems)));
        for (Shape stem : stems) {
            for (double v = 0.3; v < 0.7; v += 0.013) {
                double width = 0;
                for (double step = -0.8; step < texels + 0.8; step += 0.005) {
                    width += 0.005 * alpha(decoder, stem.getBounds2D().getX() + step / 32, v);
                }
                // Both sides of a stem barely wider than a texel hang on one column of texels.
                assertEquals(texels, width, texels < 1.5 ? 0.1 : 0.05);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {512, 96, 48, 32, 26, 20})
    void thereIsNoDustAtAnyDistance(int side) {
        Picture drawn = new BilevelDecoder(bake(marks(FIGURE))).render(new Size(side, side));
        Picture truth = Resampling.box(marks(FIGURE), side, side);
        assertEquals(0, Shapes.worstAwayFromEdges(drawn, truth, Math.max(side < 32 ? 2 : 1, side / 48)), 0.02);
    }

    /** A speck is a pixel that differs from all of a ring round it, a quarter of a texel away. */
    @ParameterizedTest
    @ValueSource(ints = {32, 64})
    void sharpTipsShedNoSpecks(int texels) throws IOException {
        Picture rosette = Pictures.read(Path.of("demo/art/rosette.svg"));
        Bake bake =
                Baker.bake(rosette, OPTIONS.withSize(new Size(texels, texels))).bake();
        int side = 15 * texels;
        Picture drawn = new BilevelDecoder(bake).render(new Size(side, side));
        for (int y = 7; y < side; y += 15) {
            for (int x = 7; x < side; x += 15) {
                float least = 1;
                for (int step = -4; step <= 4; step++) {
                    for (int rim = -4; rim <= 4; rim += 8) {
                        least = Math.min(least, Math.abs(drawn.get(x + step, y + rim, 0) - drawn.get(x, y, 0)));
                        least = Math.min(least, Math.abs(drawn.get(x + rim, y + step, 0) - drawn.get(x, y, 0)));
                    }
                }
                assertEquals(0, least, 0.3, "at " + x + ", " + y);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 8, 4})
    void theLowerLevelsHoldTrueCoverageEvenOfHairlines(int side) {
        Picture source = marks(FIGURE[0], new Rectangle2D.Double(0.7, 0.1, 0.3 / 32, 0.8));
        Picture drawn = new BilevelDecoder(bake(source)).render(new Size(side, side));
        assertEquals(0, Shapes.worst(drawn, Resampling.box(source, side, side)), 0.03);
    }

    @Test
    void nothingPopsWhileThePixelGrows() {
        BilevelDecoder decoder = new BilevelDecoder(bake(marks(FIGURE)));
        float[] rgba = new float[4];
        for (int point = 0; point < 50 * 50; point++) {
            int row = point / 50;
            float before = -1;
            for (float pixel = 0.25f / 32; pixel < 0.25f; pixel *= 1.02f) {
                decoder.decode(point % 50 / 50f, row / 50f, pixel, pixel, rgba);
                assertTrue(before < 0 || Math.abs(rgba[3] - before) < 0.04, "at " + point + ", " + pixel);
                before = rgba[3];
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOutlineMayCrossTheBorder(boolean repeats) {
        Picture source = marks(Shapes.disc(0.05, 0.5, 0.3), Shapes.disc(1.05, 0.5, 0.3));
        Bake bake = Baker.bake(source, OPTIONS.withWrap(repeats ? Wrap.REPEAT : Wrap.CLAMP))
                .bake();
        Picture drawn = new BilevelDecoder(bake).render(new Size(512, 512));
        assertEquals(0, Shapes.worst(drawn, source), 0.5);
    }

    @Test
    void aBudgetIsSpentOnTheSizeThatSuitsTheCorners() {
        Picture square = marks(new Rectangle2D.Double(0.25, 0.25, 0.5, 0.5), FIGURE[1]);
        double largest = Baker.bake(square, OPTIONS.withSize(new Size(64, 64))).psnr();
        BakeResult chosen = Baker.bake(square, OPTIONS.withMaxBytes(64 * 64));
        assertTrue(chosen.bake().bytes() < 64 * 64 && chosen.psnr() > largest, chosen.psnr() + " and " + largest);
    }

    @Test
    void aThirdColourGetsAWarningThatNamesABetterMethod() {
        Picture three = Drawings.draw(256, 256, graphics -> {
            graphics.setColor(Color.RED);
            graphics.fill(FIGURE[0]);
            graphics.setColor(Color.BLUE);
            graphics.fill(FIGURE[1]);
        });
        assertTrue(Baker.bake(three, OPTIONS).warnings().toString().contains("use the method silmap"));
        assertEquals(
                List.of(), Baker.bake(Shapes.inked(256, FIGURE[0]), OPTIONS).warnings());
    }

    @Test
    void aPictureOfOneColourStaysSo() {
        for (Color colour : List.of(Shapes.PAPER, CLEAR)) {
            Picture flat = Shapes.on(colour, colour, 40);
            Picture drawn = new BilevelDecoder(bake(flat)).render(new Size(40, 40));
            assertEquals(0, Shapes.worst(drawn, flat), 0.003);
        }
    }

    @Test
    void normalsAreRefused() {
        assertThrows(
                IllegalArgumentException.class,
                () -> Baker.bake(Shapes.inked(64, FIGURE), OPTIONS.withKind(Kind.NORMAL)));
    }

    @Test
    void theBytesDoNotDependOnTheThreads() {
        assertEquals(bake(marks(FIGURE)), Threads.on(5, () -> bake(marks(FIGURE))));
    }

    static Picture marks(Shape... shapes) {
        return Shapes.on(CLEAR, Shapes.INK, 512, shapes);
    }

    static Bake bake(Picture picture) {
        return Baker.bake(picture, OPTIONS).bake();
    }

    private static float alpha(BilevelDecoder decoder, double u, double v) {
        float[] rgba = new float[4];
        decoder.decode((float) u, (float) v, 1e-6f, 1e-6f, rgba);
        return rgba[3];
    }

    private static List<Float> values(Color colour) {
        return List.of(colour.getRed() / 255f, colour.getGreen() / 255f, colour.getBlue() / 255f, 1f);
    }
}
