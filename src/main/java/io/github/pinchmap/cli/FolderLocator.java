package io.github.pinchmap.cli;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLocator;
import com.jme3.asset.AssetManager;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds assets in a folder. The engine's own {@code FileLocator} refuses a file that is a symbolic link. */
public final class FolderLocator implements AssetLocator {
    private Path folder = Path.of("");

    /** For the asset manager. */
    public FolderLocator() {}

    @Override
    public void setRootPath(String rootPath) {
        folder = Path.of(rootPath);
    }

    @Override
    @SuppressWarnings("rawtypes") // The engine's signature.
    public @Nullable AssetInfo locate(AssetManager assets, AssetKey assetKey) {
        Path file = folder.resolve(assetKey.getName());
        if (!Files.isRegularFile(file)) {
            return null;
        }
        return new AssetInfo(assets, assetKey) {
            @Override
            public InputStream openStream() {
                try {
                    return Files.newInputStream(file);
                } catch (IOException failure) {
                    throw new AssetLoadException(file + " cannot be read", failure);
                }
            }
        };
    }
}
