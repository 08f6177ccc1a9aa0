package io.github.pinchmap;

import com.jme3.asset.TextureKey;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import org.jspecify.annotations.Nullable;

/** How each layer of a bake is filtered, wrapped and decoded. */
final class LayerTextures {
    private LayerTextures() {}

    /** A layer's texture. With a path it has a key, and a .j3o refers to the file instead of embedding it. */
    static Texture2D of(Bake bake, Layer layer, @Nullable String path) {
        Layout layout = bake.layout();
        boolean isColor = isPicture(layer) && layout.kind() == Kind.COLOR && layout.method() != Method.BILEVEL;
        boolean hasOwnMips = layer == Layer.LEVEL;
        Texture2D texture = new Texture2D(
                hasOwnMips
                        ? LevelMipmaps.of(bake.image(layer), bake.image(Layer.FAR))
                        : image(bake.image(layer), isColor ? ColorSpace.sRGB : ColorSpace.Linear));
        texture.setMinFilter(hasOwnMips ? Texture.MinFilter.Trilinear : minFilter(layer));
        texture.setWrap(wrapMode(layout));
        if (!isPicture(layer)) {
            // A game's default anisotropy would distort filtered data.
            texture.setAnisotropicFilter(1);
        }
        if (path != null && !hasOwnMips) {
            // The key that a .j3m makes, so that the engine caches one image for both.
            TextureKey key = new TextureKey(path, false);
            key.setGenerateMips(true);
            texture.setKey(key);
            texture.setName(path);
        }
        return texture;
    }

    static Image image(Texels texels, ColorSpace colorSpace) {
        return new Image(
                texels.channels() == 1 ? Image.Format.Luminance8 : Image.Format.RGBA8,
                texels.size().width(),
                texels.size().height(),
                BufferUtils.createByteBuffer(texels.bytes()),
                colorSpace);
    }

    static Texture.MinFilter minFilter(Layer layer) {
        return isPicture(layer) ? Texture.MinFilter.Trilinear : Texture.MinFilter.BilinearNoMipMaps;
    }

    static Texture.WrapMode wrapMode(Layout layout) {
        return layout.wrap() == Wrap.REPEAT ? Texture.WrapMode.Repeat : Texture.WrapMode.EdgeClamp;
    }

    private static boolean isPicture(Layer layer) {
        return layer == Layer.SIGNAL || layer == Layer.FAR;
    }
}
