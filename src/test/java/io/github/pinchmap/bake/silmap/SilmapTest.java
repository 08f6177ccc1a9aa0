package io.github.pinchmap.bake.silmap;

import static io.github.pinchmap.testing.Shapes.disc;
import static io.github.pinchmap.testing.Shapes.inked;
import static io.github.pinchmap.testing.Shapes.polygon;
import static io.github.pinchmap.testing.Shapes.worst;
import static io.github.pinchmap.testing.Shapes.worstAwayFromEdges;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Mask;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.testing.Drawings;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Shapes;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.geom.RoundRectangle2D;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SilmapTest {
    private static final int SIDE = 384;
    private static final Size VIEW = new Size(SIDE, SIDE);
    private static final BakeOptions SMALL =
            BakeOptions.defaults().withMethod(Method.SILMAP).withSize(new Size(25, 24));

    private static final Picture SHADED = Drawings.draw(SIDE, SIDE, graphics -> {
        graphics.setPaint(new GradientPaint(0, 0, Shapes.PAPER, 1, 0.6f, Color.RED));
        graphics.fill(Shapes.ALL);
        graphics.setPaint(new GradientPaint(0, 0, Color.BLUE, 0, 1, new Color(0, 160, 60)));
        graphics.fill(polygon(0.15, 0.1, 0.7, 0.15, 0.65, 0.4, 0.35, 0.45, 0.3, 1, 0.1, 1));
        graphics.fill(disc(0.75, 0.72, 0.16));
    });

    @Test
    void cornersStaySharp() {
        Picture source = inked(SIDE, polygon(0.5, 0.08, 0.9, 0.47, 0.52, 0.9, 0.13, 0.5));
        assertEquals(0, worstAwayFromEdges(drawn(source, SMALL), source, 1), 0.03);
    }

    @ParameterizedTest
    @ValueSource(ints = {57, 64, 71})
    void aCurveThatRunsIntoTheBorderHasNoNotch(int side) {
        Picture source = inked(1024, new RoundRectangle2D.Double(0, 0, 1, 1, 0.22, 0.22));
        double psnr = Baker.bake(source, SMALL.withSize(new Size(side, side))).psnr();
        assertTrue(psnr > 50, "" + psnr);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void junctionsStaySharp(int ways) {
        Color[] colours = {Color.RED, Color.GREEN, Color.BLUE, Color.WHITE};
        Picture source = Drawings.draw(SIDE, SIDE, graphics -> {
            graphics.setColor(colours[0]);
            graphics.fill(Shapes.ALL);
            for (int way = 1; way < ways; way++) {
                double from = 0.2 + 2 * Math.PI * way / ways;
                double to = from + 2 * Math.PI / ways;
                graphics.setColor(colours[way]);
                graphics.fill(polygon(
                        0.49, 0.52, 9 * Math.cos(from), 9 * Math.sin(from), 9 * Math.cos(to), 9 * Math.sin(to)));
            }
        });
        assertEquals(0, worstAwayFromEdges(drawn(source, SMALL), source, 2), 0.15);
    }

    /** A spike has no area, so an error over areas cannot see it. */
    @ParameterizedTest
    @ValueSource(doubles = {0.4, 0.42, 0.43, 0.44, 0.455, 0.47})
    void aLevelEdgeGrowsNoHairs(double top) {
        Picture source = inked(SIDE, polygon(0, top, 1, top, 1, 1, 0, 1));
        Size strip = new Size(4000, 100);
        Picture drawn = Baker.decoder(Baker.bake(source, SMALL).bake()).render(strip);
        Picture truth = Resampling.box(source, strip.width(), strip.height());
        assertEquals(0, worst(drawn, truth, (u, v) -> Math.abs(v - top) > 0.012), 0.02);
    }

    @Test
    void gradientsRunUpToAnEdgeWithNoBands() {
        assertEquals(0, worstAwayFromEdges(drawn(SHADED, SMALL), SHADED, 2), 0.04);
    }

    @Test
    void aCreaseMayEndInTheOpen() {
        Picture normals = Shapes.openCrease(SIDE, 5000);
        BakeResult result = Baker.bake(normals, SMALL.withKind(Kind.NORMAL));
        assertTrue(result.psnr() > result.ordinaryPsnr() + 10, result.psnr() + " and " + result.ordinaryPsnr());
    }

    @Test
    void aMaskGivesTheEdges() {
        Picture source = inked(SIDE, disc(0.5, 0.5, 0.3));
        Mask mask = new Mask.Drawn(Shapes.on(Color.BLACK, Color.WHITE, SIDE, disc(0.5, 0.5, 0.3)));
        assertEquals(0, worstAwayFromEdges(drawn(source, SMALL.withMask(mask)), source, 2), 0.05);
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
        assertEquals(0, worstAwayFromEdges(shifted.render(VIEW), truth, 2), 0.05);
    }

    @ParameterizedTest
    @CsvSource({
        "CLAMP, false, true, 384",
        "CLAMP, true, true, 384",
        "REPEAT, false, false, 384",
        "CLAMP, false, false, 37",
        "REPEAT, false, true, 17"
    })
    void theShaderAgreesWithTheCpuDecoder(Wrap wrap, boolean nearest, boolean flipY, int side) {
        Bake bake = Baker.bake(SHADED, SMALL.withWrap(wrap)).bake();
        Material material = material(bake, flipY);
        material.setBoolean("SilhouetteNearest", nearest);
        Decoder decoder = nearest ? SilmapDecoder.nearest(bake) : new SilmapDecoder(bake);
        Decoder seen = (u, v, du, dv, rgba) -> decoder.decode(u, flipY ? v : 1 - v, du, dv, rgba);
        Picture cpu = seen.render(new Size(side, side));
        Picture gpu = Gl.quad(material, side, side);
        assertEquals(0, worstAwayFromEdges(gpu, cpu, 1), 2.01 / 255);
        // Half a pixel is half the contrast; only a pixel centre on the border between cells comes near it.
        assertEquals(0, worst(gpu, cpu), 0.45);
        assertTrue(Difference.psnr(gpu, cpu) > 48);
    }

    @Test
    void anEdgeIsOnePixelSoftCloseUp() {
        Picture source = Shapes.on(Color.BLACK, Color.WHITE, SIDE, polygon(0, 0.35, 1, 0.65, 1, 1, 0, 1));
        Picture close = Gl.quad(material(Baker.bake(source, SMALL).bake(), true), 300, 300, 0.47f, 0.47f, 0.06f);
        long grey = IntStream.range(0, 300 * 300)
                .filter(pixel -> Math.abs(close.get(pixel % 300, pixel / 300, 0) - 0.5) < 0.48)
                .count();
        assertEquals(1, grey / 300.0, 0.3);
    }

    @ParameterizedTest
    @ValueSource(ints = {384, 30, 16, 6})
    void transparencyLeavesNoFringe(int side) {
        Picture cutOut = Shapes.on(new Color(0, true), Color.ORANGE, SIDE, disc(0.4, 0.5, 0.3));
        Picture drawn = Gl.quad(material(Baker.bake(cutOut, SMALL).bake(), true), side, side);
        for (int pixel = 0; pixel < side * side; pixel++) {
            if (drawn.get(pixel % side, pixel / side, 3) > 0) {
                assertEquals(200, 255 * drawn.get(pixel % side, pixel / side, 1), 2);
            }
        }
    }

    @Test
    void theMipmapsTakeOverWithNoPop() {
        Material material = material(Baker.bake(SHADED, SMALL).bake(), true);
        assertEquals(1, Gl.worstZoomStep(material, 24, 0.5f), 1);
    }

    private static Picture drawn(Picture source, BakeOptions options) {
        return Baker.decoder(Baker.bake(source, options).bake()).render(VIEW);
    }

    private static Material material(Bake bake, boolean flipY) {
        return Gl.unshaded(Pinchmaps.of(bake, flipY), false);
    }
}
