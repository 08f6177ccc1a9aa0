package io.github.pinchmap.demo;

import com.jme3.light.DirectionalLight;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.cli.Relaunch;
import io.github.pinchmap.cli.view.OrbitCamera;
import io.github.pinchmap.cli.view.Studio;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.format.png.PngWriter;
import io.github.pinchmap.internal.offscreen.OffscreenEngine;
import io.github.pinchmap.internal.pixels.Channels;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.raster.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Renders the manual's picture of a sharpened model. Run it from the project's root. */
public final class KartPicture {
    private static final Path PICTURE = Path.of("docs", "pictures", "model-sharpened.png");
    private static final int WIDTH = 560;
    private static final int HEIGHT = 420;
    private static final int GAP = 6;

    private KartPicture() {}

    /** Writes docs/pictures/model-sharpened.png, with the original on the left. */
    public static void main(String[] arguments) throws IOException {
        OptionalInt relaunched = Relaunch.forGraphics(KartPicture.class, arguments, true);
        if (relaunched.isPresent()) {
            System.exit(relaunched.getAsInt());
        }
        List<Picture> halves = OffscreenEngine.run(
                true,
                engine -> List.of(
                        draw(engine, KartModel.bodywork(engine.assets())),
                        draw(engine, Pinchmaps.sharpen(engine.assets(), KartModel.bodywork(engine.assets())))));
        Picture both = Picture.painted(2 * WIDTH + GAP, HEIGHT, (x, y, rgba) -> {
            Arrays.fill(rgba, 1);
            if (x % (WIDTH + GAP) < WIDTH) {
                halves.get(x / (WIDTH + GAP)).get(x % (WIDTH + GAP), y, rgba);
            }
        });
        WholeFiles.write(Map.of(PICTURE, PngWriter.encode(Conversions.texels(Channels.opaque(both)))));
    }

    private static Picture draw(OffscreenEngine engine, Node bodywork) {
        Camera camera = new Camera(WIDTH, HEIGHT);
        Stage stage = new Stage(engine.assets(), new OrbitCamera(camera));
        stage.node.attachChild(bodywork);
        stage.node.addLight(new DirectionalLight(new Vector3f(0.7f, -0.7f, -0.8f).normalizeLocal()));
        stage.node.addLight(Studio.probe());
        stage.look(new Vector3f(0, 0.3f, 1.485f), 0.36f, 0.28f, 0.8f);
        return engine.render(stage.node, camera, view -> view.setBackgroundColor(Palette.PANEL));
    }
}
