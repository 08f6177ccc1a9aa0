package io.github.pinchmap.internal.model;

import com.jme3.asset.AssetInfo;
import com.jme3.plugins.json.JsonObject;
import com.jme3.plugins.json.JsonPrimitive;
import com.jme3.scene.Node;
import com.jme3.scene.plugins.gltf.GlbLoader;
import com.jme3.scene.plugins.gltf.GltfLoader;
import com.jme3.texture.Texture2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a glTF file says that the engine's loader passes over, or fails on. */
public final class GltfNotes {
    private static final Set<String> KNOWN_EXTENSIONS = Set.of(
            "KHR_materials_pbrSpecularGlossiness",
            "KHR_lights_punctual",
            "KHR_materials_unlit",
            "KHR_texture_transform",
            "KHR_materials_emissive_strength");

    private GltfNotes() {}

    /** The engine's loader of .gltf files, watched. */
    public static final class Text extends GltfLoader {
        private @Nullable ModelAssets assets;

        /** The loader forgets it when it fails. */
        private @Nullable JsonObject file;

        /** For the asset manager. */
        public Text() {}

        @Override
        public Object load(AssetInfo info) throws IOException {
            assets = (ModelAssets) info.getManager();
            try {
                return super.load(info);
            } catch (RuntimeException failure) {
                throw explained(failure, file);
            }
        }

        @Override
        public void readScenes(JsonPrimitive chosen, Node root) throws IOException {
            file = getDocRoot();
            super.readScenes(chosen, root);
        }

        @Override
        public @Nullable Texture2D readTexture(@Nullable JsonObject reference, boolean flip) throws IOException {
            return noted(assets, reference, super.readTexture(reference, flip));
        }
    }

    /** The same for .glb files. */
    public static final class Binary extends GlbLoader {
        private @Nullable ModelAssets assets;

        /** The loader forgets it when it fails. */
        private @Nullable JsonObject file;

        /** For the asset manager. */
        public Binary() {}

        @Override
        public Object load(AssetInfo info) throws IOException {
            assets = (ModelAssets) info.getManager();
            try {
                return super.load(info);
            } catch (RuntimeException failure) {
                throw explained(failure, file);
            }
        }

        @Override
        public void readScenes(JsonPrimitive chosen, Node root) throws IOException {
            file = getDocRoot();
            super.readScenes(chosen, root);
        }

        @Override
        public @Nullable Texture2D readTexture(@Nullable JsonObject reference, boolean flip) throws IOException {
            return noted(assets, reference, super.readTexture(reference, flip));
        }
    }

    private static @Nullable Texture2D noted(
            @Nullable ModelAssets assets, @Nullable JsonObject reference, @Nullable Texture2D texture) {
        if (assets != null
                && texture != null
                && reference != null
                && reference.has("texCoord")
                && reference.get("texCoord").getAsInt() != 0) {
            assets.noteOtherUvs(texture.getImage());
        }
        return texture;
    }

    /** A valid file would fail again if it were exported again, so the advice names what to leave out. */
    private static RuntimeException explained(RuntimeException failure, @Nullable JsonObject file) {
        if (file == null || ModelRefusal.root(failure) instanceof ModelRefusal) {
            return failure;
        }
        List<String> lacking = new ArrayList<>();
        if (file.has("extensionsRequired")) {
            file.getAsJsonArray("extensionsRequired").forEach(name -> lacking.add(name.getAsString()));
        }
        lacking.removeAll(KNOWN_EXTENSIONS);
        if (!lacking.isEmpty()) {
            String cause = "it needs " + String.join(" and ", lacking) + ", which the engine's glTF loader lacks";
            return new ModelRefusal(cause + "; export it with PNG or JPEG images and uncompressed meshes");
        }
        return ModelRefusal.reason(failure).endsWith("not defined: UseVertexColor")
                ? new ModelRefusal("the engine's glTF loader fails on an unlit material (KHR_materials_unlit) with"
                        + " vertex colours; leave out the vertex colours, or use a lit material")
                : failure;
    }
}
