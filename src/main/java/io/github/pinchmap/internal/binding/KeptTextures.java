package io.github.pinchmap.internal.binding;

import com.jme3.asset.AssetManager;
import com.jme3.asset.TextureKey;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.texture.EngineImages;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.zip.CRC32;

/** The textures that a sharpened bake keeps as they are. The engine loads them, as it does for a stock material. */
public final class KeptTextures {
    /** The checksum that each file had when a bake last loaded it. */
    private static final Map<AssetManager, Map<String, Long>> LOADED = new WeakHashMap<>();

    private KeptTextures() {}

    /** A game that loads a bake again must not get the new pinchmap with the old texture from the engine's cache. */
    static void forgetIfChanged(AssetManager assets, String path, byte[] contents) {
        CRC32 sum = new CRC32();
        sum.update(contents);
        synchronized (LOADED) {
            Long before =
                    LOADED.computeIfAbsent(assets, unused -> new HashMap<>()).put(path, sum.getValue());
            if (before != null && before != sum.getValue()) {
                assets.deleteFromCache(LayerTextures.key(path));
            }
        }
    }

    /** Loads one, not flipped, as a .j3m would. The caller names the file in a failure. */
    public static Texture2D load(AssetManager assets, String path, Size size, Layout layout) throws IOException {
        Texture texture;
        try {
            texture = assets.loadTexture(LayerTextures.key(path));
        } catch (RuntimeException failure) {
            throw new IOException("the engine cannot load it (" + failure.getMessage() + ")", failure);
        }
        Size actual = size(texture.getImage());
        if (!(texture instanceof Texture2D flat) || !actual.equals(size)) {
            throw new IOException("it is " + actual + ", but the descriptor says " + size);
        }
        flat.setWrap(LayerTextures.wrapMode(layout));
        if (layout.kind() == Kind.DATA) {
            // The cached image may be some other material's colour. With no key, a .j3o keeps the colour space too.
            flat.setImage(new LayerImage(flat.getImage(), ColorSpace.Linear));
            flat.setKey(null);
            flat.setName(null);
        }
        return flat;
    }

    /** Whether an image's first row is its picture's bottom. Only a texture's key tells. */
    public static boolean isFlipped(Texture texture) {
        return texture.getKey() instanceof TextureKey key && key.isFlipY();
    }

    /** Whether it is known which way up a texture's image is: by its key, or because it is one of ours. */
    public static boolean tellsFlip(Texture texture) {
        return texture.getKey() instanceof TextureKey || texture.getImage() instanceof LayerImage;
    }

    /** A copy of an image's top level, upright. */
    public static Texels texels(Image image, boolean isFlipped) {
        Texels texels = new Texels(size(image), 4);
        EngineImages.read(image, isFlipped, texels.bytes());
        return texels;
    }

    /** The size of an image's top level. */
    public static Size size(Image image) {
        return new Size(image.getWidth(), image.getHeight());
    }
}
