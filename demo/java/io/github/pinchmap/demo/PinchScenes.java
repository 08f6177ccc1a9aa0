package io.github.pinchmap.demo;

import com.jme3.light.AmbientLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Torus;
import java.util.List;

/** Pinchmaps, for colour, transparency and normals. */
final class PinchScenes {
    private PinchScenes() {}

    static void sign(Stage stage) {
        Pair enamel = stage.pair(Materials.LIGHTING, "sign", "DiffuseMap");
        stage.add(Meshes.sheet(2, 2, 0), enamel);
        stage.prop(new Box(1.05f, 1.05f, 0.04f), 0x2a1d14).move(0, 0, -0.05f);
        stage.prop(new Box(1.4f, 0.03f, 0.03f), 0x555b66).move(0, 1.24f, -0.05f);
        for (float x : new float[] {-0.75f, 0.75f}) {
            stage.prop(new Torus(32, 10, 0.016f, 0.11f), 0xc9a25a)
                    .move(x, 1.17f, -0.05f)
                    .rotate(0, 1.1f, 0);
        }
        stage.daylight();
        stage.look(new Vector3f(-0.18f, 0.45f, 0), 0.42f, 0.22f, 0.04f);
        pinchKnobs(stage, enamel.ours());
        stage.slider("Edge softness", 0.25f, 12, 1, pixels -> enamel.ours().setFloat("EdgeSoftness", pixels));
    }

    static void carPanel(Stage stage) {
        Pair paint = stage.pair(Materials.PBR, "car-panel", "NormalMap").finish(0xc4161c, 0.45f, 0.2f);
        stage.add(Meshes.sheet(3.2f, 2.1f, 0.32f), paint);
        stage.studio();
        stage.look(new Vector3f(0.82f, 0.14f, 0.24f), 0.22f, -0.1f, 0.1f);
        pinchKnobs(stage, paint.ours());
    }

    static void coin(Stage stage) {
        Pair gold = stage.pair(Materials.PBR, "coin", "NormalMap").finish(0xffd27a, 1, 0.32f);
        stage.add(Meshes.disc(1, 0.05f), gold);
        Material edge = stage.pair(Materials.PBR).finish(0xffd27a, 1, 0.4f).ordinary();
        stage.add(Meshes.tube(1, 0.12f), edge).move(0, 0, -0.06f).rotate(FastMath.HALF_PI, 0, 0);
        stage.add(Meshes.disc(1, 0.05f), gold).move(0, 0, -0.12f).rotate(0, FastMath.PI, 0);
        stage.studio();
        stage.look(new Vector3f(0, 0.74f, 0.02f), 0.17f, 0.1f, -0.12f);
        pinchKnobs(stage, gold.ours());
    }

    static void foliage(Stage stage) {
        Pair leaf = stage.pair(Materials.LIGHTING, "leaf", "DiffuseMap").both(material -> {
            material.setFloat("AlphaDiscardThreshold", 0.5f);
            material.getAdditionalRenderState().setFaceCullMode(RenderState.FaceCullMode.Off);
        });
        Mesh blade = Meshes.surface(
                8, 8, (u, v) -> new Vector3f(u - 0.5f, v + 0.62f, 0.25f * v * v - 0.3f * (u - 0.5f) * (u - 0.5f)));
        float[] leans = {-1.1f, -0.56f, 0, 0.56f, 1.1f};
        for (int at = 0; at < leans.length; at++) {
            float lean = leans[at];
            Node shoot = new Node("shoot");
            shoot.attachChild(stage.add(blade, leaf));
            shoot.attachChild(stage.prop(Meshes.tube(0.01f, 0.7f), 0xcfe894).move(0, 0.31f, -0.012f));
            shoot.setLocalScale(at % 2 == 0 ? 1.25f : 0.95f);
            shoot.setLocalTranslation(0, -0.85f, at % 2 == 0 ? 0 : 0.12f);
            shoot.setShadowMode(RenderQueue.ShadowMode.Cast);
            stage.node.attachChild(shoot);
            stage.animations.add(time -> shoot.setLocalRotation(new Quaternion()
                    .fromAngles(0.12f, 0, lean + 0.03f * FastMath.sin(time + 4 * lean))));
        }
        stage.prop(Meshes.surface(48, 4, (u, v) -> Meshes.round(u, 0.24f + 0.12f * v, 0.7f * v - 1.45f)), 0xb5562f)
                .setShadowMode(RenderQueue.ShadowMode.Cast);
        stage.prop(Meshes.sheet(30, 30, 0), 0xe9d8bd).move(0, 0, -0.7f).setShadowMode(RenderQueue.ShadowMode.Receive);
        Vector3f place = new Vector3f(2.4f, 1.2f, 6);
        SpotLight lamp =
                new SpotLight(place, place.negate().normalizeLocal(), 100, ColorRGBA.White.mult(1.4f), 0.28f, 0.42f);
        stage.node.addLight(lamp);
        stage.node.addLight(new AmbientLight(ColorRGBA.White.mult(0.2f)));
        stage.shadowLamp = lamp;
        stage.look(new Vector3f(0, 1.06f, 0.46f), 0.085f, -0.1f, 0.05f);
        pinchKnobs(stage, leaf.ours());
    }

    static void cartoon(Stage stage) {
        Pair cel = stage.pair(Materials.UNSHADED, "octopus", "ColorMap");
        Material material = cel.ours();
        stage.add(Meshes.sheet(2, 2, 0.08f), cel);
        stage.look(1.12f, 0, 0);
        List<Integer> inks = List.of(0x2b2350, 0xffffff, 0xffd23f);
        stage.choice(
                "Ink",
                List.of("navy", "white", "yellow"),
                at -> material.setColor("LineColor", Palette.srgb(inks.get(at))));
        stage.slider("Line width", 0, 6, 1, width -> material.setFloat("LineWidth", width));
        stage.toggle("Width in screen pixels", false, on -> material.setBoolean("LineWidthInPixels", on));
        stage.toggle("Single fetch", false, on -> material.setBoolean("SingleFetch", on));
    }

    static void pinchKnobs(Stage stage, Material material) {
        stage.toggle("Show active texels", false, on -> material.setBoolean("DebugView", on));
        stage.slider("Pinch strength", 0, 1, 1, strength -> material.setFloat("PinchStrength", strength));
    }
}
