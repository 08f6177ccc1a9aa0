package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.MaterialKey;
import com.jme3.asset.TextureKey;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.material.plugin.export.material.J3MExporter;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Gl;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A .j3m, a .j3o and a clone draw what {@code applyTo} draws, with no loader registered. */
class SavedMaterialTest {
    @TempDir
    Path folder;

    static IntStream methods() {
        return IntStream.range(0, Samples.everyMethod().size());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyCopyDrawsTheSamePixels(int index) throws Exception {
        Bake bake = Samples.everyMethod().get(index);
        String definition = Samples.DEFINITIONS.get(index % 3);
        Files.createDirectory(folder.resolve("Signs"));
        BakeFiles.save(bake, folder.resolve("Signs/a.pinchmap"));
        Files.writeString(folder.resolve("a.j3m"), MaterialText.write(Descriptor.of(bake, "a"), "Signs", definition));

        Material loaded = new Material(Games.assets(folder), definition);
        Pinchmaps.load(Games.assets(folder), "Signs/a.pinchmap").applyTo(loaded);
        Material inMemory = Samples.material(Games.assets(folder), definition, bake);
        Picture expected = render(loaded);
        assertTrue(Pixels.differing(expected, render(Samples.material(Games.assets(folder), definition)), 8) > 500);

        for (Material copy : List.of(
                inMemory,
                loaded.clone(),
                Games.assets(folder).loadMaterial("a.j3m"),
                throughJ3o(loaded),
                throughJ3o(inMemory))) {
            assertEquals(0, Pixels.worst(expected, render(copy)));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theEnginesExporterWritesALoadedBake(int index) throws Exception {
        BakeFiles.save(Samples.everyMethod().get(index), folder.resolve("a.pinchmap"));
        Material loaded = new Material(Games.assets(folder), Pinchmaps.UNSHADED);
        Pinchmaps.load(Games.assets(folder), "a.pinchmap").applyTo(loaded);
        new J3MExporter().save(loaded, folder.resolve("a.j3m").toFile());
        Gl.engine(true);
        assertEquals(
                0,
                Pixels.worst(
                        Gl.quad(loaded, 64, 64), Gl.quad(Games.assets(folder).loadMaterial("a.j3m"), 64, 64)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "two  words",
                "it's",
                "say \"so\"",
                "é ü 日本 😀",
                "a:b",
                "Flip Repeat x",
                "#for i=0..2 ( $0 )",
                " x (y) "
            })
    void aFileNameStaysText(String stem) {
        Descriptor descriptor = Descriptor.of(Samples.SIGN_BAKE, stem);
        byte[] text = MaterialText.write(descriptor, "", Pinchmaps.UNSHADED).getBytes(StandardCharsets.UTF_8);
        // No file is made, since not every system allows these names.
        AssetManager assets = new DesktopAssetManager(true) {
            @Override
            public Texture loadTexture(TextureKey key) {
                Texture texture = Samples.waves(0);
                texture.setKey(key);
                return texture;
            }
        };
        Material material = assets.loadAssetFromStream(new MaterialKey("a.j3m"), new ByteArrayInputStream(text));
        TextureKey key =
                (TextureKey) material.<Texture>getParamValue("ColorMap").getKey();
        assertEquals(stem + ".signal.png", key.getName());
        assertFalse(key.isFlipY());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a;b", "a{b", "a}b", "a\nColor : 1 0 0 1", "a\rb", "it's \"so\""})
    void aNameThatNoJ3mCanHoldIsRefused(String stem) {
        assertRefused(Descriptor.of(Samples.SIGN_BAKE, stem), "");
    }

    @Test
    void aFolderThatWouldStartACommentIsRefused() {
        assertRefused(Descriptor.of(Samples.SIGN_BAKE, "a"), "Textures//Signs");
    }

    private static void assertRefused(Descriptor descriptor, String assetFolder) {
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> MaterialText.write(descriptor, assetFolder, Pinchmaps.PBR))
                .getMessage();
        assertTrue(message.contains("rename") && message.lines().count() == 1, message);
    }

    private Material throughJ3o(Material material) {
        Geometry geometry = new Geometry("saved", Stage.quad());
        geometry.setMaterial(material);
        return BinaryExporter.saveAndLoad(Games.assets(folder), geometry).getMaterial();
    }

    /** A floor that runs from magnified to minified, and past the unit square of UVs. */
    private static Picture render(Material material) {
        Stage stage = new Stage(64);
        material.setVector2("Stretch", new Vector2f(1.5f, 1));
        Geometry floor = stage.add(Stage.quad(), material);
        floor.getMesh().scaleTextureCoordinates(new Vector2f(1.5f, 6));
        floor.scale(4, 16, 1).rotate(-1.35f, 0, 0).move(-2, -1, 2);
        return stage.render();
    }
}
