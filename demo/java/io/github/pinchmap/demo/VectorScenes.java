package io.github.pinchmap.demo;

import com.jme3.asset.AssetManager;
import com.jme3.font.BitmapFont;
import com.jme3.font.BitmapText;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.Pinchmaps;
import java.util.List;

/** Drawings and text, which keep their own curves. */
final class VectorScenes {
    private static final String FONT = Stage.FOLDER + "Roboto.fnt";
    private static final String PANGRAM = "Sphinx of black quartz, judge my vow";

    private VectorScenes() {}

    static BitmapFont font(AssetManager assets) {
        return Pinchmaps.loadFont(assets, FONT);
    }

    static void chart(Stage stage) {
        stage.add(Meshes.sheet(2, 2, 0), drawing(stage, "chart"));

        stage.slider(
                "Zoom, as a power of ten", 0, 3, 0, power -> stage.node.setLocalScale((float) Math.pow(10, power)));
        stage.look(0.95f, 0, 0);
    }

    static void text(Stage stage) {
        BitmapFont font = font(stage.assets);
        Material ordinary = new Material(stage.assets, Materials.UNSHADED);
        BakedTexture page = stage.load("Roboto");
        ordinary.setTexture(
                "ColorMap",
                OrdinaryTextures.of(page.bake(), page.bake().layout().aspect()));
        ordinary.setBoolean("VertexColor", true);
        Pair letters = blended(new Pair(font.getPage(0), ordinary));
        List<Pair> icons = List.of(blended(drawing(stage, "vector/octopus")), blended(drawing(stage, "vector/leaf")));

        write(stage, font, letters, "Qg&Qg", 0.85f, Palette.ACCENT).move(0, 1.45f, 0);
        float top = 0.42f;
        for (int line = 0; line < 7; line++) {
            float size = 0.17f * (float) Math.pow(0.72, line);
            write(stage, font, letters, PANGRAM, size, Palette.TEXT).move(0, top, 0);
            for (int side = 0; side < 2; side++) {
                stage.add(Meshes.sheet(1.3f * size, 1.3f * size, 0), icons.get((line + side) % 2))
                        .move((2 * side - 1) * 9.1f * size, top - 0.6f * size, 0)
                        .setQueueBucket(RenderQueue.Bucket.Transparent);
            }
            top -= 1.35f * size;
        }
        for (int line = 0; line < 14; line++) {
            write(stage, font, letters, PANGRAM, 0.14f, Palette.QUIET)
                    .move(0, -0.85f, 1.2f - 0.25f * line)
                    .rotate(-FastMath.HALF_PI, 0, 0);
        }
        stage.look(1.45f, 0, 0);
        stage.slider(
                "Opacity",
                0.2f,
                1,
                1,
                alpha -> letters.both(material -> material.setColor("Color", new ColorRGBA(1, 1, 1, alpha))));
    }

    private static Pair drawing(Stage stage, String name) {
        Pair pair = stage.pair(Materials.UNSHADED);
        BakedTexture baked = stage.load(name);
        baked.applyTo(pair.ours());
        pair.ordinary()
                .setTexture(
                        "ColorMap",
                        OrdinaryTextures.of(baked.bake(), baked.bake().layout().aspect()));
        return pair;
    }

    private static Pair blended(Pair pair) {
        return pair.both(material -> {
            material.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
            material.getAdditionalRenderState().setDepthWrite(false);
        });
    }

    /** Centred below its origin. Only the text's mesh is used, so that each side of the split can have its material. */
    private static Geometry write(
            Stage stage, BitmapFont font, Pair letters, String words, float size, ColorRGBA colour) {
        BitmapText text = new BitmapText(font);
        text.setSize(size);
        text.setText(words);
        text.setColor(colour);
        text.updateLogicalState(0);
        Geometry geometry = stage.add(((Geometry) text.getChild(0)).getMesh(), letters);
        geometry.setQueueBucket(RenderQueue.Bucket.Transparent);
        geometry.move(-text.getLineWidth() / 2, 0, 0);
        return geometry;
    }
}
