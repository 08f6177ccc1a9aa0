package io.github.pinchmap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.scene.Geometry;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.ModelOptions;
import io.github.pinchmap.bakery.ModelResult;
import io.github.pinchmap.cli.Renderings;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.format.png.PngWriter;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.source.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Makes Textures/Crate: builds a model with full-size maps, and bakes it as {@code bake MODEL} does. */
final class CrateRecipe {
    static final String NAME = "crate";
    static final String FOLDER = "Textures/Crate/";

    /** The art that each of the material's parameters shows. */
    static final Map<String, String> MAPS =
            new TreeMap<>(Map.of("BaseColorMap", "paint", "NormalMap", "relief", "MetallicRoughnessMap", "gloss"));

    /** Each paint's finish, with roughness in green and metal in blue: matt ground, glossy decals, bare steel. */
    private static final Map<String, String> FINISHES = Map.of(
            "#1f6f78", "#ff9000", "#b9bec4", "#ff58ff", "#f2ede0", "#ff3000", "#e2562b", "#ff2400", "#f4b81c",
            "#ff4000", "#1b1d22", "#ffd000");

    /** Without one, the normals of so glossy a crate would be kept whole. */
    private static final long BUDGET = 84 << 10;

    private static final Path ART = Rebake.ART.resolve(NAME);

    private CrateRecipe() {}

    /** Writes the bake and the ordinary textures of its bytes under an asset root, and returns the bake. */
    static ModelResult bake(Path root, Path scratch) throws IOException {
        ModelResult result = Bakery.bakeModel(
                source(scratch),
                ModelOptions.defaults().withAssetRoot(root).withMaxBytes(BUDGET).withForce());
        result.save(root.resolve(FOLDER + NAME + ".j3o"));
        Size size = OrdinaryTextures.size(result.bytes() / MAPS.size(), 1);
        for (String art : MAPS.values()) {
            Picture small = Resampling.box(picture(art, scratch), size.width(), size.height());
            WholeFiles.write(Map.of(root.resolve(ordinary(art)), PngWriter.encode(Conversions.texels(small))));
        }
        return result;
    }

    /** The asset name of a map as an ordinary texture. */
    static String ordinary(String art) {
        return FOLDER + art + ".ordinary.png";
    }

    /** Writes the model as an artist would hand it over. */
    static Path source(Path scratch) throws IOException {
        for (String art : MAPS.values()) {
            WholeFiles.write(Map.of(scratch.resolve(art + ".png"), Renderings.png(picture(art, scratch))));
        }
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(scratch.toAbsolutePath().toString(), FileLocator.class);
        Geometry crate = new Geometry(NAME, CrateMesh.build(), material(assets, art -> art + ".png"));
        Path model = scratch.resolve(NAME + ".j3o");
        new BinaryExporter().save(crate, model.toFile());
        return model;
    }

    /** The engine's own material, with the textures that a function names for the art. */
    static Material material(AssetManager assets, UnaryOperator<String> names) {
        Material material = new Material(assets, Materials.PBR);
        MAPS.forEach((parameter, art) -> material.setTexture(parameter, assets.loadTexture(names.apply(art))));
        return material;
    }

    private static Picture picture(String art, Path scratch) throws IOException {
        if (!art.equals("gloss")) {
            return Pictures.read(ART.resolve(art + ".svg"));
        }
        String svg = Files.readString(ART.resolve("paint.svg"));
        for (Map.Entry<String, String> finish : FINISHES.entrySet()) {
            svg = svg.replace(finish.getKey(), finish.getValue());
        }
        WholeFiles.write(Map.of(scratch.resolve("gloss.svg"), svg.getBytes(UTF_8)));
        return Pictures.read(scratch.resolve("gloss.svg"));
    }
}
