package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.TextureKey;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.png.PngWriter;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Gl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/** Small textures such as a game has, each of which can also be drawn large, to stand for the truth. */
final class Liveries {
    static final int SIDE = 32;
    static final int LARGE = 512;

    private Liveries() {}

    /** A disc that lies high, and runs over the right border and in at the left. */
    static Picture disc(int side) {
        return disc(side, new float[] {0.1f, 0.2f, 0.7f, 1}, new float[] {0.95f, 0.8f, 0.1f, 1});
    }

    static Picture disc(int side, float[] outside, float[] inside) {
        return shape(side, outside, inside, (u, v) -> Math.hypot((u + 0.7) % 1 - 0.5, v - 0.38) < 0.29);
    }

    /** A white disc on nothing, in the middle. */
    static Picture leaf(int side) {
        return shape(
                side, new float[] {1, 1, 1, 0}, new float[] {1, 1, 1, 1}, (u, v) -> Math.hypot(u - 0.5, v - 0.5) < 0.3);
    }

    static Picture shape(int side, float[] outside, float[] inside, BiPredicate<Double, Double> covers) {
        int samples = Math.max(2, LARGE / side);
        return Picture.painted(side, side, (x, y, rgba) -> {
            int covered = 0;
            for (int row = 0; row < samples; row++) {
                for (int column = 0; column < samples; column++) {
                    double u = (x + (column + 0.5) / samples) / side;
                    covered += covers.test(u, (y + (row + 0.5) / samples) / side) ? 1 : 0;
                }
            }
            for (int channel = 0; channel < 4; channel++) {
                rgba[channel] = outside[channel] + (inside[channel] - outside[channel]) * covered / (samples * samples);
            }
        });
    }

    static Picture noise() {
        Random random = new Random(1);
        Picture noise = new Picture(SIDE, SIDE);
        for (int at = 0; at < SIDE * SIDE; at++) {
            noise.set(
                    at % SIDE, at / SIDE, new float[] {random.nextFloat(), random.nextFloat(), random.nextFloat(), 1});
        }
        return noise;
    }

    /** As the engine loads a file, which it writes first. */
    static Texture loaded(Path folder, String name, Picture picture, boolean flipY) throws IOException {
        Texels texels = new Texels(new Size(picture.width(), picture.height()), 4);
        for (int at = 0; at < texels.bytes().length; at++) {
            texels.bytes()[at] = (byte) Pixels.at(picture, at / 4 % picture.width(), at / 4 / picture.width(), at % 4);
        }
        Files.write(folder.resolve(name), PngWriter.encode(texels));
        TextureKey key = new TextureKey(name, flipY);
        key.setGenerateMips(true);
        return Games.assets(folder).loadTexture(key);
    }

    /** The stock twin of one of the three surface definitions, with a colour map. */
    static Material stock(String definition, Texture texture) {
        Material material = new Material(Gl.assets(true), Samples.stockTwin(definition));
        material.setTexture(Samples.colorMap(definition), texture);
        if (definition.equals(Pinchmaps.PBR)) {
            material.setFloat("Metallic", 0);
        }
        return material;
    }

    static Material unshaded(Texture texture) {
        return stock(Pinchmaps.UNSHADED, texture);
    }

    static Geometry dressed(Material material) {
        Geometry geometry = new Geometry("subject", Stage.quad());
        geometry.setMaterial(material);
        return geometry;
    }

    /** What the scene form leaves in a material's place. */
    static Material sharpened(Material material) {
        return Pinchmaps.sharpen(Gl.assets(true), dressed(material)).getMaterial();
    }

    /** The unit square, at eight pixels a texel. */
    static Picture drawn(Material material) {
        return drawn(material, stage -> {});
    }

    static Picture drawn(Material material, Consumer<Stage> setUp) {
        Stage stage = new Stage(8 * SIDE);
        stage.faceUnitSquare();
        stage.add(Stage.quad(), material);
        setUp.accept(stage);
        return stage.render();
    }

    /** UVs from -0.75 to 1.75, at five pixels a texel. */
    static Picture drawnPastBorders(Material material) {
        Stage stage = new Stage(400);
        stage.faceUnitSquare();
        stage.add(Stage.quad(), material).getMesh().setBuffer(VertexBuffer.Type.TexCoord, 2, new float[] {
            -0.75f, -0.75f, 1.75f, -0.75f, 1.75f, 1.75f, -0.75f, 1.75f
        });
        return stage.render();
    }

    /** Under half as many pixels are clearly wrong as plain filtering leaves. */
    static void assertSharp(Picture truth, Picture plain, Picture sharp) {
        int tolerance = Pixels.worst(truth, plain) / 4;
        int blurred = Pixels.differing(truth, plain, tolerance);
        int left = Pixels.differing(truth, sharp, tolerance);
        assertTrue(blurred > 200 && left < blurred / 2, left + " wrong pixels, and " + blurred + " unsharpened");
    }
}
