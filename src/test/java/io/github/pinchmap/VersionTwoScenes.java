package io.github.pinchmap;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.ModelKey;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.font.BitmapText;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.internal.binding.Scenes;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The bakes, font, materials and models that 0.2.0 saved, and how they are drawn. Its command line made the bakes, the
 * font and the plate. Running this class with its classes and shaders first on the class path writes the rest, and what
 * it draws of them all. The font has three letters of Roboto, by Christian Robertson, under the Apache License 2.0.
 */
public final class VersionTwoScenes {
    private static final String FOLDER = "released/0.2.0/saved/";
    private static final List<String> BAKES = List.of("pinchmap", "silmap", "bilevel", "normals", "vector");
    private static final List<String> DEFINITIONS = List.of("Unshaded", "Lighting", "PBRLighting");
    private static final String FONT = "font.fnt";
    private static final String MODEL = "plate.j3o";
    private static final String ICON = "icon.j3o";

    private VersionTwoScenes() {}

    public static void main(String[] arguments) throws IOException {
        for (String bake : BAKES) {
            for (String definition : DEFINITIONS) {
                save(bake, definition);
            }
        }
        BinaryExporter.getInstance()
                .save(
                        Pinchmaps.picture(new DesktopAssetManager(true), FOLDER + "vector.pinchmap", 0, 0, 0.8f, 0.9f),
                        file(ICON).toFile());
        for (String name : names()) {
            ReleasedScenes.write(draw(name, true), picture(name, true));
            ReleasedScenes.write(draw(name, false), picture(name, false));
        }
        System.exit(0);
    }

    static List<String> names() {
        List<String> names = new ArrayList<>(List.of(FONT, MODEL, ICON));
        for (String bake : BAKES) {
            names.add(bake + ".pinchmap");
            DEFINITIONS.forEach(definition -> names.add(bake + "." + definition + ".j3m"));
            DEFINITIONS.forEach(definition -> names.add(bake + "." + definition + ".j3o"));
        }
        return names;
    }

    static Path picture(String name, boolean near) {
        return file("drawn/" + name + (near ? ".near.png" : ".far.png"));
    }

    /** Loads as a game would that has registered nothing. */
    static Picture draw(String name, boolean near) {
        AssetManager assets = new DesktopAssetManager(true);
        if (name.equals(FONT) || name.equals(ICON)) {
            int side = near ? 128 : 16;
            Spatial widget = name.equals(FONT) ? text(assets) : assets.loadModel(new ModelKey(FOLDER + name));
            widget.setQueueBucket(RenderQueue.Bucket.Gui);
            widget.setLocalTranslation(0, name.equals(FONT) ? side : 0, 0);
            return Gl.engine(true).render(widget.scale(side / 128f), new Camera(side, side), view -> {});
        }
        Geometry quad = new Geometry(name, Stage.quad());
        if (name.endsWith(".j3o")) {
            quad = Scenes.geometries(assets.loadModel(new ModelKey(FOLDER + name)))
                    .get(0);
        } else if (name.endsWith(".j3m")) {
            quad.setMaterial(assets.loadMaterial(FOLDER + name));
        } else {
            quad.setMaterial(new Material(assets, Pinchmaps.PBR));
            Pinchmaps.load(assets, FOLDER + name).applyTo(quad);
        }
        return ReleasedScenes.draw(quad, near);
    }

    private static BitmapText text(AssetManager assets) {
        BitmapText text = Pinchmaps.loadFont(assets, FOLDER + FONT).createLabel("AVg");
        text.setSize(64);
        text.setColor(ColorRGBA.Orange);
        return text;
    }

    /** A Lighting model embeds its images, and the others name their files. */
    private static void save(String bake, String definitionName) throws IOException {
        Path descriptor = file(bake + ".pinchmap");
        String definition = "MatDefs/Pinchmap/" + definitionName + ".j3md";
        Files.writeString(
                file(bake + "." + definitionName + ".j3m"),
                MaterialText.write(BakeFiles.describe(descriptor), FOLDER, definition));
        AssetManager assets = new DesktopAssetManager(true);
        Geometry quad = new Geometry(bake, Stage.quad());
        quad.setMaterial(new Material(assets, definition));
        (definition.equals(Pinchmaps.LIGHTING)
                        ? Pinchmaps.of(BakeFiles.load(descriptor))
                        : Pinchmaps.load(assets, FOLDER + bake + ".pinchmap"))
                .applyTo(quad);
        BinaryExporter.getInstance()
                .save(quad, file(bake + "." + definitionName + ".j3o").toFile());
    }

    private static Path file(String name) {
        return ReleasedScenes.RESOURCES.resolve(FOLDER + name);
    }
}
