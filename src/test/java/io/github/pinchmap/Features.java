package io.github.pinchmap;

import static io.github.pinchmap.Samples.waves;

import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.shadow.AbstractShadowRenderer;
import com.jme3.shadow.EdgeFilteringMode;
import com.jme3.shadow.PointLightShadowRenderer;
import com.jme3.shadow.SpotLightShadowRenderer;
import java.util.List;
import java.util.function.BiConsumer;

/** What the stock materials can do, each as a change to a stage and to the stock material of the ball on it. */
final class Features {
    private static final ColorRGBA AMBER = new ColorRGBA(0.9f, 0.6f, 0.2f, 0.8f);

    record Feature(String name, BiConsumer<Stage, Material> change) {
        Feature and(Feature other) {
            return new Feature(name + ", " + other.name, change.andThen(other.change));
        }
    }

    private static final Feature CUT_OUT = set("AlphaDiscardThreshold", 0.4f);
    private static final Feature NORMALS = map("NormalMap");
    private static final Feature SECOND_UV = map("LightMap").and(set("SeparateTexCoord", true));
    private static final Feature PACKED_PARALLAX =
            NORMALS.and(set("PackedNormalParallax", true)).and(set("SteepParallax", true));
    private static final Feature FOG = set("UseFog", true).and(set("FogColor", AMBER));
    private static final Feature REFLECTION = new Feature(
                    "EnvMap", (stage, material) -> material.setTexture("EnvMap", Samples.sky()))
            .and(set("FresnelParams", new Vector3f(0.2f, 0.3f, 1)));
    private static final Feature PROBE = new Feature("a probe", (stage, material) -> stage.addProbe(0));
    private static final Feature BLENDED_BACK = new Feature("blended back faces", (stage, material) -> {
        material.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        material.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Front);
    });
    private static final Feature ANIMATED =
            new Feature("skinning", Features::skin).and(new Feature("morphing", Features::morph));

    /** For all three materials. */
    static final List<Feature> COMMON = List.of(
            CUT_OUT.and(ANIMATED),
            BLENDED_BACK,
            new Feature("instancing", Features::instance),
            CUT_OUT.and(technique("PreNormalPass")),
            CUT_OUT.and(new Feature("sun shadows", (stage, material) -> {
                var shadows = stage.addSunShadows(128);
                shadows.setShadowZExtend(5.5f);
                shadows.setShadowZFadeLength(2);
                receive(stage, material, shadows);
            })));

    static final List<Feature> UNSHADED = List.of(
            set("Color", AMBER).and(set("VertexColor", true)).and(map("LightMap")),
            SECOND_UV.and(set("DesaturationValue", 0.6f)),
            technique("Glow").and(map("GlowMap")).and(CUT_OUT),
            new Feature("lamp shadows", (stage, material) -> {
                PointLightShadowRenderer shadows = new PointLightShadowRenderer(stage.assets, 128);
                shadows.setLight(stage.lamp);
                receive(stage, material, shadows);
            }),
            new Feature("spot shadows", (stage, material) -> {
                SpotLightShadowRenderer shadows = new SpotLightShadowRenderer(stage.assets, 128);
                shadows.setLight(stage.spot);
                shadows.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
                receive(stage, material, shadows);
            }));

    /** For both light modes. */
    static final List<Feature> LIGHTING = List.of(
            NORMALS.and(map("SpecularMap")).and(map("AlphaMap")).and(SECOND_UV).and(set("UseVertexColor", true)),
            PACKED_PARALLAX.and(set("NormalType", 1f)).and(BLENDED_BACK),
            map("ParallaxMap").and(map("LightMap")).and(map("ColorRamp")),
            REFLECTION,
            REFLECTION.and(map("ColorRamp")).and(NORMALS),
            set("VertexLighting", true).and(NORMALS).and(map("SpecularMap")));

    /** Before engine 3.10 the stock single-pass shader does not compile with fog. */
    static final List<Feature> FOGS = List.of(
            FOG.and(set("LinearFog", new Vector2f(1, 6))).and(set("ExpFog", 0.1f)),
            FOG.and(set("ExpSqFog", 0.2f)).and(set("VertexLighting", true)).and(map("ColorRamp")));

    static final List<Feature> MULTI_PASS =
            List.of(technique("Glow").and(set("GlowColor", AMBER)).and(map("GlowMap")));

    /** From engine 3.10. */
    static final List<Feature> HSV = List.of(
            set("HSVOffset", new Vector3f(0.3f, 0.2f, -0.1f)), set("HSVOffset", new Vector3f(-0.6f, -0.3f, 0.4f)));

    static final List<Feature> UNHEEDED_HSV = List.of(HSV.get(0).and(map("SpecularMap")));

    /** What the stock material draws rightly from engine 3.10. */
    static final List<Feature> NEWER_PBR = List.of(
            map("LightMap"),
            set("UseSpecGloss", true)
                    .and(map("GlossinessMap"))
                    .and(map("SpecularMap"))
                    .and(map("LightMap")),
            PACKED_PARALLAX
                    .and(set("Emissive", AMBER))
                    .and(new Feature(
                            "no tangents",
                            (stage, material) -> ball(stage).getMesh().clearBuffer(Type.Tangent))));

    static final List<Feature> PBR = List.of(
            NORMALS.and(set("NormalScale", 0.5f))
                    .and(map("MetallicMap"))
                    .and(map("RoughnessMap"))
                    .and(set("UseVertexColor", true))
                    .and(PROBE),
            PACKED_PARALLAX
                    .and(set("NormalType", 1f))
                    .and(map("MetallicRoughnessMap"))
                    .and(set("AoPackedInMRMap", true))
                    .and(set("AoStrength", 0.7f))
                    .and(set("HorizonFade", true))
                    .and(PROBE),
            map("ParallaxMap")
                    .and(map("LightMap"))
                    .and(set("LightMapAsAOMap", true))
                    .and(map("EmissiveMap"))
                    .and(PROBE)
                    .and(new Feature("another probe", (stage, material) -> stage.addProbe(1))),
            SECOND_UV
                    .and(set("LightMapAsAOMap", true))
                    .and(PROBE)
                    .and(set("Emissive", AMBER))
                    .and(FOG)
                    .and(set("ExpFog", 0.1f)),
            set("UseSpecGloss", true).and(map("SpecularGlossinessMap")).and(set("UseSpecularAA", false)),
            NORMALS.and(set("DebugValuesMode", 1)),
            technique("Glow").and(set("Emissive", AMBER)));

    private Features() {}

    static Feature set(String name, Object value) {
        return new Feature(name, (stage, material) -> material.setParam(name, value));
    }

    private static Feature map(String name) {
        return new Feature(name, (stage, material) -> material.setTexture(name, waves(name.length())));
    }

    private static Feature technique(String name) {
        return new Feature(name, (stage, material) -> stage.technique = name);
    }

    private static void receive(Stage stage, Material material, AbstractShadowRenderer shadows) {
        stage.processor = shadows;
        stage.add(Stage.quad(), material).scale(6).move(-3, -3, -1.2f);
    }

    private static Geometry ball(Stage stage) {
        return (Geometry) stage.root.getChild(0);
    }

    private static void skin(Stage stage, Material material) {
        Mesh mesh = ball(stage).getMesh();
        float[] weights = new float[4 * mesh.getVertexCount()];
        for (int at = 0; at < weights.length; at += 4) {
            weights[at] = 1;
        }
        mesh.setBuffer(Type.HWBoneWeight, 4, weights);
        mesh.setBuffer(Type.HWBoneIndex, 4, new float[weights.length]);
        Matrix4f bone = new Matrix4f();
        bone.fromAngleAxis(1, new Vector3f(1, 1, 0));
        material.setInt("NumberOfBones", 1);
        material.setParam("BoneMatrices", new Matrix4f[] {bone});
    }

    private static void morph(Stage stage, Material material) {
        Mesh mesh = ball(stage).getMesh();
        mesh.setBuffer(Type.MorphTarget0, 3, Stage.wobbles(3 * mesh.getVertexCount(), 0.2f, 0.05f));
        material.setInt("NumberOfMorphTargets", 1);
        material.setInt("NumberOfTargetsBuffers", 1);
        material.setParam("MorphWeights", new float[] {0.8f});
    }

    private static void instance(Stage stage, Material material) {
        material.setBoolean("UseInstancing", true);
        Geometry ball = ball(stage);
        InstancedNode balls = new InstancedNode("balls");
        balls.attachChild(ball.scale(0.5f).move(-0.5f, 0, 0));
        balls.attachChild(ball.clone(false).move(1, 0.3f, 0));
        stage.root.attachChild(balls);
        balls.instance();
    }
}
