package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.TextureKey;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture.WrapAxis;
import com.jme3.texture.Texture.WrapMode;
import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.stretch.StretchBaker;
import io.github.pinchmap.bake.stretch.StretchOptions;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Sketches;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Bakes that mirror, and bakes that take the flip and the wrap of the texture that they replace. */
class PlacementTest {
    @TempDir
    Path folder;

    private final AssetManager assets = Gl.assets(true);

    static IntStream methods() {
        return IntStream.range(0, clamped().size());
    }

    /** An odd tile puts the folds inside the blocks of pixels that share derivatives. The small one is minified. */
    @ParameterizedTest
    @MethodSource("methods")
    void everyMethodMirrorsAndRepeatsWithNoSeam(int index) {
        Bake bake = clamped().get(index);
        Material plain = Samples.material(assets, Pinchmaps.UNSHADED, bake);
        Material mirrored = Samples.material(assets, Pinchmaps.UNSHADED, bake.mirrored());
        Material mixed = new Material(assets, Pinchmaps.UNSHADED);
        mixed.setTexture(
                bake.layout().kind() == Kind.COLOR ? "ColorMap" : "NormalMap",
                texture(true, WrapMode.Repeat, WrapMode.MirroredRepeat));
        Pinchmaps.of(bake).replace(mixed);
        for (int side : new int[] {47, 3}) {
            // A stretched pixel's mip level depends on which neighbours share its block.
            Vector2f stretch = new Vector2f(side > 3 ? 1.5f : 1, 1);
            List.of(plain, mirrored, mixed).forEach(material -> material.setVector2("Stretch", stretch));
            Picture tile = render(plain, side, 0);
            assertEquals(0, Pixels.differing(tiled(tile, Wrap.MIRROR), render(mirrored, side, 1), 6));
            assertEquals(0, Pixels.differing(tiled(tile, Wrap.REPEAT), render(mixed, side, 1), 6));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CLAMP, false, Repeat, EdgeClamp",
        "CLAMP, true, MirroredRepeat, Repeat",
        "REPEAT, false, EdgeClamp, Repeat",
        "REPEAT, true, Repeat, MirroredRepeat"
    })
    void aReplacedTextureLiesAsItDid(Wrap baked, boolean flipY, WrapMode alongU, WrapMode alongV) {
        Material stock = new Material(assets, Samples.stockTwin(Pinchmaps.UNSHADED));
        stock.setTexture("ColorMap", texture(flipY, alongU, alongV));
        Material material = Pinchmaps.upgrade(assets, stock);
        BakedTexture bake = Pinchmaps.of(
                Baker.bake(Samples.SIGN, Samples.SMALL.withWrap(baked)).bake());
        assertEquals(List.of(), Games.warnings(() -> bake.replace(material)));
        Picture drawn = render(material, 65, 1);
        assertTrue(Difference.psnr(render(stock, 65, 1), drawn) > 30);

        bake.replace(material);
        assertEquals(0, Pixels.worst(drawn, render(material, 65, 1)));
    }

    @ParameterizedTest
    @EnumSource(names = {"PINCHMAP", "SILMAP", "BILEVEL", "STRETCH"})
    void theBakerMirrorsAsItClamps(Method method) {
        BakeOptions options = Samples.SMALL.withMethod(method);
        assertEquals(
                Baker.bake(Samples.SIGN, options).bake().mirrored(),
                Baker.bake(Samples.SIGN, options.withWrap(Wrap.MIRROR)).bake());
    }

    @Test
    void applyToNamesWhatItChangesAndTheRemedy() {
        assertEquals("[]", warningsOver(texture(true, WrapMode.EdgeClamp, WrapMode.EdgeClamp)));
        String flipped = warningsOver(texture(false, WrapMode.EdgeClamp, WrapMode.EdgeClamp));
        assertTrue(flipped.matches(".*ColorMap.*upside down.*BakedTexture.replace.*"), flipped);
        String wrapped = warningsOver(texture(true, WrapMode.Repeat, WrapMode.EdgeClamp));
        assertTrue(wrapped.matches(".*repeat along U and clamp along V.*BakedTexture.replace.*"), wrapped);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aMirroringBakeIsSavedAsVersionTwoAndDecodedFolded(int index) throws IOException {
        Bake bake = clamped().get(index).mirrored();
        BakeFiles.save(bake, folder.resolve("a.pinchmap"));
        int version = bake.layout().settings().containsKey(Setting.FREE_PINCH) ? 3 : 2;
        assertTrue(Files.readString(folder.resolve("a.pinchmap")).contains("version = " + version));
        assertEquals(bake, BakeFiles.load(folder.resolve("a.pinchmap")));
        float[] inside = new float[4];
        float[] outside = new float[4];
        Baker.decoder(clamped().get(index)).decode(0.25f, 0.375f, 0.01f, 0.01f, inside);
        Baker.decoder(bake).decode(1.75f, -2.375f, 0.01f, 0.01f, outside);
        assertArrayEquals(inside, outside);

        Files.writeString(
                folder.resolve("a.j3m"), MaterialText.write(Descriptor.of(bake, "a"), "", Pinchmaps.UNSHADED));
        AssetManager files = Games.assets(folder);
        Geometry saved = new Geometry("saved", Stage.quad());
        saved.setMaterial(Samples.material(assets, Pinchmaps.UNSHADED, bake));
        Picture expected = render(stretched(saved.getMaterial()), 33, 1);
        assertTrue(Pixels.worst(expected, render(stretched(files.loadMaterial("a.j3m")), 33, 1)) <= 1);
        assertEquals(
                0,
                Pixels.worst(
                        expected,
                        render(BinaryExporter.saveAndLoad(files, saved).getMaterial(), 33, 1)));
    }

    private static List<Bake> clamped() {
        return List.of(
                Samples.SIGN_BAKE,
                Samples.noise(Method.SILMAP, Kind.COLOR, Wrap.CLAMP),
                Samples.noise(Method.BILEVEL, Kind.COLOR, Wrap.CLAMP),
                Clamped.STRETCH,
                Sketches.bake(Sketches.everyPaint(), Wrap.CLAMP),
                Samples.CREASE_BAKE,
                Clamped.CURVES);
    }

    private static final class Clamped {
        static final Bake STRETCH = StretchBaker.addTo(
                        Baker.bake(Samples.SIGN, Samples.SMALL.withMethod(Method.STRETCH))
                                .bake(),
                        Samples.LEAF,
                        StretchOptions.defaults().withSize(new Size(16, 16)),
                        BakeMonitor.NONE)
                .bake();
        static final Bake CURVES = curves();

        private static Bake curves() {
            try {
                Bake bake = BakeFiles.load(Path.of("src/test/resources/version1/curves.pinchmap"));
                Layout layout = bake.layout();
                return new Bake(
                        new Layout(layout.method(), layout.kind(), Wrap.CLAMP, layout.content(), layout.settings()),
                        bake.images());
            } catch (IOException missing) {
                throw new AssertionError(missing);
            }
        }
    }

    private static Material stretched(Material material) {
        material.setVector2("Stretch", new Vector2f(1.5f, 1));
        return material;
    }

    /** The sign as the engine would load it. */
    private static Texture texture(boolean flipY, WrapMode alongU, WrapMode alongV) {
        Texture texture = Samples.texture(
                Picture.painted(256, 256, (x, y, rgba) -> Samples.SIGN.get(x, flipY ? y : 255 - y, rgba)));
        texture.setKey(new TextureKey("sign.png", flipY));
        texture.setWrap(WrapAxis.S, alongU);
        texture.setWrap(WrapAxis.T, alongV);
        return texture;
    }

    /** The unit square at so many pixels a side, with so many more on every side of it. */
    private static Picture render(Material material, int side, int around) {
        Stage stage = new Stage(side * (1 + 2 * around));
        stage.faceUnitSquare();
        float low = -around;
        float high = 1 + around;
        Mesh mesh = stage.add(Stage.quad(), material).getMesh();
        mesh.setBuffer(Type.TexCoord, 2, new float[] {low, low, high, low, high, high, low, high});
        return stage.render();
    }

    private static Picture tiled(Picture tile, Wrap alongU) {
        int side = tile.width();
        return Picture.painted(
                3 * side,
                3 * side,
                (x, y, rgba) -> tile.get(alongU.index(x - side, side), Wrap.MIRROR.index(y - side, side), rgba));
    }

    private String warningsOver(Texture texture) {
        Material material = new Material(assets, Pinchmaps.UNSHADED);
        material.setTexture("ColorMap", texture);
        return Games.warnings(() -> Pinchmaps.of(Samples.SIGN_BAKE).applyTo(material))
                .toString();
    }
}
