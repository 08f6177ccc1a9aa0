package io.github.pinchmap.internal.binding;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.texture.Texture2D;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.PinchmapKey;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Descriptor.ImageFile;
import io.github.pinchmap.format.DescriptorText;
import io.github.pinchmap.format.KeptChecksum;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.png.Streams;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.Placement;
import io.github.pinchmap.internal.words.Sources;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.logging.Logger;

/** Loads the images that a descriptor among a game's assets names. */
public final class BakeAssets {
    private static final Logger LOG = Logger.getLogger(Pinchmaps.class.getName());

    private final AssetManager assets;
    private final AssetKey<?> key;
    private final byte[] text;
    private final Descriptor descriptor;
    private final Map<Layer, Texels> images = new EnumMap<>(Layer.class);
    private final Map<Layer, String> paths = new EnumMap<>(Layer.class);
    private final Map<Layer, Texture2D> kept = new EnumMap<>(Layer.class);

    /** Takes the descriptor's key and its contents. */
    public BakeAssets(AssetManager assets, AssetKey<?> key, byte[] text) throws IOException {
        this.assets = assets;
        this.key = key;
        this.text = text;
        descriptor = DescriptorText.read(new ByteArrayInputStream(text));
    }

    /** Loads a bake. Any extension may have a loader for one, so what else a key names is told only by the failure. */
    public static BakedTexture named(AssetManager assets, PinchmapKey key) {
        try {
            return assets.loadAsset(key);
        } catch (ClassCastException | AssetLoadException failure) {
            boolean isOtherKind = failure instanceof ClassCastException
                    || String.valueOf(failure.getMessage()).startsWith("No loader registered");
            if (!isOtherKind) {
                throw failure;
            }
            String advice = Sources.advice(key.getName())
                    .orElse("it is not a bake; name a .pinchmap file, or load a font's .fnt with Pinchmaps.loadFont");
            throw new AssetLoadException(
                    key.getName() + ": " + advice + (isDrawing(key) ? ", or call SvgLoader.register first" : ""),
                    failure);
        }
    }

    /** Whether a key names an SVG, which is a bake to a game that has registered the loader for it. */
    static boolean isDrawing(AssetKey<?> key) {
        return key.getExtension().matches("svgz?");
    }

    /** The bake's parts, given their owner. The caller adds the descriptor's name to a failure. */
    public Function<Object, BakeParts> load(boolean flipY) throws IOException {
        for (Map.Entry<Layer, ImageFile> file : descriptor.files().entrySet()) {
            load(file.getKey(), file.getValue());
        }
        Layout layout = descriptor.layout();
        BakeSource source = new BakeSource(key.getName(), paths);
        if (kept.isEmpty()) {
            Bake bake = new Bake(layout, images);
            return owner -> BakeParts.of(bake, flipY, source, owner);
        }
        return owner -> {
            Map<Layer, Texture2D> textures = new EnumMap<>(kept);
            images.keySet()
                    .forEach(layer -> textures.put(layer, LayerTextures.of(layout, images, layer, source, owner)));
            return BakeParts.sharpened(layout, textures, Placement.of(layout, flipY), false);
        };
    }

    private void load(Layer layer, ImageFile file) throws IOException {
        String path = key.getFolder() + file.name();
        boolean isKept = MethodDescription.of(descriptor.layout().method()).isKept(layer);
        String remedy = isKept ? "sharpen it again" : "bake it again";
        AssetInfo info = assets.locateAsset(new AssetKey<>(path));
        if (info == null) {
            throw new IOException("its image " + path + " is missing; keep a bake's files together, or " + remedy);
        }
        try (InputStream stream = new BufferedInputStream(info.openStream())) {
            if (isKept) {
                byte[] contents = Streams.read(stream, Integer.MAX_VALUE);
                KeptTextures.forgetIfChanged(assets, path, contents);
                kept.put(layer, KeptTextures.load(assets, path, file.size(), descriptor.layout()));
                if (layer == Layer.SIGNAL && KeptChecksum.differs(text, new ByteArrayInputStream(contents))) {
                    LOG.warning(key.getName() + ": " + KeptChecksum.warning(path));
                }
                return;
            }
            LoadedImage image = LoadedImage.read(stream, file);
            images.put(layer, image.texels());
            if (image.engineReadsExactly()) {
                paths.put(layer, path);
            }
        } catch (IOException | AssetLoadException | AssetNotFoundException cause) {
            throw new IOException(
                    "its image " + path + " cannot be used: " + cause.getMessage() + "; " + remedy, cause);
        }
    }
}
