package io.github.pinchmap.internal.model;

import com.jme3.asset.AssetNotFoundException;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.binding.Scenes;
import io.github.pinchmap.internal.files.AssetPaths;
import io.github.pinchmap.internal.files.GitLfs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A model as the engine would draw it.
 *
 * @param files every file that was read
 */
public record LoadedModel(
        Path source, Spatial scene, ModelAssets assets, List<ModelMap> maps, List<Path> files, List<String> warnings) {
    /** Reads a model and its textures, with no display. */
    public static LoadedModel read(Path source, @Nullable Path assetRoot) throws BadFileException {
        checkFile(source);
        ModelFolder folder = new ModelFolder(source, assetRoot);
        ModelAssets assets = new ModelAssets(folder);
        try (LoaderLog log = new LoaderLog()) {
            Spatial scene = assets.loadUncopied();
            // The glTF loader leaves a lone scene attached to a root that nothing updates.
            scene.removeFromParent();
            log.checkWhole();
            if (Scenes.geometries(scene).stream().noneMatch(geometry -> geometry.getVertexCount() > 0)) {
                throw new ModelRefusal("it holds no mesh with a material; export it again");
            }
            List<String> warnings = new ArrayList<>(log.warnings());
            boolean mended = takeMaterialBeside(scene, folder, assets, warnings);
            for (String name : assets.missing()) {
                warnings.add("the texture " + name + " is not in the model's folder or the asset root"
                        + (mended ? "" : ", and is left as it was; put it there, or give --asset-root"));
            }
            warnings.addAll(assets.warnings());
            List<ModelMap> maps = MapSurvey.of(scene, assets, warnings);
            return new LoadedModel(source, scene, assets, maps, assets.opened(), List.copyOf(warnings));
        } catch (RuntimeException | StackOverflowError failure) {
            throw new BadFileException(source, problem(failure), failure);
        } catch (OutOfMemoryError exhaustion) {
            // The loaders make room for whatever length a file states.
            throw new BadFileException(
                    source,
                    "it is damaged, or needs more than Java's "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MiB of memory; export it again, or give Java more with -Xmx",
                    exhaustion);
        }
    }

    /** Marks the maps that come from these files as used by other models too. */
    public void share(Collection<Path> shared) {
        Set<Path> absolute = shared.stream().map(AssetPaths::absolute).collect(Collectors.toSet());
        maps.forEach(map -> map.shareIfAmong(absolute));
    }

    /** The asset names of the textures that were not found. */
    public List<String> missingTextures() {
        return assets.missing();
    }

    private static void checkFile(Path source) throws BadFileException {
        try {
            if (!Files.readAttributes(source, BasicFileAttributes.class).isRegularFile()
                    || !ModelFolder.isModel(source)) {
                throw new IOException("it is not a model; name a .gltf, .glb, .obj, .mesh.xml, .scene or .j3o file");
            }
            try (InputStream stream = Files.newInputStream(source)) {
                byte[] start = stream.readNBytes(32);
                if (start.length == 0) {
                    throw new IOException("the file is empty");
                }
                GitLfs.check(start, "model");
            }
        } catch (IOException failure) {
            throw BadFileException.reading(source, failure, "export it again");
        }
    }

    private static String problem(Throwable failure) {
        Throwable root = ModelRefusal.root(failure);
        if (root instanceof ModelRefusal) {
            return String.valueOf(root.getMessage());
        }
        if (root instanceof AssetNotFoundException) {
            return "it needs " + root.getMessage()
                    + ", which is not in its folder or the asset root; put it there, or give --asset-root";
        }
        return "the engine cannot load it (" + ModelRefusal.reason(failure) + "); export it again";
    }

    /** An Ogre mesh or a .j3o often comes with no texture that loads, and a .j3m of its name for the game to set. */
    private static boolean takeMaterialBeside(
            Spatial scene, ModelFolder folder, ModelAssets assets, List<String> warnings) {
        String name = folder.modelKey().replaceFirst("(?i)\\.(mesh\\.?xml|j3o)$", ".j3m");
        List<Geometry> geometries = Scenes.geometries(scene);
        if (!name.endsWith(".j3m")
                || folder.find(name).isEmpty()
                || !geometries.stream().allMatch(geometry -> isBare(geometry.getMaterial(), assets))) {
            return false;
        }
        Material material = assets.loadMaterial(name);
        scene.setMaterial(material);
        warnings.add("it has no texture of its own that loads, so it takes " + name + ", which lies beside it");
        for (Geometry geometry : geometries) {
            Mesh mesh = geometry.getMesh();
            if (material.getParam("NormalMap") != null
                    && mesh.getBuffer(VertexBuffer.Type.Tangent) == null
                    && mesh.getBuffer(VertexBuffer.Type.Normal) != null
                    && mesh.getBuffer(VertexBuffer.Type.TexCoord) != null) {
                MikktspaceTangentGenerator.generate(geometry);
            }
        }
        return true;
    }

    private static boolean isBare(Material material, ModelAssets assets) {
        return material.getParams().stream()
                .noneMatch(parameter -> parameter.getValue() instanceof Texture texture && !assets.isForeign(texture));
    }
}
