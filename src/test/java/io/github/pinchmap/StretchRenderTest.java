package io.github.pinchmap;

import static io.github.pinchmap.StretchScenes.SIDE;
import static io.github.pinchmap.StretchScenes.assets;
import static io.github.pinchmap.StretchScenes.draw;
import static io.github.pinchmap.StretchScenes.material;
import static io.github.pinchmap.StretchScenes.panel;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture;
import io.github.pinchmap.bake.curves.CurveBaker;
import io.github.pinchmap.bake.curves.CurveOptions;
import io.github.pinchmap.bake.stretch.StretchBaker;
import io.github.pinchmap.bake.stretch.StretchDecoder;
import io.github.pinchmap.bake.stretch.StretchModel;
import io.github.pinchmap.bake.stretch.StretchOptions;
import io.github.pinchmap.bake.stretch.StretchResult;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Curves;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Rivets;
import io.github.pinchmap.testing.Rivets.Disc;
import io.github.pinchmap.testing.Rivets.Ink;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class StretchRenderTest {
    private static final List<Rivets> BOTH_WRAPS = List.of(Rivets.CLAMPED, Rivets.REPEATING);

    @Test
    void discsKeepTheirDiameterAndPlace() {
        float[] stretches = {0.75f, 1, 1.5f, 3};
        for (Rivets rivets : BOTH_WRAPS) {
            Material material = material(Pinchmaps.UNSHADED, rivets.bake());
            for (float u : stretches) {
                for (float v : stretches) {
                    rivets.assertKept(stretched(material, u, v), SIDE, Ink.RED, rivets.wrap() + " " + u + "x" + v);
                }
            }
        }
    }

    @Test
    void theGaugeRefusesAnEvenStretch() {
        Picture even = draw(panel(material(Pinchmaps.UNSHADED, Rivets.CLAMPED.bake()), 1.05f, 1), 1.05f, 1);
        assertThrows(AssertionError.class, () -> Rivets.CLAMPED.assertKept(even, SIDE, Ink.RED, "even"));
    }

    @Test
    void anOrdinaryTextureFollowsInEveryMaterialAndWithEitherFlip() {
        Bake bake = Rivets.CLAMPED.bake();
        List<String> colourMaps = List.of("ColorMap", "DiffuseMap", "BaseColorMap");
        for (int at = 0; at < 3; at++) {
            Material material = new Material(assets(), StretchScenes.MATERIALS.get(at));
            BakedTexture unflipped = Pinchmaps.of(bake, false);
            material.setTexture(colourMaps.get(at), unflipped.texture(Layer.SIGNAL));
            unflipped.applyStretchTo(material);
            Rivets.CLAMPED.flipped().assertKept(stretched(material, 2, 0.75f), SIDE, Ink.RED, colourMaps.get(at));
            Material flipped = material(StretchScenes.MATERIALS.get(at), bake);
            Rivets.CLAMPED.assertKept(stretched(flipped, 0.75f, 2), SIDE, Ink.RED, colourMaps.get(at));
        }
    }

    @Test
    void atRestThePictureIsTheUnstretchedOne() {
        for (Rivets rivets : BOTH_WRAPS) {
            Material material = material(Pinchmaps.UNSHADED, rivets.withStretchMap(chequered(rivets.wrap(), 16)));
            Picture atRest = stretched(material, 1, 1);
            material.clearParam("StretchMap");
            assertEquals(100, Difference.psnr(atRest, stretched(material, 1, 1)));
        }
    }

    @Test
    void everyMethodsRivetsAreRoundAndSharp() {
        for (Method method : List.of(Method.PINCHMAP, Method.SILMAP, Method.BILEVEL)) {
            for (Rivets rivets : BOTH_WRAPS) {
                BakeOptions options = BakeOptions.defaults()
                        .withMethod(method)
                        .withWrap(rivets.wrap())
                        .withSize(new Size(48, 48));
                Bake bake = Baker.bake(rivets.picture(Color.RED, Color.BLACK), options)
                        .bake();
                Picture mask = rivets.mask();
                AssetManager assetManager = assets();

                StretchResult result = StretchBaker.addTo(bake, mask, StretchOptions.defaults());
                Material material = new Material(assetManager, Pinchmaps.UNSHADED);
                Pinchmaps.of(result.bake()).applyTo(material);
                material.setVector2("Stretch", new Vector2f(3, 1));

                rivets.assertKept(draw(panel(material, 3, 1), 3, 1), SIDE, Ink.RED, method + " " + rivets.wrap());
                assertSharp(material, rivets.discs().get(2), method + " " + rivets.wrap());
            }
        }
    }

    /** At 42 pixels a texel, only about one pixel round the rim is neither rivet nor panel. */
    private static void assertSharp(Material material, Disc disc, String what) {
        Picture close = Gl.quad(material, 1500, 500, (float) disc.u() - 0.125f, (float) disc.v() - 0.125f, 0.25f);
        int between = 0;
        for (int pixel = 0; pixel < 1500 * 500; pixel++) {
            between += Math.abs(close.get(pixel % 1500, pixel / 1500, 0) - 0.5f) < 0.4f ? 1 : 0;
        }
        double rim = 2 * Math.PI * disc.radius() * 2000;
        assertTrue(between > 0 && between < 1.5 * rim, what + ": the rim is " + between / rim + " pixels wide");
    }

    @Test
    void aGrooveInARivetIsLitAsAtRest() {
        Rivets rivet = new Rivets(Wrap.CLAMP, List.of(new Disc(0.25, 0.4, 0.15)));
        Curves slot = Curves.builder(1, 1)
                .moveTo(0.18, 0.35)
                .quadTo(0.3, 0.33, 0.32, 0.46)
                .build();
        Bake bake = rivet.withStretchMap(
                CurveBaker.bake(slot, CurveOptions.defaults()).bake());
        for (String definition : StretchScenes.MATERIALS) {
            Picture atRest = crop(stretched(material(definition, bake), 1, 1), SIDE / 4, SIDE * 2 / 5);
            Picture grown = crop(stretched(material(definition, bake), 3, 2), SIDE * 3 / 4, SIDE * 4 / 5);
            Picture even = crop(draw(panel(material(definition, bake), 3, 2), 3, 2), SIDE * 3 / 4, SIDE * 4 / 5);
            assertTrue(Difference.psnr(atRest, grown) > 42, definition + ": " + Difference.psnr(atRest, grown));
            assertTrue(Difference.psnr(atRest, even) < 35, definition + " shows no groove");
        }
    }

    private static Picture crop(Picture whole, int centreX, int centreY) {
        return Picture.painted(48, 48, (x, y, rgba) -> whole.get(centreX - 24 + x, centreY - 24 + y, rgba));
    }

    @Test
    void theCpuDecoderDrawsWhatTheShaderDraws() {
        Picture swell = Picture.painted(64, 64, (x, y, rgba) -> {
            Arrays.fill(rgba, (float) (0.5 + 0.3 * Math.sin(x * Math.PI / 32) + 0.15 * Math.cos(y * Math.PI / 32)));
            rgba[3] = 1;
        });
        for (Rivets rivets : BOTH_WRAPS) {
            Bake plain = chequered(rivets.wrap(), 16);
            StretchOptions spring = StretchOptions.defaults().withModel(StretchModel.SPRING);
            for (Bake bake : List.of(
                    rivets.withStretchMap(plain),
                    StretchBaker.addTo(plain, swell, spring).bake())) {
                Picture gpu = stretched(material(Pinchmaps.UNSHADED, bake), 3, 1.5f);
                Picture cpu = new StretchDecoder(bake, Baker.decoder(bake), 3, 1.5f)
                        .render(new Size(gpu.width(), gpu.height()));
                assertTrue(Difference.psnr(gpu, cpu) > 42, rivets.wrap() + ": " + Difference.psnr(gpu, cpu));
            }
        }
    }

    @Test
    void theMipLevelIsThatOfTheRigidPart() {
        // At 4x4 on 256 pixels the mesh's UVs cross one texel a pixel, but within a rivet it is four.
        Material material = material(Pinchmaps.UNSHADED, Rivets.CLAMPED.withStretchMap(chequered(Wrap.CLAMP, 1)));
        material.setVector2("Stretch", new Vector2f(4, 4));
        Picture drawn = Gl.quad(material, 256, 256);
        Disc disc = Rivets.CLAMPED.discs().get(2);
        for (int at = 0; at < 36; at++) {
            assertEquals(
                    0.5, drawn.get((int) (disc.u() * 256) + at % 6 - 3, (int) (disc.v() * 256) + at / 6 - 3, 0), 0.02);
        }
    }

    @Test
    void aStraightLineInARivetStaysStraightCloseUp() {
        // The line U = 0.5 crosses the third disc; at 3x3 it lies a third as far from the centre.
        Picture halves = Picture.painted(4096, 4, (x, y, rgba) -> Arrays.fill(rgba, x < 2048 ? 0 : 1));
        Material material =
                material(Pinchmaps.UNSHADED, Rivets.CLAMPED.withStretchMap(Rivets.ordinary(halves, Wrap.CLAMP)));
        material.setVector2("Stretch", new Vector2f(3, 3));
        Picture close = Gl.quad(material, 400, 400, 0.46f + 0.04f / 3 - 0.01f, 0.59f, 0.02f);
        double[] widths = new double[400];
        for (int pixel = 0; pixel < 400 * 400; pixel++) {
            widths[pixel / 400] += close.get(pixel % 400, pixel / 400, 0);
        }
        Arrays.sort(widths);
        assertEquals(200, widths[0], 2);
        assertEquals(widths[0], widths[399], 0.1);
    }

    /** Pixels 17 times as long as wide, along a diagonal of the UVs, against square ones at the same places. */
    @Test
    void aGrazingPixelFindsItsPointAsExactlyAsASquareOne() {
        Material material = material(Pinchmaps.UNSHADED, Rivets.CLAMPED.withStretchMap(chequered(Wrap.CLAMP, 16)));
        material.getTextureParam("ColorMap").getTextureValue().setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
        material.setVector2("Stretch", new Vector2f(3, 3));
        Geometry panel = panel(material, 1, 1);
        panel.getMesh().setBuffer(VertexBuffer.Type.TexCoord, 2, new float[] {0.5f, 0, 1, 0.5f, 0.5f, 1, 0, 0.5f});
        Camera camera = StretchScenes.camera(1, 1);
        camera.resize(510, 510, false);
        Picture square = Gl.engine(false).render(panel, camera, view -> {});
        camera.resize(510, 30, false);
        Picture grazing = Gl.engine(false).render(panel, camera, view -> {});
        Picture wanted = Picture.painted(510, 30, (x, y, rgba) -> square.get(x, 17 * y + 8, rgba));
        assertTrue(Difference.psnr(grazing, wanted) > 50, Difference.psnr(grazing, wanted) + " dB");
    }

    @Test
    void absurdStretchesStillDrawThePicture() {
        Picture ramps = Picture.painted(32, 32, (x, y, rgba) -> {
            rgba[0] = x / 31f;
            rgba[1] = y / 31f;
            rgba[3] = 1;
        });
        Material material =
                material(Pinchmaps.UNSHADED, Rivets.CLAMPED.withStretchMap(Rivets.ordinary(ramps, Wrap.CLAMP)));
        for (float stretch : new float[] {-2, 0, 0.01f, 50, Float.POSITIVE_INFINITY}) {
            material.setVector2("Stretch", new Vector2f(stretch, stretch));
            Picture drawn = Gl.quad(material, 96, 96);
            for (int pixel = 0; pixel < 96 * 96; pixel++) {
                // No point moves further than the largest disc's radius.
                assertEquals(pixel % 96 / 95f, drawn.get(pixel % 96, pixel / 96, 0), 0.14, "at " + stretch);
                assertEquals(
                        Math.floorDiv(pixel, 96) / 95f, drawn.get(pixel % 96, pixel / 96, 1), 0.14, "at " + stretch);
            }
        }
    }

    private static Picture stretched(Material material, float u, float v) {
        material.setVector2("Stretch", new Vector2f(u, v));
        Geometry panel = panel(material, u, v);
        return draw(panel, u, v);
    }

    private static Bake chequered(Wrap wrap, int square) {
        Picture picture = Picture.painted(256, 256, (x, y, rgba) -> {
            Arrays.fill(rgba, (x / square + y / square) % 2);
            rgba[3] = 1;
        });
        return Rivets.ordinary(picture, wrap);
    }
}
