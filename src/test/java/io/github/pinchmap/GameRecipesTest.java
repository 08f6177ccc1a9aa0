package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.FastMath;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.control.AbstractControl;
import com.jme3.scene.shape.Quad;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture;
import io.github.pinchmap.cli.Main;
import io.github.pinchmap.desktop.SvgLoader;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.binding.Scenes;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Models;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a game does round a bake: the manual's recipes, and the slips that it must be told of. */
class GameRecipesTest {
    private static final int SIDE = 32;

    @TempDir
    Path folder;

    private AssetManager assetManager;

    @BeforeEach
    void readTheFolder() {
        assetManager = Gl.assets(true);
        assetManager.registerLocator(folder.toString(), FileLocator.class);
    }

    @AfterEach
    void forgetTheFolder() {
        assetManager.unregisterLocator(folder.toString(), FileLocator.class);
        assetManager.clearCache();
    }

    private void run(String line) {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said, true);
        String[] words = Arrays.stream(line.split(" "))
                .map(word -> word.replace("~", folder.toString()))
                .toArray(String[]::new);
        assertEquals(0, Main.run(out, out, words), said::toString);
    }

    /** Two colours, which meet on a slanting line through the centre. */
    private void paint(String name, float[] above, float[] below) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Models.png(folder.resolve(name), Picture.painted(SIDE, SIDE, (x, y, rgba) -> {
            float share = FastMath.saturate(0.5f + (y + 0.5f - SIDE / 2f) - 0.2f * (x + 0.5f - SIDE / 2f));
            for (int channel = 0; channel < 4; channel++) {
                rgba[channel] = above[channel] + share * (below[channel] - above[channel]);
            }
        }));
    }

    private void paint(String name, float grey) throws IOException {
        paint(name, new float[] {grey, grey, grey, 1}, new float[] {1, 0, 0, 1});
    }

    private static Texture flat(int channel) {
        return Samples.texture(Picture.painted(1, 1, (x, y, rgba) -> rgba[channel] = rgba[3] = 1));
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "1, 2", "2, 3"})
    void aSplatMapStaysSharpInAGamesOwnShader(int upper, int lower) throws IOException {
        float[][] weights = new float[2][4];
        weights[0][upper] = 1;
        weights[1][lower] = 1;
        paint("Textures/splat.png", weights[0], weights[1]);
        run("sharpen ~/Textures/splat.png --kind data");

        Material terrain = new Material(assetManager, "Examples/Splat.j3md");
        Pinchmaps.load(assetManager, "Textures/splat.pinchmap").applyTo(terrain);

        List<String> layers = List.of("Grass", "Rock", "Sand", "Road");
        for (int layer = 0; layer < 4; layer++) {
            terrain.setTexture(layers.get(layer), flat(layer == upper ? 0 : layer == lower ? 1 : 2));
        }
        // At 32 pixels a texel, plain filtering would mix the layers over 32 pixels or more.
        Picture close = Gl.quad(terrain, 128, 128, 7 / 16f, 7 / 16f, 1 / 8f);
        for (int x = 8; x < 128; x += 16) {
            int edge = Math.round(64 + 0.2f * (x - 64));
            assertTrue(close.get(x, edge - 5, 0) > 0.95f && close.get(x, edge - 5, 1) < 0.25f, "above " + x);
            assertTrue(close.get(x, edge + 5, 1) > 0.95f && close.get(x, edge + 5, 0) < 0.25f, "below " + x);
        }
        assertEquals(0, Pixels.range(close, 2)[1]);
    }

    /** Shows each new bake of a picture on a material, while a game is being made. */
    static final class Reloading extends AbstractControl {
        private final AssetManager assetManager;
        private final String path;
        private final File descriptor;
        private long seen;

        Reloading(AssetManager assetManager, File assetRoot, String path) {
            this.assetManager = assetManager;
            this.path = path;
            descriptor = new File(assetRoot, path);
        }

        @Override
        protected void controlUpdate(float seconds) {
            long modified = descriptor.lastModified();
            if (modified != seen) {
                seen = modified;
                assetManager.deleteFromCache(new PinchmapKey(path));
                try {
                    Pinchmaps.load(assetManager, path).replace(spatial);
                } catch (AssetLoadException | AssetNotFoundException broken) {
                    System.err.println(broken.getMessage()); // The last good bake stays on screen.
                }
            }
        }

        @Override
        protected void controlRender(RenderManager renderManager, ViewPort viewPort) {}
    }

    @Test
    void aBakeIsReloadedWhileAnArtistEditsIt() throws IOException {
        Geometry sign = new Geometry("sign", new Quad(1, 1));
        sign.setMaterial(new Material(assetManager, Pinchmaps.UNSHADED));
        sign.addControl(new Reloading(assetManager, folder.toFile(), "Textures/sign.pinchmap"));
        File descriptor = folder.resolve("Textures/sign.pinchmap").toFile();
        List<String> commands =
                List.of("bake --method pinchmap --size 16", "bake --method silmap --size 24", "sharpen", "sharpen");
        for (int edit = 0; edit < commands.size(); edit++) {
            float grey = 0.2f * edit;
            paint("art/sign.png", grey);
            run(commands.get(edit) + " ~/art -o ~/Textures --skip-unchanged");
            assertTrue(descriptor.setLastModified(10_000L * (edit + 1)));
            assertEquals(List.of(), Games.warnings(() -> {
                sign.updateLogicalState(0);
                assertEquals(grey, Gl.quad(sign.getMaterial(), SIDE, SIDE).get(16, 4, 1), 0.02f);
            }));
        }
        Files.writeString(descriptor.toPath(), "half a file");
        sign.updateLogicalState(0);
        assertEquals(0.6f, Gl.quad(sign.getMaterial(), SIDE, SIDE).get(16, 4, 1), 0.02f);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bake --method pinchmap --size 16",
                "bake --method bilevel --size 16",
                "sharpen",
                "sharpen --max-bytes 1"
            })
    void anOrdinaryTextureSetOverABakeIsWarnedOfOnce(String command) throws IOException {
        paint("a.png", 0);
        run(command + " ~/a.png --material unshaded");
        Material applied = new Material(assetManager, Pinchmaps.UNSHADED);
        Pinchmaps.load(assetManager, "a.pinchmap").applyTo(applied);
        int count = 0;
        for (Material material : List.of(assetManager.loadMaterial("a.j3m"), applied.clone(), applied)) {
            Material untouched = material.clone();
            paint(++count + ".png", 1);
            Texture ordinary = assetManager.loadTexture(count + ".png");
            material.setTexture("ColorMap", ordinary);
            List<String> warnings = Games.warnings(() -> {
                List.of(material, material, untouched).forEach(drawn -> Gl.quad(drawn, SIDE, SIDE));
                Pinchmaps.clear(material, Kind.COLOR);
                material.setTexture("ColorMap", ordinary);
                assertEquals(1, Gl.quad(material, SIDE, SIDE).get(16, 4, 1), 0.01f);
            });
            assertEquals(1, warnings.size(), warnings::toString);
            assertTrue(warnings.get(0).contains("Pinchmaps.clear(material, Kind.COLOR)"), warnings::toString);
        }
    }

    @Test
    void aGamesOwnDefinitionKeepsItsOtherTextures() {
        MaterialDef definition = new MaterialDef(assetManager, "Own");
        for (String name : List.of("ColorMap", "DiffuseMap", "PinchMap", "LevelMap")) {
            definition.addMaterialParamTexture(VarType.Texture2D, name, null, null);
        }
        for (String name : List.of("ColorTransform", "BakedForeground", "BakedBackground")) {
            definition.addMaterialParam(VarType.Vector4, name, null);
        }
        Material material = new Material(definition);
        Texture own = flat(0);
        material.setTexture("DiffuseMap", own);
        material.setTexture("ColorMap", own);
        BakedTexture mask = Pinchmaps.of(Samples.noise(Method.BILEVEL, Kind.COLOR, Wrap.CLAMP));
        mask.applyTo(material);
        assertSame(own, material.getParamValue("ColorMap"));
        Pinchmaps.of(Samples.SIGN_BAKE).applyTo(material);
        assertNotSame(own, material.getParamValue("ColorMap"));
        mask.applyTo(material);
        assertNull(material.getParam("ColorMap"));
        Pinchmaps.clear(material, Kind.COLOR);
        assertSame(own, material.getParamValue("DiffuseMap"));
    }

    @Test
    void aSourceInPlaceOfItsBakeWorksOrIsToldToBeBaked() throws IOException {
        paint("x.png", 0);
        Files.writeString(folder.resolve("x.svg"), "<svg viewBox='0 0 8 8'><circle cx='4' cy='4' r='3'/></svg>");
        run("sharpen ~/x.png");
        AssetManager assets = Games.assets(folder);
        com.jme3.ui.Picture picture = Pinchmaps.picture(assets, "x.pinchmap");
        assertAdvises("'pinchmap bake' on it, and name x.pinchmap", () -> Pinchmaps.load(assets, "x.png"));
        assertAdvises("SvgLoader.register", () -> Pinchmaps.load(assets, "x.svg"));
        assertAdvises("'pinchmap bake'", () -> picture.setImage(assets, "x.svg", true));
        assertAdvises("not a bake", () -> Pinchmaps.load(assets, Pinchmaps.UNSHADED));
        SvgLoader.register(assets);
        assertAdvises("Pinchmaps.picture", () -> assets.loadTexture("x.svg"));
        picture.setImage(assets, "x.svg", true);
        assertNotNull(picture.getMaterial().getParam("VectorMap"));
        for (String verb : List.of("view", "info")) {
            StringWriter said = new StringWriter();
            PrintWriter out = new PrintWriter(said, true);
            assertEquals(1, Main.run(out, out, verb, folder.resolve("x.svg").toString()));
            assertTrue(said.toString().contains("run 'pinchmap bake' on it"), said::toString);
        }
    }

    private static void assertAdvises(String advice, Executable call) {
        String message = assertThrows(AssetLoadException.class, call).getMessage();
        assertTrue(message.contains(advice), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"target/classes", "build/resources/main"})
    void whatIsBakedOntoTheClassPathLoadsFromThere(String root) throws IOException {
        paint("skin.png", 0);
        Models.obj(folder.resolve("ship.obj"), "skin.png");
        run("sharpen ~/ship.obj -o ~/" + root + "/Models");
        run("sharpen ~/skin.png --material lighting -o ~/" + root + "/Textures");
        AssetManager assets = Games.assets(folder.resolve(root));
        Material ofModel =
                Scenes.geometries(assets.loadModel("Models/ship.j3o")).get(0).getMaterial();
        for (Material material : List.of(ofModel, assets.loadMaterial("Textures/skin.j3m"))) {
            assertEquals(
                    SIDE,
                    material.<Texture>getParamValue("DiffuseMap").getImage().getWidth());
        }
    }
}
