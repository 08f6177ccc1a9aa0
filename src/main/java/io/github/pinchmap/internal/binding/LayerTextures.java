package io.github.pinchmap.internal.binding;

import com.jme3.asset.TextureKey;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Mipmaps;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.method.LayerUse;
import io.github.pinchmap.internal.method.MethodDescription;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How each layer of a bake is filtered, wrapped and decoded. */
public final class LayerTextures {
    private LayerTextures() {}

    /**
     * A layer's texture. With a path it has a key, and a .j3o refers to the file instead of embedding it.
     *
     * @param owner what is kept from the garbage collector for as long as the texture's image
     */
    public static Texture2D of(Layout layout, Map<Layer, Texels> images, Layer layer, BakeSource source, Object owner) {
        MethodDescription method = MethodDescription.of(layout.method());
        LayerUse use = method.use(layer);
        boolean isColor = use.reading() == LayerUse.Reading.PICTURE && layout.kind() == Kind.COLOR;
        List<Texels> levels = new ArrayList<>(List.of(Objects.requireNonNull(images.get(layer))));
        images.forEach((other, texels) -> {
            if (method.use(other).lowerMipsOf() == layer) {
                levels.addAll(Mipmaps.from(texels));
            }
        });
        boolean hasOwnMips = levels.size() > 1;
        Image image = image(levels, isColor ? ColorSpace.sRGB : ColorSpace.Linear, owner);
        String path = source.images().get(layer);
        Texture2D texture = path != null && hasOwnMips
                ? new OwnMipsTexture(image, layer, key(path), source.descriptor())
                : new Texture2D(image);
        texture.setMinFilter(hasOwnMips ? Texture.MinFilter.Trilinear : minFilter(use));
        texture.setWrap(wrapMode(layout));
        if (use.reading() == LayerUse.Reading.DATA) {
            // A game's default anisotropy would distort filtered data.
            texture.setAnisotropicFilter(1);
        }
        if (path != null && !hasOwnMips) {
            texture.setKey(key(path));
            texture.setName(path);
        }
        return texture;
    }

    /** An image of one level, or of all its mip levels. */
    public static Image image(List<Texels> levels, ColorSpace colorSpace) {
        return image(levels, colorSpace, null);
    }

    private static Image image(List<Texels> levels, ColorSpace colorSpace, @Nullable Object owner) {
        int[] lengths = levels.stream().mapToInt(level -> level.bytes().length).toArray();
        ByteBuffer bytes = BufferUtils.createByteBuffer(Arrays.stream(lengths).sum());
        levels.forEach(level -> bytes.put(level.bytes()));
        // Android has no ByteBuffer.flip of its own.
        ((Buffer) bytes).flip();
        return new LayerImage(levels.get(0), bytes, levels.size() == 1 ? null : lengths, colorSpace, owner);
    }

    /** The key that a .j3m makes, so that the engine caches one image for both. */
    public static TextureKey key(String path) {
        TextureKey key = new TextureKey(path, false);
        key.setGenerateMips(true);
        return key;
    }

    /** The filter of a layer that is loaded from its own PNG. */
    public static Texture.MinFilter minFilter(LayerUse use) {
        return use.reading() == LayerUse.Reading.DATA
                ? Texture.MinFilter.BilinearNoMipMaps
                : Texture.MinFilter.Trilinear;
    }

    /** The wrap mode of all of a bake's layers. */
    public static Texture.WrapMode wrapMode(Layout layout) {
        return layout.wrap() == Wrap.REPEAT ? Texture.WrapMode.Repeat : Texture.WrapMode.EdgeClamp;
    }
}
