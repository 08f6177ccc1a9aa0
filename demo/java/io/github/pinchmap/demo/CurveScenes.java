package io.github.pinchmap.demo;

import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Torus;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.CurveProfile;
import java.util.List;

/** Feature curves, from a file and baked while the demo runs. */
final class CurveScenes {
    private CurveScenes() {}

    static void caddy(Stage stage) {
        Pair copper = stage.pair(Materials.PBR).finish(0xf0a883, 0.9f, 0.36f);
        Material material = copper.ours();
        BakedTexture lines = stage.load("engraving");
        lines.applyTo(material);
        copper.ordinary().setTexture("NormalMap", OrdinaryTextures.of(lines.bake(), 2));
        stage.add(Meshes.tube(0.8f, 0.8f * FastMath.PI), copper);
        Material lid = stage.pair(Materials.PBR).finish(0x3a2a24, 0.8f, 0.3f).ordinary();
        for (float end : new float[] {-1, 1}) {
            stage.add(Meshes.tube(0.83f, 0.14f), lid).move(0, 1.29f * end, 0);
            stage.add(Meshes.disc(0.83f, 0.1f), lid).move(0, 1.36f * end, 0).rotate(-FastMath.HALF_PI * end, 0, 0);
        }
        stage.studio();
        stage.look(new Vector3f(0, 0, 0.8f), 0.22f, 0, 0.15f);
        List<CurveProfile> profiles =
                List.of(CurveProfile.GROOVE, CurveProfile.RIDGE, CurveProfile.ROUND, CurveProfile.BEVEL);
        stage.choice(
                "Profile",
                List.of("groove", "ridge", "round", "bevel"),
                at -> Pinchmaps.setCurveProfile(material, profiles.get(at)));
        stage.slider("Width, %", 0.1f, 1.2f, 0.6f, width -> material.setFloat("CurveWidth", width / 100));
        stage.slider("Depth", 0, 2, 1, depth -> material.setFloat("CurveDepth", depth));
        stage.toggle(
                "Patina",
                false,
                on -> material.setColor("CurveColor", Palette.srgb(0x1f6f63).setAlpha(on ? 1 : 0)));
    }

    static void glass(Stage stage) {
        Pair pane = stage.pair(Materials.PBR, "silmap/balloon", "BaseColorMap").finish(0xb8c4c8, 0.15f, 0.12f);

        stage.add(Meshes.sheet(2, 2, 0), pane);
        Material frame = stage.pair(Materials.PBR).finish(0x2a1d14, 0, 0.5f).ordinary();
        stage.add(new Box(1.07f, 1.07f, 0.04f), frame).move(0, 0, -0.05f);
        Material gold = new Material(stage.assets, Materials.UNSHADED);
        gold.setColor("Color", Palette.ACCENT);
        Cracks cracks = new Cracks(stage, pane, stage.add(new Torus(32, 8, 0.008f, 0.04f), gold));
        stage.grips.add(cracks);
        stage.animations.add(time -> cracks.update());
        stage.studio();
        stage.look(1.22f, -0.15f, 0.05f);
        stage.toggle(
                "Tint by distance",
                true,
                on -> pane.ours().setColor("CurveColor", new ColorRGBA(1.6f, 1.7f, 1.7f, on ? 0.5f : 0)));
        stage.slider("Cracks", 5, 16, 11, count -> cracks.setCount(Math.round(count)));
        cracks.update();
    }
}
