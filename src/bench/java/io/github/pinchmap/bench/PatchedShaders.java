package io.github.pinchmap.bench;

import com.jme3.asset.AssetKey;
import com.jme3.asset.DesktopAssetManager;
import java.util.function.UnaryOperator;

/** An asset manager that changes each fragment shader's text, once the imports are in it. */
public final class PatchedShaders extends DesktopAssetManager {
    private final UnaryOperator<String> patch;

    /** The patch must change something. */
    public PatchedShaders(UnaryOperator<String> patch) {
        super(true);
        this.patch = patch;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> T loadAsset(AssetKey<T> key) {
        T asset = super.loadAsset(key);
        if (!(asset instanceof String source) || !key.getExtension().equals("frag")) {
            return asset;
        }
        String patched = patch.apply(source);
        if (patched.equals(source)) {
            throw new IllegalStateException("the patch finds nothing to change in " + key);
        }
        return (T) patched;
    }
}
