package io.github.pinchmap.demo;

import com.jme3.font.BitmapText;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Quad;
import io.github.pinchmap.cli.Relaunch;
import io.github.pinchmap.cli.view.OrbitCamera;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.format.png.PngWriter;
import io.github.pinchmap.internal.offscreen.OffscreenEngine;
import io.github.pinchmap.internal.offscreen.Quads;
import io.github.pinchmap.internal.pixels.Channels;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.raster.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;

/** Renders the README's picture through the engine. Run it from the project's root. */
public final class BeforeAfter {
    private static final Path PICTURE = Path.of("docs", "pictures", "before-after.png");
    private static final int SIDE = 420;
    private static final int GAP = 6;
    private static final int CAPTION = 34;
    /** The part of the sign that is shown enlarged, in the UVs of a quad. */
    private static final Vector2f DETAIL = new Vector2f(0.39f, 0.555f);

    private static final float SPAN = 0.25f;

    private BeforeAfter() {}

    /** Writes docs/pictures/before-after.png. */
    public static void main(String[] arguments) throws IOException {
        OptionalInt relaunched = Relaunch.forGraphics(BeforeAfter.class, arguments, true);
        if (relaunched.isPresent()) {
            System.exit(relaunched.getAsInt());
        }
        Camera camera = new Camera(3 * SIDE + 2 * GAP, SIDE + CAPTION);
        camera.setParallelProjection(true);
        Vector2f half = new Vector2f(camera.getWidth(), camera.getHeight()).multLocal(0.5f);
        camera.setFrustum(1, 3, -half.x, half.x, half.y, -half.y);
        camera.setLocation(new Vector3f(half.x, half.y, 2));
        camera.lookAtDirection(Vector3f.UNIT_Z.negate(), Vector3f.UNIT_Y);
        Picture picture = OffscreenEngine.run(
                true,
                engine -> engine.render(
                        sheet(new Stage(engine.assets(), new OrbitCamera(camera))),
                        camera,
                        view -> view.setBackgroundColor(Palette.PANEL)));
        WholeFiles.write(Map.of(PICTURE, PngWriter.encode(Conversions.texels(Channels.opaque(picture)))));
    }

    private static Node sheet(Stage stage) {
        Pair sign = stage.pair(Materials.UNSHADED, "sign", "ColorMap");
        String bytes = ", " + stage.bytes / 1024 + " KiB";
        tile(stage, 0, sign.ours(), Vector2f.ZERO, 1, "The whole pinchmap");
        tile(stage, 1, sign.ordinary(), DETAIL, SPAN, "Ordinary texture" + bytes);
        tile(stage, 2, sign.ours(), DETAIL, SPAN, "Pinchmap" + bytes);
        return stage.node;
    }

    private static void tile(Stage stage, int column, Material material, Vector2f low, float span, String caption) {
        Quad quad = new Quad(SIDE, SIDE);
        Quads.show(quad, low.x, low.y, low.x + span, low.y + span);
        int left = column * (SIDE + GAP);
        stage.add(quad, material).move(left, CAPTION, 0);
        BitmapText text = new BitmapText(VectorScenes.font(stage.assets));
        text.setText(caption);
        text.setColor(column == 2 ? Palette.ACCENT : Palette.TEXT);
        text.setQueueBucket(RenderQueue.Bucket.Transparent);
        text.move(left + Math.round((SIDE - text.getLineWidth()) / 2), CAPTION - 6, 0);
        stage.node.attachChild(text);
    }
}
