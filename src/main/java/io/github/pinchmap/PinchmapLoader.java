package io.github.pinchmap;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLoader;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.asset.TextureKey;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Descriptor.ImageFile;
import io.github.pinchmap.format.DescriptorText;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.binding.LoadedImage;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.Map;

/** Loads a {@code .pinchmap} file and the images beside it as a {@link BakedTexture}. */
public final class PinchmapLoader implements AssetLoader {
    /** For the asset manager; see {@link Pinchmaps#register}. */
    public PinchmapLoader() {}

    /**
     * {@inheritDoc}
     *
     * @throws AssetLoadException that names the file and the cause
     */
    @Override
    public BakedTexture load(AssetInfo info) {
        AssetKey<?> key = info.getKey();
        if (key instanceof TextureKey) {
            throw new AssetLoadException(
                    key.getName() + ": a bake is more than one texture; load it with Pinchmaps.load,"
                            + " or for the GUI with Pinchmaps.picture");
        }
        try (InputStream stream = info.openStream()) {
            Descriptor descriptor = DescriptorText.read(stream);
            Map<Layer, Texels> images = new EnumMap<>(Layer.class);
            Map<Layer, String> paths = new EnumMap<>(Layer.class);
            for (Map.Entry<Layer, ImageFile> file : descriptor.files().entrySet()) {
                String path = key.getFolder() + file.getValue().name();
                LoadedImage image = image(info.getManager(), path, file.getValue());
                images.put(file.getKey(), image.texels());
                if (image.engineReadsExactly()) {
                    paths.put(file.getKey(), path);
                }
            }
            boolean flipY = !(key instanceof PinchmapKey flipping) || flipping.isFlipY();
            return new BakedTexture(new Bake(descriptor.layout(), images), flipY, key.getName(), paths);
        } catch (IOException | IllegalArgumentException cause) {
            throw new AssetLoadException(key.getName() + ": " + cause.getMessage(), cause);
        }
    }

    private static LoadedImage image(AssetManager assets, String path, ImageFile file) throws IOException {
        AssetInfo info = assets.locateAsset(new AssetKey<>(path));
        if (info == null) {
            throw new IOException("its image " + path + " is missing; keep a bake's files together, or bake it again");
        }
        try (InputStream stream = new BufferedInputStream(info.openStream())) {
            return LoadedImage.read(stream, file);
        } catch (IOException | AssetLoadException | AssetNotFoundException cause) {
            throw new IOException(
                    "its image " + path + " cannot be used: " + cause.getMessage() + "; bake it again", cause);
        }
    }
}
