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
import static io.github.pinchmap.Liveries.unshaded;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLocator;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.material.plugins.J3MLoader;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.KeptChecksum;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.binding.LayerTextures;
import io.github.pinchmap.internal.sharpen.Sharpener;
import io.github.pinchmap.internal.sharpen.Source;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Gl;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One sharpened texture, made at run time or loaded. */
class SharpenTextureTest {
    private final AssetManager assets = Gl.assets(true);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Kind.class)
    void itSharesTheImageAndItsDataIsUpright(Kind kind) throws Exception {
        Texture flipped = loaded(folder, "a.png", disc(SIDE), true);
        BakedTexture sharp = CompletableFuture.supplyAsync(() -> Pinchmaps.sharpen(flipped, kind))
                .get();
        assertSame(flipped.getImage(), sharp.texture(Layer.SIGNAL).getImage());
        assertEquals(new Vector4f(1, 1, 0, 0), sharp.transform());
        assertEquals(kind, sharp.bake().layout().kind());
        Bake unflipped = Pinchmaps.sharpen(loaded(folder, "a.png", disc(SIDE), false), kind)
                .bake();
        assertEquals(unflipped.image(Layer.SIGNAL), sharp.bake().image(Layer.SIGNAL));
        assertEquals(unflipped.image(Layer.PINCH), sharp.bake().image(Layer.PINCH));
    }

    @Test
    void itDrawsAgainAfterDisposeAndSoDoesTheGamesTexture() {
        Texture texture = Samples.texture(disc(SIDE));
        BakedTexture sharp = Pinchmaps.sharpen(texture, Kind.COLOR);
        Material material = Gl.unshaded(sharp, true);
        Picture plain = drawn(unshaded(texture));
        Picture before = drawn(material);
        Gl.engine(true).call(() -> {
            sharp.dispose();
            return true;
        });
        assertEquals(0, Pixels.worst(plain, drawn(unshaded(texture))));
        assertEquals(0, Pixels.worst(before, drawn(material)));
    }

    @Test
    void replaceTakesTheSlotsFlipUnlessTheTextureHasNoKey() throws IOException {
        Texture flipped = loaded(folder, "a.png", disc(SIDE), true);
        Texture unflipped = loaded(folder, "a.png", disc(SIDE), false);
        Material material = Pinchmaps.upgrade(assets, unshaded(unflipped));
        Pinchmaps.sharpen(flipped, Kind.COLOR).replace(material);
        assertEquals(0, Pixels.differing(drawn(sharpened(unshaded(unflipped))), drawn(material), 8));

        BakedTexture keyless = Pinchmaps.sharpen(Samples.texture(disc(SIDE)), Kind.COLOR);
        for (Consumer<Material> change : List.<Consumer<Material>>of(keyless::replace, keyless::applyTo)) {
            Material twin = Pinchmaps.upgrade(assets, unshaded(flipped));
            assertEquals(List.of(), Games.warnings(() -> change.accept(twin)));
            assertEquals(0, Pixels.worst(drawn(Gl.unshaded(keyless, true)), drawn(twin)));
        }
    }

    @Test
    void whatIsNoPictureIsRefused() {
        for (Texture texture : List.of(Samples.sky(), new Texture2D(), new Texture2D(8, 8, Image.Format.RGBA8))) {
            String message = assertThrows(IllegalArgumentException.class, () -> Pinchmaps.sharpen(texture, Kind.COLOR))
                    .getMessage();
            assertTrue(message.endsWith("it is not a 2D texture with pixels in memory"), message);
        }
    }

    @ParameterizedTest
    @CsvSource({"COLOR, false", "COLOR, true", "DATA, false"})
    void aGamesOwnShaderDrawsIt(Kind kind, boolean isQuick) throws IOException {
        Texture texture = Samples.texture(disc(SIDE));
        texture.setWrap(Texture.WrapMode.Repeat);
        Texture large = Samples.texture(disc(LARGE));
        large.setWrap(Texture.WrapMode.Repeat);
        BakedTexture sharp = Pinchmaps.sharpen(texture, kind);
        assertSharp(
                drawnPastBorders(unshaded(large)),
                drawnPastBorders(unshaded(texture)),
                drawnPastBorders(own(sharp, isQuick)));

        Bake bake = sharp.bake();
        Texels half = Sharpener.sharpen(
                        new Source(bake.image(Layer.SIGNAL), Wrap.REPEAT, Wrap.REPEAT, false), SIDE * SIDE, done -> {})
                .pinch()
                .orElseThrow();
        BakedTexture coarse =
                saved(new Bake(bake.layout(), Map.of(Layer.SIGNAL, bake.image(Layer.SIGNAL), Layer.PINCH, half)));
        Material ours = Gl.unshaded(coarse, true);
        ours.setBoolean("ExactFetch", true);
        assertEquals(0, Pixels.differing(drawn(ours), drawn(own(coarse, isQuick)), 2));
        ours.setFloat("PinchStrength", 0);
        assertTrue(Pixels.differing(drawn(ours), drawn(own(coarse, isQuick)), 20) > 500);

        Texture noise = Samples.texture(noise());
        BakedTexture idle = Pinchmaps.sharpen(noise, kind);
        assertEquals(Set.of(Layer.SIGNAL), idle.bake().images().keySet());
        assertEquals(0, Pixels.differing(drawn(unshaded(noise)), drawn(own(idle, isQuick)), 2));
        assertEquals(0, Pixels.differing(drawn(unshaded(noise)), drawn(Gl.unshaded(idle, true)), 2));
    }

    @Test
    void aGamesOwnShaderHasTheLineAndAStrength() throws IOException {
        String examples = "src/test/resources/Examples/";
        Files.writeString(
                folder.resolve("Line.j3md"),
                Files.readString(Path.of(examples, "Lookups.j3md")).replace("Examples/Lookups.frag", "Line.frag"));
        Files.writeString(folder.resolve("Line.frag"), """
                #import "Common/ShaderLib/GLSLCompat.glsllib"
                #import "Shaders/Pinchmap/Pinchmap.glsllib"
                uniform sampler2D m_ColorMap, m_PinchMap;
                uniform vec4 m_ColorTransform;
                varying vec2 texCoord;
                void main() {
                    PinchLookup lookup = pinchmap_lookupGrad(
                            m_PinchMap, texCoord, dFdx(texCoord), dFdy(texCoord), m_ColorTransform, false, 0.5, 2.0);
                    float line = pinchmap_line(m_PinchMap, lookup, 0.25, false);
                    gl_FragColor = mix(pinchmap_fetch(m_ColorMap, lookup), vec4(0.0, 1.0, 0.0, 1.0), line);
                }
                """);
        BakedTexture sharp = Pinchmaps.sharpen(Samples.texture(disc(SIDE)), Kind.COLOR);
        Material ours = Gl.unshaded(sharp, true);
        ours.setBoolean("ExactFetch", true);
        ours.setFloat("PinchStrength", 0.5f);
        ours.setFloat("EdgeSoftness", 2);
        ours.setFloat("LineWidth", 0.25f);
        ours.setColor("LineColor", ColorRGBA.Green);
        assets.registerLocator(folder.toString(), FileLocator.class);
        try {
            Material own = new Material(assets, "Line.j3md");
            sharp.applyTo(own);
            assertEquals(0, Pixels.differing(drawn(ours), drawn(own), 2));
        } finally {
            assets.unregisterLocator(folder.toString(), FileLocator.class);
        }
    }

    private Material own(BakedTexture texture, boolean isQuick) {
        Material material = new Material(assets, "Examples/Lookups.j3md");
        material.setBoolean("Quick", isQuick);
        texture.applyTo(material);
        return material;
    }

    private BakedTexture saved(Bake bake) throws IOException {
        BakeFiles.save(bake, folder.resolve("b.pinchmap"));
        return Pinchmaps.load(Games.assets(folder), "b.pinchmap");
    }

    @Test
    void loadedDataIsLinearAndLeavesTheCachedImageAlone() throws IOException {
        saved(Pinchmaps.sharpen(Samples.texture(disc(SIDE)), Kind.DATA).bake());
        AssetManager game = Games.assets(folder);
        Material material = Gl.unshaded(Pinchmaps.load(game, "b.pinchmap"), true);
        assertEquals(
                ColorSpace.Linear,
                material.<Texture>getParamValue("ColorMap").getImage().getColorSpace());
        assertEquals(
                ColorSpace.sRGB,
                game.loadTexture(LayerTextures.key("b.signal.png")).getImage().getColorSpace());
        Material copy = BinaryExporter.saveAndLoad(Games.assets(folder), dressed(material))
                .getMaterial();
        assertEquals(0, Pixels.worst(drawn(material), drawn(copy)));
    }

    @Test
    void theLoaderSaysWhatBecameOfTheTexture() throws IOException {
        saved(Pinchmaps.sharpen(Samples.texture(disc(SIDE)), Kind.COLOR).bake());
        Path descriptor = folder.resolve("b.pinchmap");
        Path texture = folder.resolve("b.signal.png");
        byte[] original = Files.readAllBytes(texture);
        Files.writeString(
                descriptor, KeptChecksum.added(Files.readString(descriptor), Map.of(KeptChecksum.SIGNAL, original)));
        Runnable load = () -> Pinchmaps.load(Games.assets(folder), "b.pinchmap");
        assertEquals(List.of(), Games.warnings(load));
        loaded(folder, "b.signal.png", noise(), false);
        assertEquals(List.of("b.pinchmap: " + KeptChecksum.warning("b.signal.png")), Games.warnings(load));
        loaded(folder, "b.signal.png", disc(16), false);
        assertRefused(load, "but the descriptor says");
        Files.write(texture, Arrays.copyOf(original, original.length / 2));
        assertRefused(load, "cannot be used");
        Files.delete(texture);
        assertRefused(load, "is missing");
    }

    private static void assertRefused(Runnable load, String cause) {
        String message = assertThrows(AssetLoadException.class, load::run).getMessage();
        assertTrue(message.contains("b.signal.png") && message.contains(cause), message);
        assertTrue(message.endsWith("sharpen it again"), message);
    }

    @Test
    void neitherFormNeedsAwt() throws Exception {
        Path log = folder.resolve("game.log");
        Process game = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--limit-modules=java.base,java.logging,java.xml,jdk.unsupported",
                        "-cp",
                        System.getProperty("java.class.path"),
                        GameWithoutAwt.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertEquals(0, game.waitFor(), Files.readString(log));
    }

    /** The engine's own locator asks for a platform. */
    public static final class Resources implements AssetLocator {
        @Override
        public void setRootPath(String root) {}

        @Override
        @SuppressWarnings("rawtypes") // The engine declares it so.
        public AssetInfo locate(AssetManager assets, AssetKey key) {
            return new AssetInfo(assets, key) {
                @Override
                public InputStream openStream() {
                    return Resources.class.getResourceAsStream("/" + getKey().getName());
                }
            };
        }
    }

    /** It fails unless both forms give a pinchmap. */
    static final class GameWithoutAwt {
        private GameWithoutAwt() {}

        public static void main(String[] arguments) {
            AssetManager assets = new DesktopAssetManager(false);
            assets.registerLocator("/", Resources.class);
            assets.registerLoader(J3MLoader.class, "j3md");
            ByteBuffer bytes = BufferUtils.createByteBuffer(SIDE * SIDE);
            for (int at = 0; at < SIDE * SIDE; at++) {
                int row = at / SIDE;
                bytes.put(at, (byte) (255 * Math.max(0, Math.min(1, at % SIDE - 0.3 * row - 10))));
            }
            Texture texture = new Texture2D(new Image(Image.Format.Luminance8, SIDE, SIDE, bytes, ColorSpace.Linear));
            Geometry scene = new Geometry("wall", new Quad(1, 1));
            scene.setMaterial(new Material(assets, "Common/MatDefs/Light/Lighting.j3md"));
            scene.getMaterial().setTexture("DiffuseMap", texture);
            scene.getMaterial().setTexture("SpecularMap", texture);
            assertNotNull(Pinchmaps.sharpen(assets, scene).getMaterial().getParam("SpecularFollows"));
            assertNotNull(Pinchmaps.sharpen(texture, Kind.COLOR).bake().image(Layer.PINCH));
        }
    }
}
