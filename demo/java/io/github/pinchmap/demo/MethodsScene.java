package io.github.pinchmap.demo;

import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Properties;

/** Two pictures under each method, at one budget a row. */
final class MethodsScene {
    private static final List<String> METHODS = List.of("pinchmap", "silmap", "bilevel");
    private static final List<String> TITLES = List.of("Pinchmap", "Silhouette map", "Bi-level");

    private MethodsScene() {}

    static void build(Stage stage) {
        Mesh tile = Meshes.sheet(1, 1, 0);
        row(stage, tile, "balloon", 0.8f);
        row(stage, tile, "rosette", -0.55f);
        stage.split = false;
        stage.look(1.68f, 0, 0);
        stage.slider("Magnify all", 1, 16, 1, factor -> magnify(tile, factor));
    }

    private static void row(Stage stage, Mesh tile, String art, float y) {
        for (int column = 0; column < METHODS.size(); column++) {
            String name = METHODS.get(column) + "/" + art;
            long before = stage.bytes;
            Pair pair = stage.pair(Materials.UNSHADED, name, "ColorMap");
            pair.ours().setBoolean("ExactFetch", true);
            Properties errors = errors(name);
            String figures = figures(stage.bytes - before, errors.getProperty("psnr"));
            place(stage, tile, pair.ours(), column + 1, y, TITLES.get(column) + figures);
            if (column == 0) {
                long bytes = stage.ordinary(name).getImage().getWidth()
                        * 4L
                        * stage.ordinary(name).getImage().getHeight();
                place(
                        stage,
                        tile,
                        pair.ordinary(),
                        0,
                        y,
                        "Ordinary" + figures(bytes, errors.getProperty("ordinary.psnr")));
            }
        }
    }

    private static String figures(long bytes, String psnr) {
        return String.format(Locale.ROOT, "\n%,d B, %s dB", bytes, psnr);
    }

    private static void place(Stage stage, Mesh tile, Material material, int column, float y, String caption) {
        float x = 1.06f * (column - 1.5f);
        stage.add(tile, new Pair(material, material)).move(x, y, 0);
        stage.captions.add(new Stage.Caption(new Vector3f(x, y - 0.52f, 0), caption));
    }

    /** Toward a spot where both pictures have corners. */
    private static void magnify(Mesh tile, float factor) {
        float span = 1 / factor;
        float left = 0.43f * (1 - span);
        float low = 0.62f * (1 - span);
        tile.setBuffer(VertexBuffer.Type.TexCoord, 2, new float[] {
            left, low, left + span, low, left, low + span, left + span, low + span
        });
    }

    private static Properties errors(String name) {
        try (InputStream stream = MethodsScene.class.getResourceAsStream("/" + Stage.FOLDER + name + ".properties")) {
            Properties errors = new Properties();
            errors.load(stream);
            return errors;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
