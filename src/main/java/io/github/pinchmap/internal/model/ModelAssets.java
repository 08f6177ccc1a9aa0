package io.github.pinchmap.internal.model;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLocator;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.asset.AssetProcessor;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.ModelKey;
import com.jme3.asset.TextureKey;
import com.jme3.asset.cache.AssetCache;
import com.jme3.asset.plugins.ClasspathLocator;
import com.jme3.audio.AudioKey;
import com.jme3.export.binary.BinaryLoader;
import com.jme3.material.plugins.J3MLoader;
import com.jme3.material.plugins.ShaderNodeDefinitionLoader;
import com.jme3.scene.Spatial;
import com.jme3.scene.plugins.MTLLoader;
import com.jme3.scene.plugins.OBJLoader;
import com.jme3.scene.plugins.gltf.BinLoader;
import com.jme3.scene.plugins.ogre.MaterialLoader;
import com.jme3.scene.plugins.ogre.MeshLoader;
import com.jme3.scene.plugins.ogre.SceneLoader;
import com.jme3.scene.plugins.ogre.SkeletonLoader;
import com.jme3.shader.plugins.GLSLLoader;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.plugins.AWTLoader;
import com.jme3.texture.plugins.DDSLoader;
import com.jme3.texture.plugins.HDRLoader;
import com.jme3.texture.plugins.PFMLoader;
import com.jme3.texture.plugins.TGALoader;
import com.jme3.util.PlaceholderAssets;
import io.github.pinchmap.format.BadFileException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An asset manager that needs no display, opens only what a {@link ModelFolder} allows, and notes all it opens. */
public final class ModelAssets extends DesktopAssetManager {
    private static final long MAX_BYTES = 1L << 30;
    private static final Pattern BUILT_IN = Pattern.compile("/?(Common|(MatDefs|Shaders)/Pinchmap)/[\\w/-]+\\.\\w+");

    /** An image's file, as it was read, and where it lies if it is not inside the model. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Encoded(String extension, byte[] contents, Optional<Path> file) {}

    private final ModelFolder folder;
    private final Set<Path> opened = new LinkedHashSet<>();
    private final Set<String> missing = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final IdentityHashMap<Image, Encoded> encodings = new IdentityHashMap<>();
    private final Map<String, byte[]> unsaved = new HashMap<>();
    private final Map<String, Path> located = new HashMap<>();
    private final Set<Image> onOtherUvs = Collections.newSetFromMap(new IdentityHashMap<>());
    private long bytesOpened;

    ModelAssets(ModelFolder folder) {
        super(false);
        this.folder = folder;
        registerLocator("/", Locator.class);
        // Each needs a loader of its own: one that has read a material returns that in place of a definition.
        registerLoader(J3MLoader.class, "j3m");
        registerLoader(J3MLoader.class, "j3md");
        registerLoader(ShaderNodeDefinitionLoader.class, "j3sn");
        registerLoader(GLSLLoader.class, "vert", "frag", "geom", "tsctrl", "tseval", "glsl", "glsllib");
        registerLoader(AWTLoader.class, "png", "jpg", "jpeg", "bmp", "gif");
        registerLoader(DDSLoader.class, "dds");
        registerLoader(TGALoader.class, "tga");
        registerLoader(HDRLoader.class, "hdr");
        registerLoader(PFMLoader.class, "pfm");
        registerLoader(BinaryLoader.class, "j3o");
        registerLoader(OBJLoader.class, "obj");
        registerLoader(MTLLoader.class, "mtl");
        registerLoader(MeshLoader.class, "meshxml", "mesh.xml");
        registerLoader(SkeletonLoader.class, "skeletonxml", "skeleton.xml");
        registerLoader(MaterialLoader.class, "material");
        registerLoader(SceneLoader.class, "scene");
        registerLoader(GltfNotes.Text.class, "gltf");
        registerLoader(BinLoader.class, "bin");
        registerLoader(GltfNotes.Binary.class, "glb");
    }

    /** Hands the search back to the manager. The engine makes its locators from their classes. */
    public static final class Locator implements AssetLocator {
        /** For the asset manager. */
        public Locator() {}

        @Override
        public void setRootPath(String rootPath) {}

        @Override
        @SuppressWarnings("rawtypes") // The engine's signature.
        public @Nullable AssetInfo locate(AssetManager manager, AssetKey key) {
            return ((ModelAssets) manager).find(key);
        }
    }

    /** The model as its loader makes it. The usual copy would give each geometry a material of its own. */
    Spatial loadUncopied() {
        ModelKey key = new ModelKey(folder.modelKey());
        Spatial model = loadLocatedAsset(key, Objects.requireNonNull(find(key)), null, null);
        // A .j3o's world transforms are otherwise worked out only when it is copied.
        model.forceRefresh(true, true, true);
        return model;
    }

    /** Makes a file that is not yet written loadable. */
    void offer(String name, byte[] contents) {
        unsaved.put(name, contents);
    }

    /** Whether a texture stands for a file that was not found, or comes with the engine. */
    boolean isForeign(Texture texture) {
        AssetKey<?> key = texture.getKey();
        return key != null
                && (missing.contains(key.getName())
                        || BUILT_IN.matcher(key.getName()).matches());
    }

    boolean isMissing(Texture texture) {
        return texture.getKey() != null && missing.contains(texture.getKey().getName());
    }

    void noteOtherUvs(Image image) {
        onOtherUvs.add(image);
    }

    /** Whether the model's file puts an image on another UV set than its first. */
    boolean isOnOtherUvs(Image image) {
        return onOtherUvs.contains(image);
    }

    Optional<Encoded> encoded(Image image) {
        return Optional.ofNullable(encodings.get(image));
    }

    List<Path> opened() {
        return List.copyOf(opened);
    }

    List<String> missing() {
        return List.copyOf(missing);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    @SuppressWarnings("unchecked") // A TextureKey's asset is a Texture.
    public <T> T loadAsset(AssetKey<T> key) {
        if (key instanceof AudioKey) {
            // An audio node keeps its key, which is all that is saved.
            throw new AssetNotFoundException(key.getName());
        }
        if (key instanceof TextureKey && find(key) == null) {
            // Some loaders would give up the whole model.
            missing.add(key.getName());
            Texture standIn = new Texture2D(PlaceholderAssets.getPlaceholderImage(this));
            standIn.setKey(key);
            return (T) standIn;
        }
        return super.loadAsset(key);
    }

    @Override
    protected <T> T loadLocatedAsset(
            AssetKey<T> key, AssetInfo info, @Nullable AssetProcessor processor, @Nullable AssetCache cache) {
        if (!(key instanceof TextureKey)) {
            return super.loadLocatedAsset(key, info, processor, cache);
        }
        try (InputStream stream = info.openStream()) {
            byte[] contents = stream.readAllBytes();
            Optional<Path> file = Optional.ofNullable(located.get(key.getName()));
            ImageHeaders.check(contents);
            T asset = super.loadLocatedAsset(key, inMemory(key, contents), processor, cache);
            encodings.put(((Texture) asset).getImage(), new Encoded(key.getExtension(), contents, file));
            return asset;
        } catch (IOException | RuntimeException failure) {
            throw new ModelRefusal("its texture " + key.getName() + " cannot be read (" + ModelRefusal.reason(failure)
                    + "); save it as PNG, JPEG, TGA or DDS");
        }
    }

    private @Nullable AssetInfo find(AssetKey<?> key) {
        String name = key.getName();
        byte[] contents = unsaved.get(name);
        if (contents != null) {
            return inMemory(key, contents);
        }
        AssetInfo builtIn = BUILT_IN.matcher(name).matches() ? new ClasspathLocator().locate(this, key) : null;
        if (builtIn != null) {
            return builtIn;
        }
        Optional<Path> file = folder.find(name);
        if (file.isEmpty()) {
            file = folder.namesake(name);
            file.ifPresent(other -> warnings.add(
                    name + " is not to be had, so " + other.getFileName() + " beside the model is used in its place"));
        }
        file.ifPresent(path -> located.put(name, path));
        return file.map(path -> onDisk(key, path)).orElse(null);
    }

    private AssetInfo inMemory(AssetKey<?> assetKey, byte[] contents) {
        return new AssetInfo(this, assetKey) {
            @Override
            public InputStream openStream() {
                return new ByteArrayInputStream(contents);
            }
        };
    }

    private AssetInfo onDisk(AssetKey<?> assetKey, Path file) {
        return new AssetInfo(this, assetKey) {
            @Override
            public InputStream openStream() {
                try {
                    bytesOpened += opened.add(file) ? Files.size(file) : 0;
                    if (bytesOpened > MAX_BYTES) {
                        throw new ModelRefusal(
                                "with its images it is past the limit of 1 GiB; split it, or scale them down");
                    }
                    return ModelText.open(file);
                } catch (IOException failure) {
                    throw new ModelRefusal(String.valueOf(BadFileException.reading(file, failure, "export it again")
                            .getMessage()));
                }
            }
        };
    }
}
