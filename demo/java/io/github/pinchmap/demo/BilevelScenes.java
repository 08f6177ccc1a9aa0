package io.github.pinchmap.demo;

import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.FastMath;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.format.Layer;
import java.util.List;

/** Bi-level textures, as lettering and as a mask. */
final class BilevelScenes {
    private static final float GROUND = -1.5f;
    private static final float STRETCH_OF_ROAD = 14;

    private BilevelScenes() {}

    static void road(Stage stage) {
        Pair exit = stage.pair(Materials.UNSHADED, "road-exit", "ColorMap");
        Pair bends = stage.pair(Materials.UNSHADED, "road-bends", "ColorMap");
        Pair speed = stage.pair(Materials.UNSHADED, "road-speed", "ColorMap");
        List<Pair> signs = List.of(exit, bends, speed);
        for (int repeat = 0; repeat < 5; repeat++) {
            float z = -STRETCH_OF_ROAD * repeat;
            stage.add(Meshes.sheet(2.6f, 1.3f, 0), exit).move(0, 0.95f, z);
            for (float side : new float[] {-1, 1}) {
                stage.prop(Meshes.tube(0.03f, 3), 0x9aa3b2).move(1.24f * side, 0, z - 0.05f);
                stage.prop(Meshes.tube(0.02f, 1), 0x9aa3b2).move(1.55f * side, -1, z + 0.75f);
            }
            stage.add(Meshes.sheet(0.7f, 0.7f, 0), bends)
                    .move(-1.55f, -0.4f, z + 0.8f)
                    .rotate(0, 0, -FastMath.QUARTER_PI);
            stage.add(Meshes.disc(0.42f, 0), speed).move(1.55f, -0.4f, z + 0.8f);
        }
        lay(stage.prop(Meshes.sheet(400, 400, 0), 0x4f7a45), -0.04f, 0);
        lay(stage.prop(Meshes.sheet(2.3f, 400, 0), 0x4a4e58), -0.02f, 0);
        for (int dash = -2; dash < 30; dash++) {
            lay(stage.prop(Meshes.sheet(0.06f, 1.2f, 0), 0xffffff), 0, -2.5f * dash);
        }
        stage.prop(Meshes.sheet(600, 300, 0), 0x8fbfe6).move(0, 0, -150);
        stage.daylight();
        stage.look(2.25f, 0.06f, 0.02f);
        List<Integer> grounds = List.of(0x0b6b45, 0x1558b0, 0x6b3a1e);
        stage.choice(
                "Ground",
                List.of("green", "blue", "brown"),
                at -> exit.ours().setColor("Background", Palette.srgb(grounds.get(at))));
        stage.slider(
                "Edge softness",
                0.25f,
                12,
                1,
                pixels -> signs.forEach(pair -> pair.ours().setFloat("EdgeSoftness", pixels)));
        stage.toggle(
                "Exact fetch", true, on -> signs.forEach(pair -> pair.ours().setBoolean("ExactFetch", on)));
    }

    private static void lay(Geometry sheet, float above, float z) {
        sheet.move(0, GROUND + above, z).rotate(-FastMath.HALF_PI, 0, 0);
    }

    static void inlay(Stage stage) {
        BakedTexture mask = stage.load("rosette");
        Material material = new Material(stage.assets, "Demo/Inlay.j3md");
        material.setTexture("LevelMap", mask.texture(Layer.LEVEL));
        material.setVector4("ColorTransform", mask.transform());

        Material blurred = new Material(stage.assets, "Demo/OrdinaryInlay.j3md");
        blurred.setTexture("ColorMap", stage.ordinary("rosette"));
        Pair pair = new Pair(material, blurred);
        stage.add(Meshes.sheet(2, 2, 0), pair);
        stage.prop(new Box(1.04f, 1.04f, 0.05f), 0x8a6a2f).move(0, 0, -0.06f);
        stage.daylight();
        stage.animations.add(time -> pair.both(either -> either.setFloat("Clock", time)));
        stage.look(1.3f, 0, -0.2f);
        stage.slider("Grain", 1, 12, 4, grain -> pair.both(either -> either.setFloat("Grain", grain)));
    }
}
