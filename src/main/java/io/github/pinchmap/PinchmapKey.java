package io.github.pinchmap;

import com.jme3.asset.AssetKey;
import com.jme3.asset.cache.AssetCache;
import com.jme3.asset.cache.WeakRefAssetCache;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Names a {@code .pinchmap} file for an asset manager; see {@link Pinchmaps#register}. */
public final class PinchmapKey extends AssetKey<BakedTexture> {
    private boolean flipY = true;

    /** For the engine's importer only. */
    public PinchmapKey() {}

    /** A key that flips, as a {@code TextureKey} does. */
    public PinchmapKey(String path) {
        this(path, true);
    }

    /** A key with a choice of flip; see {@link #isFlipY()}. */
    public PinchmapKey(String path, boolean flipY) {
        super(Objects.requireNonNull(path, "path"));
        this.flipY = flipY;
    }

    /** True if V = 0 is the picture's bottom, as on the engine's shapes; false if it is the top, as in glTF. */
    public boolean isFlipY() {
        return flipY;
    }

    /** Sets the flip. Do not change a key that has been used to load. */
    public void setFlipY(boolean flipY) {
        this.flipY = flipY;
    }

    /** A bake stays cached while the game or a material holds it, as a texture does. */
    @Override
    public Class<? extends AssetCache> getCacheType() {
        return WeakRefAssetCache.class;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PinchmapKey that && flipY == that.flipY && Objects.equals(name, that.name);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, flipY);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(flipY, "flip_y", true);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        flipY = importer.getCapsule(this).readBoolean("flip_y", true);
    }
}
