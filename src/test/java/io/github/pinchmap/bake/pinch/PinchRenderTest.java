package io.github.pinchmap.bake.pinch;

import static io.github.pinchmap.testing.Shapes.disc;
import static io.github.pinchmap.testing.Shapes.polygon;
import static io.github.pinchmap.testing.Shapes.worst;
import static io.github.pinchmap.testing.Shapes.worstAwayFromEdges;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Texture;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Drawings;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Shapes;
import java.awt.Color;
import java.awt.GradientPaint;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pinchmaps through the real engine. */
class PinchRenderTest {
    private static final int SIDE = 384;
    private static final BakeOptions SMALL = BakeOptions.defaults().withSize(new Size(32, 32));

    /** Unlike itself under any turn or mirroring. */
    private static final Picture FLAG = Drawings.draw(SIDE, SIDE, graphics -> {
        graphics.setPaint(new GradientPaint(0, 0, Shapes.PAPER, 1, 0.6f, Color.PINK));
        graphics.fill(Shapes.ALL);
        graphics.setPaint(new GradientPaint(0, 0, Shapes.INK, 0, 1, new Color(0, 110, 60)));
        graphics.fill(polygon(0.15, 0.1, 0.7, 0.15, 0.65, 0.4, 0.35, 0.45, 0.3, 1, 0.1, 1));
        graphics.fill(disc(0.75, 0.72, 0.14));
    });

    private static final Picture WHITE_DISC = Shapes.on(Color.BLACK, Color.WHITE, SIDE, disc(0.5, 0.5, 0.3));

    @ParameterizedTest
    @CsvSource({"CLAMP, 1, 384", "REPEAT, 1, 384", "CLAMP, 4, 384", "CLAMP, 1, 45", "REPEAT, 2, 24", "CLAMP, 1, 12"})
    void theShaderAgreesWithTheCpuDecoder(Wrap wrap, int scale, int side) {
        Bake bake =
                Baker.bake(FLAG, SMALL.withWrap(wrap).withSignalScale(scale)).bake();
        Picture cpu = Baker.decoder(bake).render(new Size(side, side));
        Picture gpu = Gl.quad(Gl.unshaded(bake, false), side, side);
        assertEquals(0, worstAwayFromEdges(gpu, cpu, 1), 2.01 / 255);
        // Half a pixel would be half the contrast.
        assertEquals(0, worst(gpu, cpu), 0.06);
    }

    @ParameterizedTest
    @CsvSource({"false, 0.03", "true, 0.12"})
    void aPictureIsUprightAndUnmirrored(boolean singleFetch, double tolerance) {
        Material material = Gl.unshaded(
                Baker.bake(FLAG, singleFetch ? SMALL.withSingleFetch() : SMALL).bake(), false);
        material.setBoolean("SingleFetch", singleFetch);
        assertEquals(0, worstAwayFromEdges(Gl.quad(material, SIDE, SIDE), FLAG, 3), tolerance);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.13, 0.5, 0.9})
    void aStraightEdgeIsStraightAndOnePixelSoftAt500PixelsATexel(double slope) {
        Picture source = Shapes.on(
                Color.BLACK, Color.WHITE, 1024, polygon(0, 0.51 - slope / 2, 1, 0.51 + slope / 2, 1, 1, 0, 1));
        float span = 1.2f / 32;
        Material material = Gl.unshaded(Baker.bake(source, SMALL).bake(), false);
        Picture close = Gl.quad(material, 600, 600, 0.5f - span / 2, 0.51f - span / 2, span);
        double first = edgeInColumn(close, 0);
        double last = edgeInColumn(close, 599);
        assertEquals(slope, (last - first) / 599, 0.015);
        // Gamma is rounded to 1/300 of a texel at each end of the line and between them.
        for (int x = 0; x < 600; x++) {
            assertEquals(first + (last - first) * x / 599, edgeInColumn(close, x), 3.3, "column " + x);
            assertTrue(greyInColumn(close, x) <= 2, "column " + x);
        }
        assertTrue(slope == 0
                || IntStream.range(0, 600).map(x -> greyInColumn(close, x)).sum() > 450);
    }

    @Test
    void anEdgeIsOnePixelSoftAtAGrazingAngle() {
        Picture source = Shapes.on(Color.BLACK, Color.WHITE, SIDE, polygon(0, 0.4, 1, 0.6, 1, 1, 0, 1));
        Geometry floor = new Geometry("floor", new Quad(1, 1));
        floor.setMaterial(Gl.unshaded(Baker.bake(source, SMALL).bake(), false));
        Camera camera = new Camera(200, 200);
        camera.setFrustumPerspective(5, 1, 0.01f, 5);
        camera.setLocation(new Vector3f(0.5f, 0, 0.1f));
        camera.lookAt(new Vector3f(0.5f, 0.5f, 0), Vector3f.UNIT_Z);
        Picture seen = Gl.engine(false).render(floor, camera, view -> {});
        IntStream.range(0, 200).forEach(x -> assertTrue(greyInColumn(seen, x) <= 2));
        assertEquals(
                1,
                IntStream.range(0, 200)
                        .map(x -> greyInColumn(seen, x))
                        .average()
                        .orElseThrow(),
                0.3);
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "true, 8", "false, 8"})
    void edgesStayInPlaceWithGammaAndAnisotropy(boolean gamma, int anisotropy) {
        Bake bake = Baker.bake(WHITE_DISC, SMALL).bake();
        Material material = Gl.unshaded(bake, gamma);
        material.<Texture>getParamValue("PinchMap").setAnisotropicFilter(anisotropy);
        material.<Texture>getParamValue("ColorMap").setAnisotropicFilter(anisotropy);
        Picture drawn = Gl.quad(material, SIDE, SIDE);
        // Mesa sizes its anisotropic filter from each two by two pixels' fetches, whatever derivatives it is given.
        double reach = (anisotropy > 1 ? 2.0 : 1.0) / SIDE;
        assertEquals(0, worst(drawn, WHITE_DISC, (u, v) -> Math.abs(Math.hypot(u - 0.5, v - 0.5) - 0.3) > reach), 0.06);
        for (int x = SIDE / 3; x < 2 * SIDE / 3; x++) {
            assertEquals(
                    lightInColumn(WHITE_DISC, x, 1),
                    lightInColumn(drawn, x, gamma ? 2.2 : 1),
                    1,
                    "half a pixel at each end of column " + x);
        }
    }

    @Test
    void nothingPopsBetweenNearAndFar() {
        Material material = Gl.unshaded(Baker.bake(FLAG, SMALL).bake(), false);
        assertEquals(1, Gl.worstZoomStep(material, 32, 0.5f), 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 22, 16, 10})
    void panningIsAsSteadyAsAnOrdinaryTexture(int side) {
        Material ours = Gl.unshaded(Baker.bake(WHITE_DISC, SMALL).bake(), false);
        Material plain = Gl.unshaded(Baker.bake(WHITE_DISC, SMALL).bake(), false);
        plain.setFloat("PinchStrength", 0);
        assertTrue(
                flicker(ours, side) < flicker(plain, side) + 0.01,
                flicker(ours, side) + " and " + flicker(plain, side));
    }

    @ParameterizedTest
    @ValueSource(ints = {384, 40, 20, 8})
    void transparencyLeavesNoFringe(int side) {
        Picture cutOut = Shapes.on(new Color(0, true), Color.ORANGE, SIDE, disc(0.4, 0.5, 0.3));
        Picture drawn = Gl.quad(Gl.unshaded(Baker.bake(cutOut, SMALL).bake(), true), side, side);
        for (int pixel = 0; pixel < side * side; pixel++) {
            assertEquals(200, 255 * drawn.get(pixel % side, pixel / side, 1), 2);
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 0.5, 6", "false, 1.5, 18", "true, 4, 4"})
    void aSolidLineHasOneWidthAllRound(boolean inPixels, float width, double pixels) {
        Material material = Gl.unshaded(Baker.bake(WHITE_DISC, SMALL).bake(), false);
        material.setColor("LineColor", ColorRGBA.Red);
        material.setFloat("LineWidth", width);
        material.setBoolean("LineWidthInPixels", inPixels);
        Picture drawn = Gl.quad(material, SIDE, SIDE);
        double[] sectors = new double[24];
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            int x = pixel % SIDE;
            int y = pixel / SIDE;
            double turn = Math.atan2(y + 0.5 - SIDE / 2.0, x + 0.5 - SIDE / 2.0) / (2 * Math.PI) + 0.5;
            sectors[(int) (turn * 24) % 24] += drawn.get(x, y, 0) - drawn.get(x, y, 1);
        }
        for (double area : sectors) {
            assertEquals(pixels, area / (2 * Math.PI * 0.3 * SIDE / 24), 0.1 * pixels);
        }
    }

    @Test
    void softnessSetsTheEdgesWidthInPixels() {
        Material material = Gl.unshaded(Baker.bake(WHITE_DISC, SMALL).bake(), false);
        material.setFloat("EdgeSoftness", 5);
        assertEquals(2 * 5, greyInColumn(Gl.quad(material, SIDE, SIDE), SIDE / 2), 2);
    }

    /** How far the picture's total brightness swings, as a share of it, while it slides by a pixel. */
    private static double flicker(Material material, int side) {
        DoubleSummaryStatistics totals = IntStream.range(0, 8)
                .mapToObj(step -> Gl.quad(material, side, side, step / 8f / side, step / 13f / side, 1))
                .mapToDouble(frame -> IntStream.range(0, side)
                        .mapToDouble(x -> side - edgeInColumn(frame, x))
                        .sum())
                .summaryStatistics();
        return (totals.getMax() - totals.getMin()) / totals.getAverage();
    }

    private static double edgeInColumn(Picture picture, int x) {
        return IntStream.range(0, picture.height())
                .mapToDouble(y -> 1 - picture.get(x, y, 0))
                .sum();
    }

    private static double lightInColumn(Picture picture, int x, double gamma) {
        return IntStream.range(0, picture.height())
                .mapToDouble(y -> Math.pow(picture.get(x, y, 0), gamma))
                .sum();
    }

    private static int greyInColumn(Picture picture, int x) {
        return (int) IntStream.range(0, picture.height())
                .filter(y -> Math.abs(picture.get(x, y, 0) - 0.5) < 0.48)
                .count();
    }
}
