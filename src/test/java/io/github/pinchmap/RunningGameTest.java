package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.material.Material;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.shadow.PointLightShadowRenderer;
import com.jme3.texture.Texture;
import io.github.pinchmap.bench.PatchedShaders;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Gl;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL20;

/** What goes wrong only over many frames, or in a crowded material. */
class RunningGameTest {
    private static final String PINCHMAP = "version1/pinchmap.pinchmap";

    @ParameterizedTest
    @ValueSource(strings = {"PinchStrength", "EdgeSoftness", "AlphaDiscardThreshold", "DesaturationValue"})
    void animatingAParameterCompilesNothing(String parameter) {
        assertEquals(1, programs(Gl.unshaded(Samples.SIGN_BAKE, true), parameter));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PinchStrength", "EdgeSoftness"})
    void norDoesItInAGameThatOnlyLoadsSavedMaterials(String parameter) {
        assertEquals(1, programs(ReleasedScenes.load("pinchmap.Unshaded.j3m").getMaterial(), parameter));
        assertEquals(1, programs(ReleasedScenes.load("pinchmap.Unshaded.j3o").getMaterial(), parameter));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PinchStrength", "EdgeSoftness"})
    void aClearedParameterHasItsDefault(String parameter) {
        Material material = Gl.unshaded(Samples.SIGN_BAKE, true);
        Picture usual = Gl.quad(material, 64, 64);
        material.setFloat(parameter, 0);
        assertNotEquals(0, Pixels.differing(usual, Gl.quad(material, 64, 64), 8));
        material.clearParam(parameter);
        assertEquals(0, Pixels.worst(usual, Gl.quad(material, 64, 64)));
    }

    @Test
    void upgradingASavedSceneTunesItToo() {
        Geometry saved = ReleasedScenes.load("pinchmap.Unshaded.j3o");
        Material material = Pinchmaps.upgrade(Gl.assets(true), saved).getMaterial();
        Picture usual = Gl.quad(material, 64, 64);
        material.setFloat("PinchStrength", 0);
        assertNotEquals(0, Pixels.differing(usual, Gl.quad(material, 64, 64), 8));
        material.clearParam("PinchStrength");
        assertEquals(0, Pixels.worst(usual, Gl.quad(material, 64, 64)));
    }

    @ParameterizedTest
    @ValueSource(strings = {Pinchmaps.LIGHTING, Pinchmaps.PBR})
    void unusedLightSlotsAddNothing(String definition) {
        Stage stage = new Stage(32);
        Material material = Samples.material(stage.assets, definition, Samples.SIGN_BAKE, Samples.CREASE_BAKE);
        if (definition.equals(Pinchmaps.PBR)) {
            material.setFloat("Metallic", 0);
        }
        stage.add(Stage.ball(), material);
        stage.lightMode = LightMode.SinglePass;
        assertTrue(Pixels.range(stage.render(), 2)[1] > 60);
    }

    @Test
    void norDoTheyWithVertexLighting() {
        Stage stage = new Stage(32);
        Material material = Samples.material(stage.assets, Pinchmaps.LIGHTING, Samples.SIGN_BAKE);
        material.setBoolean("VertexLighting", true);
        material.setBoolean("UseMaterialColors", true);
        List.of("Diffuse", "Specular").forEach(name -> material.setColor(name, ColorRGBA.White));
        material.setFloat("Shininess", 8);
        Geometry ball = stage.add(Stage.ball(), material);
        Picture multiPass = stage.render();
        // A material keeps the technique that it was first drawn with.
        ball.setMaterial(material.clone());
        stage.lightMode = LightMode.SinglePass;
        assertTrue(Pixels.range(multiPass, 2)[1] > 60);
        assertEquals(0, Pixels.differing(multiPass, stage.render(), 3));
    }

    @Test
    void aDisposedBakeIsDrawnAgain() {
        BakedTexture bake = Pinchmaps.of(Samples.SIGN_BAKE);
        Material material = new Material(Gl.assets(true), Pinchmaps.UNSHADED);
        bake.applyTo(material);
        Picture before = Gl.quad(material, 32, 32);
        for (int round = 0; round < 2; round++) {
            Gl.engine(true).call(() -> {
                bake.dispose();
                bake.dispose();
                Gl.engine(true).renderManager().getRenderer().postFrame();
                return true;
            });
            assertEquals(-1, bake.texture(Layer.PINCH).getImage().getId());
            assertEquals(0, Pixels.worst(before, Gl.quad(material, 32, 32)));
        }
    }

    @Test
    void aLoadedBakeLivesAsLongAsAMaterialUsesIt() {
        AssetManager assets = new DesktopAssetManager(true);
        Material material = new Material(assets, Pinchmaps.UNSHADED);
        WeakReference<BakedTexture> bake = applied(assets, material);
        System.gc();
        assertSame(bake.get(), Pinchmaps.load(assets, PINCHMAP));
        Pinchmaps.clear(material, Kind.COLOR);
        System.gc();
        assertNull(bake.get());
    }

    @Test
    void texturesSwappedByHandAreReadAtTheirOwnSize() {
        Material expected = Samples.material(Gl.assets(true), Pinchmaps.UNSHADED);
        Pinchmaps.load(Gl.assets(true), "Textures/Pinchmap/octopus.pinchmap").applyTo(expected);
        Picture right = Gl.quad(expected, 128, 128);
        assertEquals(0, Pixels.worst(right, Gl.quad(swapped(Gl.assets(true), expected), 128, 128)));

        // The shader does read the stated size: where nothing corrects that, the picture is wrong.
        AssetManager blind = new PatchedShaders(source ->
                source.replace("uniform vec2 m_ColorSize;", "const vec2 m_ColorSize = " + statedSize() + ";"));
        assertNotEquals(0, Pixels.differing(right, Gl.quad(swapped(blind, expected), 128, 128), 32));
    }

    private static String statedSize() {
        Size size = Pinchmaps.load(Gl.assets(true), PINCHMAP).bake().size();
        return "vec2(" + size.width() + ", " + size.height() + ")";
    }

    /** Has one bake applied, and then another's textures. */
    private static Material swapped(AssetManager assets, Material other) {
        Material material = new Material(assets, Pinchmaps.UNSHADED);
        Pinchmaps.load(Gl.assets(true), PINCHMAP).applyTo(material);
        for (String name : List.of("ColorMap", "PinchMap")) {
            material.setTexture(name, other.<Texture>getParamValue(name));
        }
        material.setVector4("ColorTransform", other.getParamValue("ColorTransform"));
        return material;
    }

    @Test
    void aCrowdedMaterialDrawsUnderPointLightShadowsAndSaysSo() {
        Stage stage = new Stage(32);
        Material material = new Material(stage.assets, Pinchmaps.PBR);
        for (String map : List.of("Metallic", "Roughness", "Emissive", "Light", "Parallax", "SunLightExposure")) {
            material.setTexture(map + "Map", Samples.waves(map.length()));
        }
        assertEquals(
                List.of(), Games.warnings(() -> Pinchmaps.of(Samples.SIGN_BAKE).applyTo(material)));
        Bake curves = Samples.noise(Method.CURVES, Kind.NORMAL, Wrap.REPEAT, Layer.SIGNAL);
        List<String> warnings = Games.warnings(() -> Pinchmaps.of(curves).applyTo(material));
        assertTrue(warnings.toString().contains("takes 12 of 16 texture units"), warnings.toString());

        material.setFloat("AlphaDiscardThreshold", 0.5f);
        stage.add(Stage.ball(), material);
        stage.root.addLight(stage.lamp);
        Picture unshadowed = stage.render();
        PointLightShadowRenderer shadows = new PointLightShadowRenderer(stage.assets, 64);
        shadows.setLight(stage.lamp);
        shadows.setShadowIntensity(0);
        stage.processor = shadows;
        assertEquals(0, Pixels.worst(unshadowed, stage.render()));
    }

    private static WeakReference<BakedTexture> applied(AssetManager assets, Material material) {
        BakedTexture bake = Pinchmaps.load(assets, PINCHMAP);
        bake.applyTo(material);
        return new WeakReference<>(bake);
    }

    private static int programs(Material material, String parameter) {
        Set<Integer> programs = new HashSet<>();
        for (int frame = 1; frame <= 4; frame++) {
            material.setFloat(parameter, frame / 5f);
            Gl.engine(true);
            Gl.quad(material, 8, 8);
            programs.add(Gl.engine(true).call(() -> GL20.glGetInteger(GL20.GL_CURRENT_PROGRAM)));
        }
        return programs.size();
    }
}
