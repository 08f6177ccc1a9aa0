package io.github.pinchmap.bake.vector;

import static io.github.pinchmap.testing.Sketches.BLACK;
import static io.github.pinchmap.testing.Sketches.WHITE;
import static io.github.pinchmap.testing.Sketches.box;
import static io.github.pinchmap.testing.Sketches.circle;
import static io.github.pinchmap.testing.Sketches.fill;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.binding.LayerTextures;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.offscreen.Quads;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Shapes;
import io.github.pinchmap.testing.Sketches;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Vector bakes through the real engine. */
class VectorRenderingTest {

    private static Material material(Wrap wrap, Drawing.Item... items) {
        return Gl.unshaded(Sketches.bake(Sketches.of(items), wrap), false);
    }

    /** A quad that fills the picture, whose UVs at its bottom left, and their change across and up, are given. */
    private static Picture sheared(Material material, int side, Vector2f corner, Vector2f across, Vector2f up) {
        Geometry quad = new Geometry("quad", new Quad(1, 1));
        quad.getMesh()
                .setBuffer(
                        VertexBuffer.Type.TexCoord,
                        2,
                        BufferUtils.createFloatBuffer(
                                corner, corner.add(across), corner.add(across).add(up), corner.add(up)));
        quad.setMaterial(material);
        return Gl.engine(false).render(quad, Quads.camera(side, side), view -> {});
    }

    private static long softPixels(Picture picture, int row) {
        return IntStream.range(0, picture.width())
                .filter(x -> Math.abs(picture.get(x, row, 3) - 0.5) < 0.47)
                .count();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.62, -2.5})
    void aCircleIsRoundAndOnePixelSoftAtTenThousandTimes(double angle) {
        Material material = material(Wrap.CLAMP, fill(circle(0.5, 0.5, 0.3), BLACK));
        int side = 128;
        float span = 1e-4f;
        float left = (float) (0.5 + 0.3 * Math.cos(angle)) - span / 2;
        float top = (float) (0.5 + 0.3 * Math.sin(angle)) - span / 2;
        Picture drawn = sheared(
                material, side, new Vector2f(left, 1 - top - span), new Vector2f(span, 0), new Vector2f(0, span));
        DoubleSummaryStatistics radii = new DoubleSummaryStatistics();
        for (int y = side / 4; y < 3 * side / 4; y++) {
            int row = y;
            double inside = IntStream.range(0, side)
                            .mapToDouble(x -> drawn.get(x, row, 3))
                            .sum()
                    * span
                    / side;
            double edge = Math.cos(angle) > 0 ? left + inside : left + span - inside;
            radii.accept(Math.hypot(edge - 0.5, top + (y + 0.5) * span / side - 0.5));
            assertTrue(softPixels(drawn, y) <= 2);
        }
        assertEquals(0.3, radii.getAverage(), 1 / 43_000.0);
        assertEquals(radii.getMin(), radii.getMax(), 0.5 * span / side);
    }

    @Test
    void coloursAreTheSameWithGammaOnAndOff() {
        Bake bake = Sketches.bake(Sketches.everyPaint(), Wrap.CLAMP);
        for (int side : new int[] {20, 200}) {
            assertEquals(
                    0,
                    Shapes.worst(Views.decoded(bake, side, 0, 0, 1), Gl.quad(Gl.unshaded(bake, true), side, side)),
                    3 / 255f);
        }
    }

    /** Softness widens the pixels and leaves them in place, so any change is the filter's own. */
    @Test
    void nothingPopsFromNearToFar() {
        Material material =
                material(Wrap.CLAMP, fill(circle(0.5, 0.5, 0.2), BLACK), fill(circle(0.45, 0.5, 0.1), WHITE));
        Picture before = null;
        for (float farTexels = 0.5f; farTexels < 20; farTexels *= 1.02f) {
            material.setFloat("EdgeSoftness", farTexels * 50 / 64);
            Picture frame = Gl.quad(material, 50, 50);
            assertEquals(0, before == null ? 0 : Shapes.worst(before, frame), 0.04, "at " + farTexels);
            before = frame;
        }
    }

    @Test
    void aTileHasNoSeamAndNoFringe() {
        Material material = material(Wrap.REPEAT, fill(box(-1, 0.25, 2, 0.75), WHITE));
        for (int side : new int[] {17, 301}) {
            Picture drawn = sheared(material, side, new Vector2f(-1.3f, 0), new Vector2f(3, 0), new Vector2f(0, 1));
            for (int at = 0; at < side * side; at++) {
                assertEquals(drawn.get(0, at / side, 3), drawn.get(at % side, at / side, 3), 1.5 / 255);
                assertTrue(drawn.get(at % side, at / side, 3) == 0 || drawn.get(at % side, at / side, 0) > 0.98);
            }
        }
    }

    /** A pixel is twelve times as long along the stripe as across it, and the stripe lies at any angle to the cells. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, Math.PI / 4, 1.2})
    void atAGrazingAngleItIsSharpAcrossTheView(double angle) {
        Vector2f across = new Vector2f((float) Math.cos(angle), (float) Math.sin(angle));
        Vector2f along = new Vector2f(-across.y, across.x);
        Material material = material(
                Wrap.CLAMP,
                fill(
                        Sketches.polygon(
                                0.5 - along.x,
                                0.5 + along.y,
                                0.5 + along.x,
                                0.5 - along.y,
                                0.5 + 9 * across.x,
                                0.5 - 9 * across.y),
                        BLACK));
        Vector2f corner = new Vector2f(0.5f, 0.5f).subtract(across.mult(0.031f)).subtract(along.mult(0.36f));
        Picture drawn = sheared(material, 64, corner, across.mult(0.06f), along.mult(0.72f));
        for (int row = 0; row < 64; row++) {
            assertTrue(
                    softPixels(drawn, row) <= 2 && drawn.get(28, row, 3) == 0 && drawn.get(38, row, 3) > 0.99,
                    "row " + row);
        }
    }

    /** A .j3m's images reach the shader unchecked. */
    @Test
    void theShaderEndsOnRandomBytes() {
        Material material = Gl.unshaded(Sketches.bake(Sketches.everyPaint(), Wrap.REPEAT), false);
        Texels noise = new Texels(new Size(2048, 2048), 4);
        new Random(3).nextBytes(noise.bytes());
        System.arraycopy(new byte[] {31, 31, 11}, 0, noise.bytes(), 0, 3);
        material.setTexture("VectorMap", new Texture2D(LayerTextures.image(List.of(noise), ColorSpace.Linear)));
        assertTrue(Shapes.worst(new Picture(8, 8), Gl.quad(material, 8, 8, 0, 0, 0.1f)) > 0);
    }
}
