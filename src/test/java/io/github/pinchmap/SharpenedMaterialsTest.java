package io.github.pinchmap;

import static io.github.pinchmap.Liveries.LARGE;
import static io.github.pinchmap.Liveries.SIDE;
import static io.github.pinchmap.Liveries.assertSharp;
import static io.github.pinchmap.Liveries.disc;
import static io.github.pinchmap.Liveries.drawn;
import static io.github.pinchmap.Liveries.dressed;
import static io.github.pinchmap.Liveries.leaf;
import static io.github.pinchmap.Liveries.loaded;
import static io.github.pinchmap.Liveries.sharpened;
import static io.github.pinchmap.Liveries.stock;
import static io.github.pinchmap.Liveries.unshaded;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.texture.Texture;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.binding.LayerTextures;
import io.github.pinchmap.internal.binding.Parameters;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Gl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every material, pass, parameter and saved form draws a sharpened texture. */
class SharpenedMaterialsTest {
    private final AssetManager assets = Gl.assets(true);

    @TempDir
    Path folder;

    static List<String> definitions() {
        return Samples.DEFINITIONS;
    }

    /** Compares the stock material at both sizes with the small one sharpened, and then with that faded out. */
    private static void assertSharpens(IntFunction<Material> ofSide, Function<Material, Picture> draw) {
        Picture plain = draw.apply(ofSide.apply(SIDE));
        Material material = sharpened(ofSide.apply(SIDE));
        assertSharp(draw.apply(ofSide.apply(LARGE)), plain, draw.apply(material));
        material.setFloat("PinchStrength", 0);
        assertEquals(0, Pixels.differing(plain, draw.apply(material), 2));
    }

    @ParameterizedTest
    @MethodSource("definitions")
    void theSurfaceMaterials(String definition) {
        assertSharpens(side -> stock(definition, Samples.texture(disc(side))), Liveries::drawn);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Common/MatDefs/Gui/Gui.j3md", "Common/MatDefs/Misc/Particle.j3md"})
    void theGuiAndParticleMaterials(String definition) {
        assertSharpens(
                side -> {
                    Material material = new Material(assets, definition);
                    material.setTexture("Texture", Samples.texture(disc(side)));
                    material.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Off);
                    if (definition.contains("Gui")) {
                        material.setColor("Color", ColorRGBA.White);
                    }
                    return material;
                },
                Liveries::drawn);
    }

    @Test
    void aParticleSheetIsReadUpToItsImagesBorders() {
        ParticleEmitter emitter = new ParticleEmitter("sparks", ParticleMesh.Type.Triangle, 1);
        emitter.setMaterial(new Material(assets, "Common/MatDefs/Misc/Particle.j3md"));
        emitter.getMaterial().setTexture("Texture", Samples.texture(disc(SIDE)));
        emitter.getMaterial().getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Off);
        emitter.setImagesX(2);
        emitter.setImagesY(2);
        emitter.setStartSize(1);
        emitter.setEndSize(1);
        emitter.setStartColor(ColorRGBA.White);
        emitter.emitAllParticles();
        emitter.setEnabled(true);
        Stage stage = new Stage(128);
        stage.root.attachChild(emitter);
        Picture plain = stage.render();
        Pinchmaps.sharpen(assets, stage.root);
        assertTrue(Pixels.differing(plain, stage.render(), 20) > 20);
        emitter.getMaterial().setFloat("PinchStrength", 0);
        assertEquals(0, Pixels.differing(plain, stage.render(), 2));
    }

    /** A low threshold puts the blurred outline a third of a texel out. */
    private static Material cutOut(String definition, int side) {
        Material material = stock(definition, Samples.texture(leaf(side)));
        material.setFloat("AlphaDiscardThreshold", 0.1f);
        return material;
    }

    @ParameterizedTest
    @MethodSource("definitions")
    void everyPassCutsOutTheTrueOutline(String definition) {
        Material material = sharpened(cutOut(definition, SIDE));
        material.setColor(definition.equals(Pinchmaps.PBR) ? "Emissive" : "GlowColor", ColorRGBA.White);
        for (String technique : new String[] {null, "Glow", "PreNormalPass"}) {
            Picture picture = drawn(material, stage -> stage.technique = technique);
            double radius = Math.sqrt(Pixels.differing(picture, new Picture(256, 256), 10) / Math.PI);
            assertEquals(0.3 * SIDE, radius / 8, 0.15, technique);
        }
    }

    @Test
    void aCutOutCastsAndTakesASharpShadow() {
        Function<Material, Picture> casting = material -> shadowed(material, new Material(assets, Pinchmaps.LIGHTING));
        Function<Material, Picture> taking = material -> shadowed(new Material(assets, Pinchmaps.LIGHTING), material);
        for (Function<Material, Picture> draw : List.of(casting, taking)) {
            assertSharp(
                    draw.apply(Pinchmaps.upgrade(assets, cutOut(Pinchmaps.LIGHTING, LARGE))),
                    draw.apply(Pinchmaps.upgrade(assets, cutOut(Pinchmaps.LIGHTING, SIDE))),
                    draw.apply(sharpened(cutOut(Pinchmaps.LIGHTING, SIDE))));
        }
    }

    private static Picture shadowed(Material caster, Material receiver) {
        return drawn(receiver, stage -> {
            stage.sun.setDirection(new Vector3f(0.7f, 0, -1).normalizeLocal());
            stage.camera.setFrustum(1, 4, -0.5f, 0.5f, 0.5f, -0.5f);
            stage.camera.setLocation(new Vector3f(0.5f, 0.5f, 3));
            stage.add(Stage.quad(), caster).move(-1.19f, 0, 1.7f);
            stage.addSunShadows(4096);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "Lighting, MultiPass, false",
        "Lighting, SinglePass, true",
        "PBRLighting, SinglePassAndImageBased, false",
        "PBRLighting, SinglePassAndImageBased, true"
    })
    void aCreaseIsSharpAndHasNoBrightLine(String name, LightMode mode, boolean isBesideABake) {
        IntFunction<Material> roof = side -> {
            Material material = new Material(assets, "MatDefs/Pinchmap/" + name + ".j3md");
            material.setTexture("NormalMap", Samples.texture(Roof.normals(side)));
            if (name.startsWith("PBR")) {
                material.setFloat("Metallic", 0);
            }
            if (isBesideABake) {
                Pinchmaps.of(Samples.SIGN_BAKE).applyTo(material);
            }
            return material;
        };
        assertSharp(
                drawn(roof.apply(LARGE), stage -> lightAcrossRidge(stage, mode, 1)),
                drawn(roof.apply(SIDE), stage -> lightAcrossRidge(stage, mode, 1)),
                drawn(sharpened(roof.apply(SIDE)), stage -> lightAcrossRidge(stage, mode, 1)));
        Material material = sharpened(roof.apply(SIDE));
        Pinchmaps.clear(material, Kind.COLOR);
        Picture fromAbove = drawn(material, stage -> lightAcrossRidge(stage, mode, 0));
        int slope = Pixels.at(fromAbove, 20, 20, 1);
        for (int y = 16; y < 240; y++) {
            for (int x = 16; x < 240; x++) {
                assertEquals(slope, Pixels.at(fromAbove, x, y, 1), 4);
            }
        }
    }

    private static void lightAcrossRidge(Stage stage, LightMode mode, float slant) {
        stage.lightMode = mode;
        stage.sun.setDirection(new Vector3f(slant, 0, -1).normalizeLocal());
    }

    @Test
    void itFollowsAStretchMap() {
        BakedTexture stretch = Pinchmaps.of(Samples.noise(Method.STRETCH, Kind.COLOR, Wrap.REPEAT));
        assertSharpens(
                side -> {
                    Material material = Pinchmaps.upgrade(assets, unshaded(Samples.texture(disc(side))));
                    stretch.applyStretchTo(material);
                    material.setVector2("Stretch", new Vector2f(1.1f, 1));
                    return material;
                },
                Liveries::drawn);
    }

    @Test
    void theStyleParametersActOnTheEdge() {
        Material material = sharpened(unshaded(Samples.texture(disc(SIDE))));
        Picture truth = drawn(unshaded(Samples.texture(disc(LARGE))));
        Picture sharp = drawn(material);
        Picture plain = with(material, "PinchStrength", 0f);
        int half = Pixels.differing(truth, with(material, "PinchStrength", 0.5f), 20);
        assertTrue(Pixels.differing(truth, sharp, 20) < half && half < Pixels.differing(truth, plain, 20));
        assertTrue(Pixels.differing(truth, with(material, "EdgeSoftness", 4f), 20)
                > 2 * Pixels.differing(truth, sharp, 20));
        assertSharp(truth, plain, with(material, "ExactFetch", true));
        assertTrue(Pixels.differing(sharp, with(material, "DebugView", true), 20) > 5000);

        material.setFloat("LineWidth", 3);
        material.setBoolean("LineWidthInPixels", true);
        double outline = 2 * Math.PI * 0.29 * 256;
        assertEquals(3, Pixels.differing(sharp, with(material, "LineColor", ColorRGBA.Green), 100) / outline, 1);
    }

    private static Picture with(Material material, String name, Object value) {
        Material changed = material.clone();
        Parameters.set(changed, name, value);
        return drawn(changed);
    }

    @ParameterizedTest
    @CsvSource({"0, COLOR, 1", "1, NORMAL, 1", "2, COLOR, 1", "0, COLOR, 8", "2, NORMAL, 8"})
    void everyCopyDrawsTheSamePixels(int index, Kind kind, int anisotropy) throws IOException {
        String definition = Samples.DEFINITIONS.get(index);
        Texture texture = loaded(folder, "own.png", kind == Kind.COLOR ? disc(SIDE) : Roof.normals(SIDE), true);
        BakedTexture sharp = Pinchmaps.sharpen(texture, kind);
        BakeFiles.save(sharp.bake(), folder.resolve("a.pinchmap"));
        Files.writeString(
                folder.resolve("a.j3m"), MaterialText.write(Descriptor.of(sharp.bake(), "a"), "", definition));
        Material atRunTime = new Material(Games.assets(folder), definition);
        sharp.applyTo(atRunTime);
        Material fromFile = new Material(Games.assets(folder), definition);
        Pinchmaps.load(Games.assets(folder), "a.pinchmap").applyTo(fromFile);
        setAnisotropy(anisotropy);
        try {
            Picture expected = drawn(fromFile);
            Map<String, Material> copies =
                    new HashMap<>(Map.of("clone", fromFile.clone(), "j3o", throughJ3o(fromFile)));
            // A .j3m cannot keep anisotropy off its pinchmap, and llvmpipe, unlike a card, applies it to a fixed level.
            if (anisotropy == 1) {
                copies.put("j3m", Games.assets(folder).loadMaterial("a.j3m"));
            }
            copies.forEach((name, copy) -> assertEquals(0, Pixels.worst(expected, drawn(copy)), name));
            assertEquals(0, Pixels.worst(drawn(atRunTime), drawn(throughJ3o(atRunTime))));
            // With its rows in the file's order, the filter rounds alike.
            Pinchmaps.sharpen(Games.assets(folder).loadTexture(LayerTextures.key("own.png")), kind)
                    .replace(atRunTime);
            assertEquals(0, Pixels.worst(expected, drawn(atRunTime)));
        } finally {
            setAnisotropy(1);
        }
    }

    private static void setAnisotropy(int level) {
        Gl.engine(true).renderManager().getRenderer().setDefaultAnisotropicFilter(level);
    }

    private Material throughJ3o(Material material) {
        return BinaryExporter.saveAndLoad(Games.assets(folder), dressed(material))
                .getMaterial();
    }
}
