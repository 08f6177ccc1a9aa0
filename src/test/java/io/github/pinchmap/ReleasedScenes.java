package io.github.pinchmap;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.ModelKey;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.raster.Picture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;

/**
 * The materials and models that 0.1.0 saved from the version 1 bakes, and how they are drawn. Running this class
 * with the release's classes and shaders first on the class path writes them, and what the release draws of them.
 */
public final class ReleasedScenes {
    static final Path RESOURCES = Path.of("src/test/resources");
    static final String FOLDER = "released/saved/";

    private static final List<String> METHODS = List.of("pinchmap", "silmap", "bilevel", "curves", "stretch");
    private static final List<String> DEFINITIONS = List.of("Unshaded", "Lighting", "PBRLighting");

    private ReleasedScenes() {}

    public static void main(String[] arguments) throws IOException {
        Files.createDirectories(RESOURCES.resolve(FOLDER));
        for (String name : names()) {
            save(name);
            write(draw(load(name), true), picture(name, true));
            write(draw(load(name), false), picture(name, false));
        }
        System.exit(0);
    }

    /** Each is a method, a definition and an extension. */
    static List<String> names() {
        List<String> names = new ArrayList<>();
        for (String method : METHODS) {
            for (String definition : DEFINITIONS) {
                names.add(method + "." + definition + ".j3m");
                names.add(method + "." + definition + ".j3o");
            }
        }
        return names;
    }

    static Path picture(String name, boolean near) {
        return RESOURCES.resolve(FOLDER + name + (near ? ".near.png" : ".far.png"));
    }

    /** Loads as a game would that has registered nothing. */
    static Geometry load(String name) {
        AssetManager assets = new DesktopAssetManager(true);
        if (name.endsWith(".j3o")) {
            return (Geometry) assets.loadModel(new ModelKey(FOLDER + name));
        }
        Geometry quad = new Geometry(name, Stage.quad());
        quad.setMaterial(assets.loadMaterial(FOLDER + name));
        return quad;
    }

    /** Near, a bake's texel covers several pixels; far, a pixel covers several texels. Both are stretched. */
    static Picture draw(Geometry quad, boolean near) {
        Stage stage = new Stage(near ? 96 : 12);
        stage.faceUnitSquare();
        stage.camera.setFrustum(90, 110, -0.75f, 0.75f, 0.5f, -0.5f);
        stage.camera.setLocation(new Vector3f(0.75f, 0.5f, 100));
        quad.setLocalScale(1.5f, 1, 1);
        stage.root.attachChild(quad);
        return stage.render();
    }

    /** A Lighting model embeds its images, and the others name their files. The stretched ones carry a control. */
    private static void save(String name) throws IOException {
        String[] words = name.split("\\.", -1);
        String bake = "version1/" + words[0] + ".pinchmap";
        String definition = "MatDefs/Pinchmap/" + words[1] + ".j3md";
        Path file = RESOURCES.resolve(FOLDER + name);
        if (name.endsWith(".j3m")) {
            Files.writeString(
                    file, MaterialText.write(BakeFiles.describe(RESOURCES.resolve(bake)), "version1", definition));
            return;
        }
        AssetManager assets = new DesktopAssetManager(true);
        Material material = new Material(assets, definition);
        boolean embeds = definition.equals(Pinchmaps.LIGHTING);
        (embeds ? Pinchmaps.of(BakeFiles.load(RESOURCES.resolve(bake))) : Pinchmaps.load(assets, bake))
                .applyTo(material);
        Geometry quad = new Geometry(name, Stage.quad());
        quad.setMaterial(material);
        if (words[0].equals("stretch")) {
            quad.addControl(embeds ? new VertexStretchControl() : new StretchControl());
        }
        BinaryExporter.getInstance().save(quad, file.toFile());
    }

    static void write(Picture picture, Path file) throws IOException {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                for (int channel = 0; channel < 4; channel++) {
                    image.getRaster().setSample(x, y, channel, Pixels.at(picture, x, y, channel));
                }
            }
        }
        ImageIO.write(image, "png", file.toFile());
    }
}
