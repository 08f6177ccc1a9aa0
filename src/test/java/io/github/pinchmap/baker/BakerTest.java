package io.github.pinchmap.baker;

import static io.github.pinchmap.testing.Shapes.disc;
import static io.github.pinchmap.testing.Shapes.inked;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Mask;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ReadOptions;
import io.github.pinchmap.testing.Drawings;
import io.github.pinchmap.testing.Shapes;
import io.github.pinchmap.testing.Threads;
import java.awt.Color;
import java.awt.Shape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BakerTest {
    private static final BakeOptions SMALL = BakeOptions.defaults().withSize(new Size(32, 32));
    private static final Picture DISC = inked(256, disc(0.5, 0.5, 0.3));
    private static final Picture DOTS = inked(
            512,
            IntStream.range(0, 144)
                    .mapToObj(dot -> disc((dot % 12 + 0.5) / 12, (dot / 12 + 0.5) / 12, 0.022))
                    .toArray(Shape[]::new));

    @ParameterizedTest
    @EnumSource(
            names = {"CURVES", "VECTOR", "SHARPENED"},
            mode = EnumSource.Mode.EXCLUDE)
    void givesTheSameBytesOnAnyNumberOfThreads(Method method) {
        Supplier<Bake> dots = () -> Baker.bake(DOTS, SMALL.withMethod(method)).bake();
        assertEquals(Threads.on(1, dots), Threads.on(5, dots));
    }

    @ParameterizedTest
    @EnumSource(Wrap.class)
    void aPictureFullOfJunctionsGivesTheSameBytesOnAnyNumberOfThreads(Wrap wrap) throws IOException {
        Picture balloon = Pictures.read(
                Path.of("demo/art/balloon.svg"), ReadOptions.color().withSvgSide(400));
        BakeOptions options = SMALL.withSize(new Size(50, 50)).withWrap(wrap);
        assertEquals(
                Baker.bake(balloon, options).bake(),
                Threads.on(7, () -> Baker.bake(balloon, options).bake()));
    }

    @Test
    void choosesTheSmallestSizeThatLooksRightAndSaysWhich() {
        BakeResult plain = Baker.bake(DISC, BakeOptions.defaults());
        assertTrue(
                plain.notes()
                        .toString()
                        .matches("\\[chose the size (1.|2[0-4])x.., which looks right; it takes [01]\\..%"
                                + " of the source's memory; --max-bytes sets another size]"),
                plain.notes().toString());
        BakeResult busy = Baker.bake(DOTS, BakeOptions.defaults());
        int smaller = busy.bake().size().width() * 5 / 6;
        Bake tooSmall =
                Baker.bake(DOTS, SMALL.withSize(new Size(smaller, smaller))).bake();
        assertFalse(Fidelity.of(Baker.decoder(tooSmall), DOTS).looksRight());
        assertTrue(Fidelity.of(Baker.decoder(busy.bake()), DOTS).looksRight());
        assertEquals(List.of(), busy.warnings());
    }

    @Test
    void manySmallShapesComeOutWithNoStrayMarks() {
        Bake bake = Baker.bake(DOTS, SMALL.withSize(new Size(64, 64))).bake();
        assertEquals(0, Shapes.worstAwayFromEdges(Baker.decoder(bake).render(new Size(512, 512)), DOTS, 2), 0.03);
    }

    @Test
    void warnsOfLostDetailAndSuggestsASizeThatKeepsIt() {
        List<String> warnings =
                Baker.bake(DOTS, SMALL.withSize(new Size(16, 16))).warnings();
        assertEquals("detail is lost at 16x16; try the size 64x64", warnings.get(0));
    }

    @Test
    void aByteBudgetIsFilledInThePicturesProportions() {
        Picture wide = Drawings.draw(512, 128, graphics -> graphics.fill(disc(0.5, 0.5, 0.4)));
        assertEquals(
                new Size(64, 16),
                Baker.bake(wide, SMALL.withMaxBytes(8192)).bake().size());
        assertMessage(
                "no bake fits in 100 bytes; the smallest takes 128", () -> Baker.bake(wide, SMALL.withMaxBytes(100)));
    }

    @Test
    void autoKeepsTheBestMethodWithinTheBudgetAndSaysWhy() {
        BakeOptions budget = SMALL.withMaxBytes(4096);
        BakeResult auto = Baker.bake(DOTS, budget.withAutoMethod());
        assertEquals(Method.BILEVEL, auto.bake().layout().method());
        assertTrue(auto.bake().bytes() <= 4096);
        assertTrue(auto.psnr() > Baker.bake(DOTS, budget).psnr());
        assertTrue(auto.notes().get(0).matches("kept bilevel .* less error than pinchmap .* and silmap .*"));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 300", "300, 1", "64, 64"})
    void aPictureOfOneColourBakesToThatColour(int width, int height) {
        Picture flat = Picture.painted(width, height, (x, y, rgba) -> Arrays.fill(rgba, 0.6f));
        for (BakeOptions options :
                List.of(SMALL, BakeOptions.defaults(), SMALL.withAutoMethod(), SMALL.withMaxBytes(999))) {
            Picture drawn = Baker.decoder(Baker.bake(flat, options).bake()).render(new Size(9, 9));
            assertEquals(0.6, drawn.get(4, 4, 0), 0.003);
            assertEquals(0.6, drawn.get(8, 0, 3), 0.003);
        }
    }

    @Test
    void warnsOfASourceSmallerThanTheBake() {
        String warning =
                Baker.bake(inked(20, disc(0.5, 0.5, 0.3)), SMALL).warnings().get(0);
        assertTrue(warning.startsWith("the source, 20x20, is smaller than the bake, 32x32"), warning);
    }

    @Test
    void anAlphaMaskMarksRegionsAndLeavesTheBakeOpaque() {
        Picture cover = Shapes.on(Color.BLACK, Color.WHITE, 256, disc(0.5, 0.5, 0.3));
        Picture source = Picture.painted(256, 256, (x, y, rgba) -> {
            DISC.get(x, y, rgba);
            rgba[3] = cover.get(x, y, 0);
        });
        Picture drawn = Baker.decoder(
                        Baker.bake(source, SMALL.withMask(Mask.ALPHA)).bake())
                .render(new Size(256, 256));
        assertTrue(Shapes.worstAwayFromEdges(drawn, DISC, 1) < 0.02);
    }

    @Test
    void aMaskMayBeADarkShapeOnATransparentGround() {
        Picture cutOut = Shapes.on(new Color(0, true), Color.BLACK, 256, disc(0.5, 0.5, 0.3));
        BakeResult result = Baker.bake(DISC, SMALL.withMask(new Mask.Drawn(cutOut)));
        assertTrue(result.psnr() > result.ordinaryPsnr() + 14);
    }

    @Test
    void aMaskOfAnotherSizeIsRefusedAndABlankOneNamed() {
        assertMessage(
                "the mask is 512x512 but the picture is 256x256; save both at one size",
                () -> Baker.bake(DISC, SMALL.withMask(new Mask.Drawn(DOTS))));
        assertTrue(
                Baker.bake(DISC, SMALL.withMask(Mask.ALPHA)).warnings().get(0).contains("only one region"));
    }

    @ParameterizedTest
    @CsvSource({"65535, false", "65535, true", "255, false"})
    void aRoofOfHeightsBecomesTwoFlatNormalsAndACrease(int levels, boolean greenDown) {
        Picture roof = Picture.painted(256, 256, (x, y, rgba) -> {
            Arrays.fill(rgba, Math.round(levels * 0.4f * (1 - Math.abs(y + 0.5f - 128) / 128)) / (float) levels);
            rgba[3] = 1;
        });
        BakeOptions options = SMALL.withHeightSource(0.625f);
        Bake bake = Baker.bake(roof, greenDown ? options.withGreenFlipped() : options)
                .bake();
        Picture drawn = Baker.decoder(bake).render(new Size(256, 256));
        double tilt = (greenDown ? -0.5 : 0.5) * Math.sin(Math.atan(0.5));
        assertEquals(Kind.NORMAL, bake.layout().kind());
        for (int y : new int[] {20, 70, 125}) {
            assertEquals(0.5 + tilt, drawn.get(99, y, 1), 0.02);
            assertEquals(0.5 - tilt, drawn.get(99, 255 - y, 1), 0.02);
        }
    }

    @Test
    void reportsProgressAndStopsWhenCancelled() {
        List<Double> heard = new ArrayList<>();
        Baker.bake(DISC, BakeOptions.defaults(), heard::add);
        assertEquals(heard.stream().sorted().toList(), heard);
        assertEquals(1, heard.get(heard.size() - 1));
        BakeMonitor impatient = new BakeMonitor() {
            private volatile double done;

            @Override
            public void progress(double fraction) {
                done = fraction;
            }

            @Override
            public boolean isCancelled() {
                return done > 0;
            }
        };
        assertThrows(CancellationException.class, () -> Baker.bake(DISC, SMALL, impatient));
    }

    private static void assertMessage(String message, Runnable bake) {
        assertEquals(
                message, assertThrows(IllegalArgumentException.class, bake::run).getMessage());
    }
}
