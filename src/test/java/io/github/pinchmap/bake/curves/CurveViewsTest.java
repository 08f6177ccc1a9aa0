package io.github.pinchmap.bake.curves;

import static io.github.pinchmap.bake.curves.CurveRenderingTest.unshaded;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector4f;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.binding.LayerTextures;
import io.github.pinchmap.raster.Curves;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Shapes;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Feature curves at a grazing angle, from afar, over a base map and in colour. */
class CurveViewsTest {
    private static final Curves NETWORK = Figures.network(5, 30);
    private static final Curves LINE =
            Figures.canvas().moveTo(-9, 25).lineTo(70, 25).build();

    /** A picture much wider than high has the pixels of a grazing view. */
    @ParameterizedTest
    @CsvSource({"0.02, 512, 32", "0.02, 256, 32", "0.02, 64, 256", "0.02, 128, 16", "0.004, 512, 64", "0.004, 256, 16"})
    void aGrazingViewIsNoWorseThanAnOrdinaryTexture(float width, int columns, int rows) {
        Bake bake = CurveBaker.bake(NETWORK, Figures.OPTIONS.withWidth(width)).bake();
        Material material = unshaded(bake);
        material.getTextureParam("CurveFarMap").getTextureValue().setAnisotropicFilter(16);
        Picture fine = Gl.quad(material, 1024, 1024);
        Picture wanted = Resampling.box(fine, columns, rows);
        double ours = tiltPsnr(Gl.quad(material, columns, rows), wanted);
        double ordinary = tiltPsnr(Gl.quad(ordinary(fine, bake.bytes()), columns, rows), wanted);
        assertTrue(ours >= ordinary, ours + " dB against " + ordinary);
    }

    @Test
    void aGrooveAlongTheViewStaysSharp() {
        Material material = unshaded(LINE, Figures.OPTIONS.withWidth(0.02f));
        Picture headOn = Resampling.box(Gl.quad(material, 512, 512), 32, 512);
        assertEquals(0, Shapes.worst(Gl.quad(material, 32, 512), headOn), 2 / 255.0);
    }

    @Test
    void theDecoderDrawsAGrazingViewAsTheShaderDoes() {
        Bake bake = CurveBaker.bake(NETWORK, Figures.OPTIONS.withWidth(0.02f)).bake();
        Picture decoded = new CurveDecoder(bake).render(new Size(256, 24));
        assertEquals(0, Shapes.worst(Gl.quad(unshaded(bake), 256, 24), decoded), 4 / 255.0);
    }

    @Test
    void theDecoderOfAMirroringBakeFoldsItsUvs() {
        Bake clamped = CurveBaker.bake(LINE, Figures.OPTIONS.withWidth(0.125f)).bake();
        float[] inside = new float[4];
        float[] outside = new float[4];
        new CurveDecoder(clamped).decode(0.25f, 0.4375f, 1e-3f, 1e-3f, inside);
        new CurveDecoder(clamped.mirrored()).decode(0.25f, 1.5625f, 1e-3f, 1e-3f, outside);
        assertEquals(0.5 + Math.sqrt(0.125), inside[1], 0.01);
        assertArrayEquals(inside, outside);
    }

    @Test
    void aNarrowGrooveOutlastsItsCoarseFarMap() {
        Bake bake = CurveBaker.bake(Figures.named("circle"), Figures.OPTIONS.withWidth(0.004f))
                .bake();
        Picture wanted = Resampling.box(Gl.quad(unshaded(bake), 1024, 1024), 256, 256);
        Picture drawn = Gl.quad(unshaded(bake), 256, 256);
        assertTrue(tiltPsnr(drawn, wanted) > tiltPsnr(Gl.quad(unshaded(unrefined(bake)), 256, 256), wanted) + 10);
        assertEquals(0, Shapes.worst(drawn, new CurveDecoder(bake).render(new Size(256, 256))), 4 / 255.0);
    }

    /** The line lies on top of row 100, and cuts the base map's seventh row of texels. */
    @Test
    void eachSideOfACurveShowsItsOwnBaseNormals() {
        Picture base = Picture.painted(16, 16, (x, y, rgba) -> {
            rgba[0] = y < 6 ? 0.8f : y > 6 ? 0.2f : 0.35f;
            rgba[1] = 0.5f;
            rgba[2] = 0.9f;
        });
        Bake bake = CurveBaker.bake(LINE, Figures.OPTIONS.withWidth(0.008f).withBase(base))
                .bake();
        Size size = new Size(256, 256);
        for (Picture normals : List.of(Gl.quad(unshaded(bake), 256, 256), new CurveDecoder(bake).render(size))) {
            for (int away = 2; away < 40; away++) {
                assertEquals(0.8, normals.get(9, 99 - away, 0), 0.01, away + " above");
                assertEquals(0.2, normals.get(9, 100 + away, 0), 0.01, away + " below");
            }
        }
        Bake old = unrefined(bake);
        for (Picture normals : List.of(Gl.quad(unshaded(old), 256, 256), new CurveDecoder(old).render(size))) {
            assertEquals(0.53, normals.get(9, 97, 0), 0.02, "a bake that is not refined mixes the sides");
        }
    }

    @Test
    void theColourRunsFromTheCurveOutward() {
        Material material = unshaded(LINE, Figures.OPTIONS.withWidth(0.125f));
        material.setTexture("ColorMap", texture(Picture.painted(4, 4, (x, y, rgba) -> rgba[1] = 1)));
        material.setColor("CurveColor", ColorRGBA.Red);
        material.setColor("CurveOuterColor", ColorRGBA.Blue);
        Picture near = Gl.quad(material, 256, 256);
        for (int row = 0; row < 16; row++) {
            double outer = (row + 0.5) / 16;
            assertEquals(1 - outer, linear(near.get(9, 100 + row, 0)), 0.02);
            assertEquals(outer, linear(near.get(9, 99 - row, 2)), 0.02);
        }
        assertEquals(1, near.get(9, 140, 1), 0.01);
        Picture far = Gl.quad(material, 8, 8);
        assertEquals(2, linear(far.get(4, 3, 2)) / linear(far.get(4, 3, 0)), 0.1, "the mean of the two");
    }

    @Test
    void aMeshWithOneUvIsDrawn() {
        Material material = unshaded(LINE, Figures.OPTIONS.withWidth(0.125f));
        material.setVector4("NormalTransform", new Vector4f(0, 0, 0.5f, 0.42f));
        assertEquals(0, Truth.degreesOff(Gl.quad(material, 8, 8), 4, 4, new Vector(0, 1), 1), 1);
    }

    private static double linear(float srgb) {
        return srgb < 0.04045 ? srgb / 12.92 : Math.pow((srgb + 0.055) / 1.055, 2.4);
    }

    private static Bake unrefined(Bake bake) {
        Texels curves = bake.image(Layer.CURVES);
        Texels cleared = new Texels(curves.size(), 4);
        System.arraycopy(curves.bytes(), 0, cleared.bytes(), 0, curves.bytes().length - 4);
        Map<Layer, Texels> images = new EnumMap<>(bake.images());
        images.put(Layer.CURVES, cleared);
        return new Bake(bake.layout(), images);
    }

    /** Of unit normals, since Unshaded shows a normal's direction alone. */
    private static double tiltPsnr(Picture one, Picture other) {
        return Difference.psnr(unit(one), unit(other));
    }

    private static Picture unit(Picture normals) {
        return Picture.painted(normals.width(), normals.height(), (x, y, rgba) -> {
            normals.get(x, y, rgba);
            double length = Math.hypot(Math.hypot(rgba[0] - 0.5, rgba[1] - 0.5), rgba[2] - 0.5);
            for (int axis = 0; axis < 3; axis++) {
                rgba[axis] = (float) (0.5 + 0.5 * (rgba[axis] - 0.5) / length);
            }
        });
    }

    /** An ordinary normal map of so many bytes at anisotropy 16, shown as Unshaded shows a normal bake. */
    private static Material ordinary(Picture normals, long bytes) {
        int side = (int) Math.sqrt(bytes / 4.0);
        Texture texture = texture(Resampling.box(normals, side, side));
        texture.setMinFilter(Texture.MinFilter.Trilinear);
        texture.setAnisotropicFilter(16);
        Material material = new Material(Gl.assets(true), Pinchmaps.UNSHADED);
        material.setTexture("NormalMap", texture);
        material.setVector4("NormalTransform", new Vector4f(1, -1, 0, 1));
        return material;
    }

    private static Texture texture(Picture picture) {
        Texels texels = new Texels(new Size(picture.width(), picture.height()), 4);
        for (int y = 0; y < picture.height(); y++) {
            for (int at = 0; at < 4 * picture.width(); at++) {
                texels.set(at / 4, y, at % 4, at % 4 == 3 ? 255 : Math.round(255 * picture.get(at / 4, y, at % 4)));
            }
        }
        return new Texture2D(LayerTextures.image(List.of(texels), ColorSpace.Linear));
    }
}
