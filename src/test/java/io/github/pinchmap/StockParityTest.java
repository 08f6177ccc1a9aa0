package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.jme3.asset.AssetManager;
import com.jme3.material.MatParam;
import com.jme3.material.MatParamTexture;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.system.JmeVersion;
import io.github.pinchmap.Features.Feature;
import io.github.pinchmap.internal.binding.Scenes;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With no bake applied, each material draws what its stock twin draws. */
class StockParityTest {
    private static final Feature PLAIN = new Feature("every light type", (stage, material) -> {});

    @ParameterizedTest
    @ValueSource(strings = {Pinchmaps.UNSHADED, Pinchmaps.LIGHTING, Pinchmaps.PBR})
    void hasEveryStockParameterAndTechnique(String definition) {
        AssetManager assets = Gl.assets(true);
        MaterialDef ours = new Material(assets, definition).getMaterialDef();
        MaterialDef stock = new Material(assets, Samples.stockTwin(definition)).getMaterialDef();
        for (MatParam expected : stock.getMaterialParams()) {
            MatParam actual = ours.getMaterialParam(expected.getName());
            assertNotNull(actual, expected.getName());
            assertEquals(expected, actual);
            if (expected instanceof MatParamTexture texture) {
                assertEquals(texture.getColorSpace(), ((MatParamTexture) actual).getColorSpace(), expected.getName());
            }
        }
        for (String name : stock.getTechniqueDefsNames()) {
            for (int at = 0; at < stock.getTechniqueDefs(name).size(); at++) {
                TechniqueDef expected = stock.getTechniqueDefs(name).get(at);
                assertTrue(
                        ours.getTechniqueDefs(name).stream().anyMatch(actual -> same(stock, expected, actual)), name);
            }
        }
    }

    /** The stock single-pass shader has a define for HSVOffset, and does not read it. */
    private static boolean same(MaterialDef stock, TechniqueDef expected, TechniqueDef actual) {
        return expected.getLightMode() == actual.getLightMode()
                && expected.getVertexShaderName().equals(actual.getVertexShaderName())
                && String.valueOf(expected.getForcedRenderState()).equals(String.valueOf(actual.getForcedRenderState()))
                && stock.getMaterialParams().stream()
                        .map(MatParam::getName)
                        .filter(name -> !(name.equals("HSVOffset") && expected.getLightMode() == LightMode.SinglePass))
                        .allMatch(name -> expected.getShaderParamDefine(name) == null
                                || actual.getShaderParamDefine(name) != null);
    }

    @TestFactory
    Stream<DynamicTest> unshaded() {
        return parity(
                Pinchmaps.UNSHADED,
                LightMode.MultiPass,
                List.of(Features.COMMON, Features.UNSHADED, since310(Features.HSV)));
    }

    @TestFactory
    Stream<DynamicTest> multiPassLighting() {
        return parity(
                Pinchmaps.LIGHTING,
                LightMode.MultiPass,
                List.of(
                        Features.COMMON,
                        Features.LIGHTING,
                        Features.FOGS,
                        Features.MULTI_PASS,
                        since310(Features.UNHEEDED_HSV)));
    }

    @TestFactory
    Stream<DynamicTest> singlePassLighting() {
        return parity(
                Pinchmaps.LIGHTING,
                LightMode.SinglePass,
                List.of(
                        Features.COMMON.subList(0, 3),
                        Features.LIGHTING,
                        since310(Features.FOGS),
                        since310(Features.UNHEEDED_HSV)));
    }

    @TestFactory
    Stream<DynamicTest> pbr() {
        return parity(
                Pinchmaps.PBR,
                LightMode.SinglePassAndImageBased,
                List.of(Features.COMMON, Features.PBR, since310(Features.HSV), since310(Features.NEWER_PBR)));
    }

    @Test
    void singlePassFogMatchesTheStockMultiPassFog() {
        Feature fog = Features.set("UseFog", true)
                .and(Features.set("FogColor", ColorRGBA.Orange))
                .and(Features.set("LinearFog", new Vector2f(1, 6)))
                .and(new Feature("one light", (stage, material) -> {
                    stage.root.getLocalLightList().clear();
                    stage.root.addLight(stage.sun);
                }));
        Picture stock = render(Pinchmaps.LIGHTING, LightMode.MultiPass, fog, false);
        assertTrue(Pixels.worst(stock, render(Pinchmaps.LIGHTING, LightMode.SinglePass, fog, true)) <= 2);
    }

    /** Engine 3.9's own shader uses a variable that it has not set for this, so there is nothing to compare with. */
    @Test
    void aPbrLightMapLightsTheDiffuseColor() {
        Stage stage = new Stage(32);
        stage.faceUnitSquare();
        stage.sun.setColor(ColorRGBA.Black);
        Material pbr = new Material(stage.assets, Pinchmaps.PBR);
        pbr.setFloat("Metallic", 0);
        pbr.setTexture("BaseColorMap", Samples.waves(0));
        pbr.setTexture("LightMap", Samples.waves(1));
        Material unshaded = new Material(stage.assets, Samples.stockTwin(Pinchmaps.UNSHADED));
        unshaded.setTexture("ColorMap", Samples.waves(0));
        unshaded.setTexture("LightMap", Samples.waves(1));
        stage.add(Stage.quad(), pbr);
        assertTrue(Pixels.worst(stage.render(), Gl.quad(unshaded, 32, 32)) <= 1);
    }

    @Test
    void hsvOffsetTurnsTheHueOnEveryEngine() {
        Material material = new Material(Gl.assets(true), Pinchmaps.UNSHADED);
        material.setColor("Color", ColorRGBA.Green);
        Picture green = Gl.quad(material, 4, 4);
        material.setColor("Color", ColorRGBA.Red);
        material.setVector3("HSVOffset", new Vector3f(1 / 3f, 0, 0));
        assertEquals(0, Pixels.worst(green, Gl.quad(material, 4, 4)));
    }

    /** Guards .ci/engine-check, which would otherwise pass on any engine. */
    @Test
    void theEngineIsTheOneAskedFor() {
        assumeTrue(System.getProperty("jme.version") != null);
        assertEquals(System.getProperty("jme.version"), JmeVersion.VERSION_FULL);
    }

    private static List<Feature> since310(List<Feature> features) {
        return JmeVersion.VERSION_FULL.matches("3\\.[89]\\..*") ? List.of() : features;
    }

    private static Stream<DynamicTest> parity(String definition, LightMode mode, List<List<Feature>> features) {
        Picture plain = render(definition, mode, PLAIN, false);
        return Stream.concat(Stream.of(PLAIN), features.stream().flatMap(List::stream))
                .map(feature -> DynamicTest.dynamicTest(feature.name(), () -> {
                    Picture stock = render(definition, mode, feature, false);
                    assertTrue(Pixels.differing(stock, new Picture(64, 64), 4) > 20, "the scene must show");
                    assertTrue(feature == PLAIN || Pixels.differing(stock, plain, 4) > 20, "the feature must show");
                    int worst = Pixels.worst(stock, render(definition, mode, feature, true));
                    assertTrue(worst <= 1, "off by " + worst + "/255");
                }));
    }

    private static Picture render(String definition, LightMode mode, Feature feature, boolean upgraded) {
        Stage stage = new Stage(64);
        stage.lightMode = mode;
        stage.addEveryOtherLight();
        Material material = new Material(stage.assets, Samples.stockTwin(definition));
        material.setTexture(Samples.colorMap(definition), Samples.waves(0));
        if (definition.equals(Pinchmaps.LIGHTING)) {
            material.setBoolean("UseMaterialColors", true);
            material.setColor("Ambient", ColorRGBA.Pink);
            material.setColor("Diffuse", ColorRGBA.LightGray);
            material.setColor("Specular", ColorRGBA.Yellow);
            material.setFloat("Shininess", 12);
        } else if (definition.equals(Pinchmaps.PBR)) {
            material.setFloat("Metallic", 0.4f);
            material.setFloat("Roughness", 0.6f);
        }
        stage.add(Stage.ball(), material).rotate(1, 0.5f, 0);
        feature.change().accept(stage, material);
        if (upgraded) {
            Pinchmaps.upgrade(stage.assets, stage.root);
            for (Geometry geometry : Scenes.geometries(stage.root)) {
                assertEquals(definition, geometry.getMaterial().getMaterialDef().getAssetName());
            }
        }
        return stage.render();
    }
}
