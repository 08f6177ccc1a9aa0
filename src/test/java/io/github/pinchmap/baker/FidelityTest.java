package io.github.pinchmap.baker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ReadOptions;
import io.github.pinchmap.testing.Shapes;
import java.awt.Color;
import java.awt.Shape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The measure against a comparison of every pixel. */
class FidelityTest {
    private static Picture art(int side) throws IOException {
        return Pictures.read(
                Path.of("demo/art/balloon.svg"), ReadOptions.color().withSvgSide(side));
    }

    private static Picture drawn(Decoder decoder, Picture art) {
        return decoder.render(new Size(art.width(), art.height()));
    }

    /** Exact for a small picture; past that, the pixels off edges are a sample. */
    @ParameterizedTest
    @CsvSource({
        "PINCHMAP, 256, 0.01",
        "PINCHMAP, 640, 0.25",
        "SILMAP, 640, 0.25",
        "BILEVEL, 640, 0.25",
        "STRETCH, 640, 0.25"
    })
    void thePsnrIsThatOfEveryPixel(Method method, int side, double decibels) throws IOException {
        Picture art = art(side);
        BakeResult result =
                Baker.bake(art, BakeOptions.defaults().withMethod(method).withSize(new Size(32, 32)));
        Decoder decoder = Baker.decoder(result.bake());
        double full = Difference.psnr(drawn(decoder, art), art);
        assertEquals(full, Fidelity.of(decoder, art).psnr(), decibels);
        assertEquals(full, result.psnr(), decibels);
        Decoder ordinary = Baker.ordinary(art, result.bake().bytes(), Wrap.CLAMP);
        assertEquals(Difference.psnr(drawn(ordinary, art), art), result.ordinaryPsnr(), decibels);
    }

    @Test
    void oneLostDotShowsInTheWorstTileThoughThePsnrIsHigh() {
        Picture art = Shapes.on(Color.WHITE, Color.BLACK, 1024, Shapes.disc(0.515, 0.515, 0.006));
        Decoder white = (u, v, du, dv, rgba) -> Arrays.fill(rgba, 0, 4, 1);
        Fidelity fidelity = Fidelity.of(white, art);
        // All the error lies in one of 32 by 32 tiles.
        double inTile = 1024 * Math.pow(10, -Difference.psnr(drawn(white, art), art) / 10);
        assertEquals(inTile, fidelity.worstTile(), 0.15 * inTile);
        assertTrue(fidelity.psnr() > 40);
        assertFalse(fidelity.looksRight());
    }

    @ParameterizedTest
    @CsvSource({"0, 255", "120, 132"})
    void flawsAreCountedAndPlacedHoweverFaintThePictureIs(int ground, int ink) {
        Color paper = new Color(ground, ground, ground);
        Color marks = new Color(ink, ink, ink);
        Shape kept = Shapes.disc(0.3, 0.3, 0.2);
        Picture art = Shapes.on(paper, marks, 512, kept, Shapes.disc(0.75, 0.25, 0.02), Shapes.disc(0.2, 0.8, 0.01));
        Picture lacking = Shapes.on(paper, marks, 512, kept, Shapes.disc(0.9, 0.9, 0.012));
        Fidelity fidelity = Fidelity.of(showing(lacking), art);
        assertEquals(3, fidelity.flawCount());
        assertEquals("3 flaws, the worst 75% from the left and 25% from the top", fidelity.flawSummary());
        assertFalse(fidelity.looksRight());
    }

    @Test
    void anEdgeOutOfPlaceByUnderAPixelIsNoFlaw() {
        Picture art = Shapes.inked(512, Shapes.disc(0.5, 0.5, 0.2));
        assertEquals(
                0,
                Fidelity.of(showing(Shapes.inked(512, Shapes.disc(0.5, 0.5, 0.2 + 0.7 / 512))), art)
                        .flawCount());
        assertEquals(
                1,
                Fidelity.of(showing(Shapes.inked(512, Shapes.disc(0.5, 0.5, 0.2 + 3.0 / 512))), art)
                        .flawCount());
    }

    private static Decoder showing(Picture picture) {
        return (u, v, du, dv, rgba) -> picture.get((int) (u * picture.width()), (int) (v * picture.height()), rgba);
    }
}
