package io.github.pinchmap.internal.sharpen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Texture;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.offscreen.Quads;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sharpened texture through the engine, from a thousand pixels a texel to many texels a pixel. */
class SharpenedViewsTest {
    private static final int VIEW = 128;
    private static final Texels RINGS = Art.drawn((x, y) -> Math.sin(Art.DISC.applyAsDouble(x, y) / 1.5));

    @ParameterizedTest
    @CsvSource({
        "disc, 64, false, false",
        "line, 64, false, false",
        "disc, 64, false, true",
        "line, 64, false, true",
        "disc, 1000, true, false",
        "line, 1000, true, false",
        "disc, 1000, true, true",
        "line, 1000, true, true"
    })
    void anEdgeIsInPlaceSmoothAndAntiAliased(String name, int zoom, boolean exact, boolean fullSize) {
        DoubleBinaryOperator shape = name.equals("disc") ? Art.DISC : Art.LINE;
        // Narrow bars in a corner call for a pinchmap of the texture's size, which is read with one fetch.
        Bake bake = Art.sharpened(
                Art.drawn((x, y) -> fullSize && x < 12 && y < 10 ? Math.sin(1.2 * x) : shape.applyAsDouble(x, y)));
        assertEquals(fullSize, bake.image(Layer.PINCH).size().equals(bake.size()));
        Material material = Gl.unshaded(bake, false);
        material.setBoolean("ExactFetch", exact);
        int rows = 256;
        for (int place = 0; place < 12; place++) {
            // Stretches where the edge is nearer level than upright, so that each column crosses it once.
            double x = name.equals("disc") ? 21 + 1.9 * place : 8 + 4.1 * place;
            double y = name.equals("disc")
                    ? 32.4 - Math.sqrt(20.3 * 20.3 - (x - 31.7) * (x - 31.7))
                    : 30.2 + Art.SLOPE * x;
            float width = rows / (float) zoom;
            Picture view = Gl.quad(
                    material,
                    rows,
                    rows,
                    (float) (x - width / 2) / Art.SIDE,
                    (float) (y - width / 2) / Art.SIDE,
                    width / Art.SIDE);
            double[] edge = new double[rows];
            int blended = 0;
            for (int column = 0; column < rows; column++) {
                int between = 0;
                for (int row = 0; row < rows; row++) {
                    float value = view.get(column, row, 0);
                    edge[column] += 1 - value;
                    between += value > 0.1 && value < 0.9 ? 1 : 0;
                }
                assertTrue(between <= 3, between + " pixels wide at " + x);
                blended += Math.min(between, 1);
                double off =
                        shape.applyAsDouble(x + (column + 0.5 - rows / 2) / zoom, y + (edge[column] - rows / 2) / zoom);
                assertEquals(0, off, 0.1, "at " + x);
            }
            assertTrue(blended > rows / 3, blended + " columns are anti-aliased at " + x);
            // A filtered fetch that is rounded to eight bits has steps of two thirds of a pixel here.
            assertTrue(jitter(edge) < (fullSize && !exact ? 0.3 : 0.1), jitter(edge) + " pixels of jitter at " + x);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 45", "1, 20", "1.5, 0", "4, 30"})
    void fromATexelAPixelItDrawsWhatStockDraws(float texelsPerPixel, float degrees) {
        Consumer<Geometry> place = quad -> {
            quad.setLocalScale(Art.SIDE / texelsPerPixel / VIEW);
            quad.rotate(0, 0, (float) Math.toRadians(degrees)).move(0.45f, 0.1f, 0);
        };
        assertSameAsStock(place, Quads.camera(VIEW, VIEW), 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 16})
    void atAGrazingAngleItDrawsWhatStockDraws(int anisotropy) {
        Camera camera = new Camera(VIEW, VIEW);
        camera.setFrustumPerspective(30, 1, 0.1f, 10);
        camera.setLocation(new Vector3f(0.5f, -1, 0.2f));
        camera.lookAt(new Vector3f(0.5f, 0.5f, 0), Vector3f.UNIT_Z);
        assertSameAsStock(quad -> {}, camera, anisotropy);
    }

    @Test
    void nothingPopsOnTheWayIn() {
        Material sharp = Gl.unshaded(Art.sharpened(RINGS), false);
        Material plain = sharp.clone();
        plain.setFloat("PinchStrength", 0);
        // How far the picture is from the plain one, as the camera comes 1% closer at a time.
        double[] changes = new double[100];
        for (int step = 0; step < changes.length; step++) {
            float span = (float) Math.pow(0.99, step);
            float corner = 0.5f - span / 2;
            double psnr = Difference.psnr(
                    Gl.quad(sharp, Art.SIDE, Art.SIDE, corner, corner, span),
                    Gl.quad(plain, Art.SIDE, Art.SIDE, corner, corner, span));
            changes[step] = Math.pow(10, -psnr / 20);
        }
        double whole = changes[changes.length - 1];
        assertTrue(whole > 0.03 && changes[0] < 0.001);
        for (int step = 1; step < changes.length; step++) {
            assertEquals(changes[step - 1], changes[step], 0.08 * whole, "step " + step);
        }
    }

    @Test
    void theShaderAgreesWithTheCpuDecoder() {
        Bake bake = Art.sharpened(RINGS);
        Material material = Gl.unshaded(bake, false);
        material.setBoolean("ExactFetch", true);
        for (int side : new int[] {110, 512}) {
            double psnr =
                    Difference.psnr(Baker.decoder(bake).render(new Size(side, side)), Gl.quad(material, side, side));
            assertTrue(psnr > 45, psnr + " dB at " + side);
        }
    }

    private static void assertSameAsStock(Consumer<Geometry> place, Camera camera, int anisotropy) {
        Texture texture = Pinchmaps.of(Art.sharpened(RINGS)).texture(Layer.SIGNAL);
        texture.setAnisotropicFilter(anisotropy);
        Geometry quad = new Geometry("quad", new Quad(1, 1), new Material(Gl.assets(false), Materials.UNSHADED));
        quad.getMaterial().setTexture("ColorMap", texture);
        place.accept(quad);
        Texels stock = Gl.engine(false).renderTexels(quad, camera, view -> {});
        Pinchmaps.sharpen(Gl.assets(false), quad);
        assertNotNull(quad.getMaterial().getParam("PinchMap"));
        Texels ours = Gl.engine(false).renderTexels(quad, camera, view -> {});
        int lit = 0;
        for (int at = 0; at < stock.bytes().length; at += 4) {
            assertEquals(stock.bytes()[at] & 0xFF, ours.bytes()[at] & 0xFF, 2, "pixel " + at / 4);
            lit += (stock.bytes()[at] & 0xFF) > 64 ? 1 : 0;
        }
        assertTrue(lit > 50);
    }

    /** The root mean square of how far the edge is from the mean of its neighbours in the next columns. */
    private static double jitter(double[] edge) {
        double sum = 0;
        for (int at = 4; at < edge.length - 4; at++) {
            sum += Math.pow(
                    edge[at] - Arrays.stream(edge, at - 4, at + 5).average().orElseThrow(), 2);
        }
        return Math.sqrt(sum / (edge.length - 8));
    }
}
