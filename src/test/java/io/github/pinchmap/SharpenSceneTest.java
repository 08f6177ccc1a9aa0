package io.github.pinchmap;

import static io.github.pinchmap.Liveries.LARGE;
import static io.github.pinchmap.Liveries.SIDE;
import static io.github.pinchmap.Liveries.assertSharp;
import static io.github.pinchmap.Liveries.disc;
import static io.github.pinchmap.Liveries.drawn;
import static io.github.pinchmap.Liveries.drawnPastBorders;
import static io.github.pinchmap.Liveries.dressed;
import static io.github.pinchmap.Liveries.loaded;
import static io.github.pinchmap.Liveries.noise;
import static io.github.pinchmap.Liveries.sharpened;
import static io.github.pinchmap.Liveries.stock;
import static io.github.pinchmap.Liveries.unshaded;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture.WrapAxis;
import com.jme3.texture.Texture.WrapMode;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Gl;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Pinchmaps#sharpen(AssetManager, Spatial)}, as a game calls it. */
class SharpenSceneTest {
    private final AssetManager assets = Gl.assets(true);

    @TempDir
    Path folder;

    private Texture texture(Picture picture, String flip) throws IOException {
        return flip.equals("keyless")
                ? Samples.texture(picture)
                : loaded(folder, picture.width() + ".png", picture, flip.equals("flipped"));
    }

    @ParameterizedTest
    @CsvSource({
        "flipped, EdgeClamp, EdgeClamp",
        "unflipped, Repeat, Repeat",
        "keyless, MirroredRepeat, MirroredRepeat",
        "flipped, Repeat, EdgeClamp",
        "flipped, Repeat, MirroredRepeat",
        "unflipped, MirroredRepeat, Repeat",
        "keyless, EdgeClamp, Repeat"
    })
    void aTextureStaysAsItIsAndIsSharpInTheRightPlace(String flip, WrapMode alongU, WrapMode alongV)
            throws IOException {
        Texture small = texture(disc(SIDE), flip);
        Picture truth = disc(LARGE);
        // A clamp repeats the middle of the last texel.
        int inset = alongU == WrapMode.EdgeClamp ? LARGE / SIDE / 2 : 0;
        Texture large = texture(
                Picture.painted(
                        LARGE,
                        LARGE,
                        (x, y, rgba) -> truth.get(Math.max(inset, Math.min(LARGE - 1 - inset, x)), y, rgba)),
                flip);
        for (Texture texture : List.of(small, large)) {
            texture.setWrap(WrapAxis.S, alongU);
            texture.setWrap(WrapAxis.T, alongV);
            texture.setMinFilter(Texture.MinFilter.BilinearNearestMipMap);
        }
        Texture before = small.clone();
        Picture plain = drawnPastBorders(unshaded(small));
        Material material = sharpened(unshaded(small));
        assertSame(small, material.getParamValue("ColorMap"));
        assertEquals(before, small);
        Picture sharp = drawnPastBorders(material);
        assertSharp(drawnPastBorders(unshaded(large)), plain, sharp);

        Material applied = new Material(assets, Pinchmaps.UNSHADED);
        Pinchmaps.sharpen(small, Kind.COLOR).applyTo(applied);
        assertEquals(0, Pixels.worst(sharp, drawnPastBorders(applied)));
        material.setFloat("PinchStrength", 0);
        assertEquals(0, Pixels.differing(plain, drawnPastBorders(material), 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"flipped", "unflipped", "keyless"})
    void aBakeTakesTheSamePlaceWhetherOrNotTheTextureWasSharpened(String flip) throws IOException {
        Texture texture = texture(disc(SIDE), flip);
        texture.setWrap(WrapAxis.S, WrapMode.Repeat);
        Material direct = Pinchmaps.upgrade(assets, unshaded(texture));
        Material afterwards = sharpened(unshaded(texture));
        Pinchmaps.of(Samples.SIGN_BAKE).replace(direct);
        Pinchmaps.of(Samples.SIGN_BAKE).replace(afterwards);
        assertEquals(0, Pixels.worst(drawnPastBorders(direct), drawnPastBorders(afterwards)));
    }

    @Test
    void whatIsSharedStaysSharedAndASecondCallChangesNothing() {
        Texture texture = Samples.texture(disc(SIDE));
        Material shared = unshaded(texture);
        List<Geometry> parts =
                List.of(dressed(shared), dressed(shared), dressed(stock(Pinchmaps.PBR, texture.clone())));
        Node scene = new Node();
        parts.forEach(scene::attachChild);
        Node copy = scene.clone(true);
        assertSame(scene, Pinchmaps.sharpen(assets, scene));
        Material twin = parts.get(0).getMaterial();
        assertSame(twin, parts.get(1).getMaterial());
        assertSame(pinch(twin), pinch(parts.get(2).getMaterial()));
        assertSame(
                pinch(twin), pinch(((Geometry) Pinchmaps.sharpen(assets, copy).getChild(0)).getMaterial()));

        String parameters = twin.getParams().toString();
        Object pinchMap = twin.getParamValue("PinchMap");
        Pinchmaps.sharpen(assets, scene);
        assertSame(twin, parts.get(0).getMaterial());
        assertSame(pinchMap, twin.getParamValue("PinchMap"));
        assertEquals(parameters, twin.getParams().toString());
    }

    private static Image pinch(Material material) {
        return material.<Texture>getParamValue("PinchMap").getImage();
    }

    @Test
    void whatItCannotHelpIsLeftAloneInSilence() {
        Texture pixelArt = Samples.texture(disc(SIDE));
        pixelArt.setMagFilter(Texture.MagFilter.Nearest);
        Material own = new Material(assets, "Examples/Lookups.j3md");
        own.setTexture("ColorMap", Samples.texture(disc(SIDE)));
        Material byHand = Samples.material(assets, Pinchmaps.UNSHADED, Samples.SIGN_BAKE);
        byHand.clearParam("ColorTransform");
        byHand.setTexture("ColorMap", Samples.texture(disc(SIDE)));
        for (Material material : List.of(
                unshaded(Samples.texture(noise())),
                unshaded(pixelArt),
                new Material(assets, Samples.stockTwin(Pinchmaps.PBR)),
                unshaded(new Texture2D(SIDE, SIDE, Image.Format.RGBA8)),
                own,
                Samples.material(assets, Pinchmaps.LIGHTING, Samples.SIGN_BAKE, Samples.CREASE_BAKE),
                byHand)) {
            String parameters = material.getParams().toString();
            assertEquals(List.of(), Games.warnings(() -> assertSame(material, sharpened(material))));
            assertEquals(parameters, material.getParams().toString());
        }
    }

    @ParameterizedTest
    @CsvSource({"8200, 1, RGBA8, 32800, '8,?192'", "32, 32, RGBA8, 100, damaged", "4, 4, RGBA32F, 256, RGBA32F"})
    void aTextureThatCannotBeReadIsNamed(int width, int height, Image.Format format, int bytes, String cause) {
        Texture texture =
                new Texture2D(new Image(format, width, height, BufferUtils.createByteBuffer(bytes), ColorSpace.Linear));
        texture.setName("hull.png");
        Material material = unshaded(texture);
        List<String> warnings = Games.warnings(() -> assertSame(material, sharpened(material)));
        String refusal = assertThrows(IllegalArgumentException.class, () -> Pinchmaps.sharpen(texture, Kind.COLOR))
                .getMessage();
        assertTrue(refusal.matches("hull.png: .*" + cause + ".*"), refusal);
        assertEquals(List.of("A texture is left as it is. " + refusal), warnings);

        Material besideIt = stock(Pinchmaps.PBR, Samples.texture(disc(SIDE)));
        besideIt.setTexture("RoughnessMap", texture);
        assertNull(sharpened(besideIt).getParam("RoughnessFollows"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Luminance8", "DXT5"})
    void greyAndCompressedImagesAreSharpened(Image.Format format) {
        float[] black = {0, 0, 0, 1};
        float[] white = {1, 1, 1, 1};
        Picture picture = disc(SIDE, black, white);
        ByteBuffer bytes = BufferUtils.createByteBuffer(SIDE * SIDE).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < SIDE * SIDE && format == Image.Format.Luminance8; at++) {
            bytes.put((byte) Pixels.at(picture, at % SIDE, SIDE - 1 - at / SIDE, 0));
        }
        for (int block = 0; bytes.hasRemaining(); block++) {
            int codes = 0;
            for (int at = 0; at < 16; at++) {
                float grey = picture.get(block % 8 * 4 + at % 4, SIDE - 1 - block / 8 * 4 - at / 4, 0);
                codes |= new int[] {1, 3, 2, 0}[Math.round(3 * grey)] << (2 * at);
            }
            bytes.putLong(0xFFFF).putInt(0xFFFF).putInt(codes);
        }
        Texture texture = new Texture2D(new Image(format, SIDE, SIDE, bytes.flip(), ColorSpace.Linear));
        Texture large = Samples.texture(disc(LARGE, black, white));
        large.getImage().setColorSpace(ColorSpace.Linear);
        assertSharp(drawn(unshaded(large)), drawn(unshaded(texture)), drawn(sharpened(unshaded(texture))));
    }

    @ParameterizedTest
    @CsvSource({"Off, true", "Additive, true", "PremultAlpha, true", "Modulate, true", "Alpha, false"})
    void colourUnderZeroAlphaIsSharpenedWhereItShows(BlendMode mode, boolean shows) {
        Material material = unshaded(Samples.texture(disc(SIDE, new float[] {0, 0, 1, 0}, new float[] {1, 1, 0, 0})));
        material.getAdditionalRenderState().setBlendMode(mode);
        material.setFloat("AlphaDiscardThreshold", 0);
        assertEquals(shows, sharpened(material).getParam("PinchMap") != null);
    }

    @ParameterizedTest
    @CsvSource({
        "PBRLighting, RoughnessMap, RoughnessFollows",
        "PBRLighting, MetallicRoughnessMap, MetallicRoughnessFollows",
        "PBRLighting, EmissiveMap, EmissiveFollows",
        "PBRLighting, LightMap, OcclusionFollows",
        "Lighting, LightMap, OcclusionFollows",
        "Lighting, SpecularMap, SpecularFollows",
        "Lighting, GlowMap, EmissiveFollows"
    })
    void aMapFollowsIfItSharesTheEdgesAndStaysTheGames(String name, String map, String follows) {
        String definition = "MatDefs/Pinchmap/" + name + ".j3md";
        Material stock = stock(definition, Samples.texture(disc(SIDE)));
        stock.setTexture(map, Samples.waves(1));
        assertNull(sharpened(stock).getParam(follows));

        Texture alike = Samples.texture(disc(SIDE, new float[] {0.3f, 0.3f, 0.3f, 1}, new float[] {1, 1, 1, 1}));
        stock.setTexture(map, alike);
        Material faded = sharpened(stock);
        faded.setFloat("PinchStrength", 0);
        // Engine 3.9's own PBR shader draws rubbish with a light map.
        assertEquals(0, Pixels.differing(drawn(Pinchmaps.upgrade(assets, stock)), drawn(faded), 2));
        BakedTexture bake = Pinchmaps.of(
                Baker.bake(Samples.SIGN, Samples.SMALL.withSingleFetch()).bake());
        for (Consumer<Material> change : List.<Consumer<Material>>of(
                material -> Pinchmaps.clear(material, Kind.COLOR), bake::applyTo, bake::replace)) {
            Material material = sharpened(stock);
            assertEquals(true, material.getParamValue(follows));
            change.accept(material);
            assertSame(alike, material.getParamValue(map));
            assertNull(material.getParam(follows));
            assertNull(material.getParam("ColorSharpened"));
        }
    }

    @Test
    void anInterruptLeavesTheSceneUnchangedEvenIfTheFitIsKnown() {
        Material stock = unshaded(Samples.texture(disc(SIDE)));
        Material earlier = sharpened(stock);
        Geometry scene = dressed(stock);
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> Pinchmaps.sharpen(assets, scene));
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertSame(stock, scene.getMaterial());
        assertSame(pinch(earlier), pinch(sharpened(stock)));
    }
}
