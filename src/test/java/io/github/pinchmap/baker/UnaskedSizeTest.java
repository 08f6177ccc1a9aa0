package io.github.pinchmap.baker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import io.github.pinchmap.testing.Drawings;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Shapes;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a bake with no options makes of each kind of source. */
class UnaskedSizeTest {
    private static final BakeOptions NONE = BakeOptions.defaults();

    private static int flaws(BakeResult result) {
        return Fidelity.of(Baker.decoder(result.bake()), result.reference()).flawCount();
    }

    private static Picture sprite(int block) {
        int[] palette = {0x00000000, 0xFF202040, 0xFFE04030, 0xFFF0D080, 0xFF3090E0};
        int[] pixels = new Random(2)
                .ints(16 * 12, 0, palette.length)
                .map(entry -> palette[entry])
                .toArray();
        return Picture.painted(
                16 * block,
                12 * block,
                (x, y, rgba) -> new Color(pixels[y / block * 16 + x / block], true).getRGBComponents(rgba));
    }

    @ParameterizedTest
    @CsvSource({
        "PINCHMAP, CLAMP, 1",
        "PINCHMAP, REPEAT, 1",
        "PINCHMAP, CLAMP, 5",
        "SILMAP, CLAMP, 1",
        "SILMAP, REPEAT, 3"
    })
    void pixelArtKeepsItsSquares(Method method, Wrap wrap, int block) {
        Bake bake = Baker.bake(sprite(block), NONE.withMethod(method).withWrap(wrap))
                .bake();
        Material material = Gl.unshaded(bake, false);
        double psnr = Difference.psnr(Gl.quad(material, 16 * 20, 12 * 20), sprite(20));
        // A silhouette map's points miss their cells' middles by 1/256 of a pixel.
        assertTrue(psnr > (method == Method.SILMAP ? 36 : 50), psnr + " dB");
    }

    private static Picture rings(int side) {
        return Drawings.draw(side, side, graphics -> {
            graphics.setColor(Shapes.INK);
            graphics.setStroke(new BasicStroke(0.04f));
            for (int ring = 1; ring < 5; ring++) {
                graphics.draw(Shapes.disc(0.5, 0.5, 0.1 * ring));
            }
        });
    }

    @Test
    void aSmallIconKeepsItsPixelsAndIsNoWorseThanThemMagnified() {
        Size view = new Size(256, 256);
        Decoder baked = Baker.decoder(Baker.bake(rings(32), NONE).bake());
        Picture magnified = Baker.ordinary(rings(32), 4 * 32 * 32, Wrap.CLAMP).render(view);

        assertTrue(Difference.psnr(baked.render(new Size(32, 32)), rings(32)) > 50);
        assertTrue(Difference.psnr(baked.render(view), rings(256)) >= Difference.psnr(magnified, rings(256)));
    }

    @Test
    void aDrawingStaysSmallWhereARasterKeepsItsPixels() {
        Picture grain = noise();
        Bake drawn = Baker.bake(grain, NONE.withDrawnSource()).bake();

        assertTrue(drawn.image(Layer.SIGNAL).size().width() <= 150);
    }

    @Test
    void aSmallDotOnALargeMasterIsNotLost() {
        Picture master = Shapes.inked(1024, Shapes.disc(0.3, 0.3, 0.2), Shapes.disc(0.8, 0.8, 0.002));
        float[] rgba = new float[4];
        Baker.decoder(Baker.bake(master, NONE).bake()).decode(0.8f, 0.8f, 1e-4f, 1e-4f, rgba);

        assertEquals(Shapes.INK.getRed() / 255f, rgba[0], 0.3);
    }

    @Test
    void faintMarksGetTheSizeThatStrongOnesDo() {
        Shape[] dots = IntStream.range(0, 25)
                .mapToObj(dot -> Shapes.disc((dot % 5 + 0.5) / 5, (dot / 5 + 0.5) / 5, 0.04))
                .toArray(Shape[]::new);
        BakeResult faint = Baker.bake(Shapes.on(new Color(120, 120, 120), new Color(130, 130, 130), 256, dots), NONE);
        BakeResult strong = Baker.bake(Shapes.inked(256, dots), NONE);
        assertEquals(strong.bake().size().width(), faint.bake().size().width(), 12);
        assertEquals(0, flaws(faint));
    }

    @Test
    void aBannerIsLimitedByItsAreaAndKeepsItsProportions() {
        Picture banner = Picture.painted(2400, 60, (x, y, rgba) -> {
            Arrays.fill(rgba, Math.abs(Scalars.length(x % 60 - 29.5f, y - 29.5f) - 18) - 3.5f);
            rgba[3] = 1;
        });
        BakeResult result = Baker.bake(banner, NONE);
        assertTrue(result.bake().size().width() > 256);
        assertEquals(0, flaws(result));
        assertEquals(40, result.bake().layout().aspect());
    }

    @Test
    void aRampOnePixelHighGetsNoWarning() {
        Picture ramp = Picture.painted(256, 1, (x, y, rgba) -> {
            Arrays.fill(rgba, x / 255f);
            rgba[3] = 1;
        });
        assertEquals(List.of(), Baker.bake(ramp, NONE).warnings());
    }

    private static Picture noise() {
        float[] values = new float[300 * 300];
        Random random = new Random(3);
        IntStream.range(0, values.length).forEach(at -> values[at] = 0.2f * random.nextFloat());
        return Picture.painted(300, 300, (x, y, rgba) -> {
            Arrays.fill(rgba, 0.3f + values[300 * y + x] + values[300 * (y / 7) + x / 5]);
            rgba[3] = 1;
        });
    }

    @Test
    void noiseKeepsItsPixelsAndAutoDoesNotLoseToAnOrdinaryTexture() {
        Picture noise = noise();
        BakeResult kept = Baker.bake(noise, NONE);
        assertEquals(Conversions.texels(noise), kept.bake().image(Layer.SIGNAL));
        assertEquals(4 * (300 * 300 + 4 * 4), kept.bake().bytes());
        assertTrue(kept.notes().toString().matches(".*own pixels.*100.0% of the source's memory.*--max-bytes.*"));
        assertTrue(Baker.bake(noise, NONE.withMaxBytes(16384))
                .warnings()
                .toString()
                .contains("keep an ordinary texture"));
        BakeResult auto = Baker.bake(noise, NONE.withAutoMethod().withMaxBytes(16384));
        assertTrue(auto.psnr() >= auto.ordinaryPsnr(), auto.psnr() + " beside " + auto.ordinaryPsnr());
    }

    @Test
    void aHardEdgeInHeightsBecomesAnEvenBevel() {
        Picture heights = Shapes.on(Color.BLACK, Color.WHITE, 512, Shapes.disc(0.5, 0.5, 0.3));
        BakeResult result = Baker.bake(heights, NONE.withHeightSource(0.05f).withSize(new Size(64, 64)));
        assertTrue(result.psnr() > result.ordinaryPsnr() + 8);
        Decoder decoder = Baker.decoder(result.bake());
        float[] normal = new float[4];
        for (int degrees = 0; degrees < 360; degrees++) {
            float x = (float) Math.cos(Math.toRadians(degrees));
            float y = (float) Math.sin(Math.toRadians(degrees));
            decoder.decode(0.5f + 0.3f * x, 0.5f + 0.3f * y, 1e-3f, 1e-3f, normal);
            // A light from the side that the wall faces, level with the ground.
            assertEquals(0.96, (2 * normal[0] - 1) * x - (2 * normal[1] - 1) * y, 0.06, degrees + " degrees");
        }
    }
}
