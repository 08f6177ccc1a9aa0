package io.github.pinchmap;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLoader;
import com.jme3.asset.TextureKey;
import io.github.pinchmap.format.DescriptorText;
import io.github.pinchmap.internal.binding.BakeAssets;
import java.io.IOException;
import java.io.InputStream;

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
                            + " or for the GUI with Pinchmaps.picture; load a font's .fnt with Pinchmaps.loadFont");
        }
        try (InputStream stream = info.openStream()) {
            byte[] text = DescriptorText.bytes(stream);
            boolean flipY = !(key instanceof PinchmapKey flipping) || flipping.isFlipY();
            return new BakedTexture(new BakeAssets(info.getManager(), key, text).load(flipY));
        } catch (IOException | IllegalArgumentException cause) {
            throw new AssetLoadException(key.getName() + ": " + cause.getMessage(), cause);
        }
    }
}
