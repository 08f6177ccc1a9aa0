package io.github.pinchmap.internal.binding;

import com.jme3.texture.Texture2D;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.Placement;
import io.github.pinchmap.internal.sharpen.FreeTexels;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * What a material needs of a bake.
 *
 * @param own how the bake lies on a mesh unless it takes another texture's place
 * @param areFlipped whether the images' first row is the picture's bottom, as it may be in a game's own texture
 * @param data the bake as plain data, which a sharpened texture makes only when it is asked for
 */
public record BakeParts(
        Layout layout, Map<Layer, Texture2D> textures, Placement own, boolean areFlipped, Supplier<Bake> data) {
    /**
     * Those of a bake in memory.
     *
     * @param owner what is kept from the garbage collector for as long as any of the images
     */
    public static BakeParts of(Bake bake, boolean flipY, BakeSource source, Object owner) {
        Map<Layer, Texture2D> textures = new EnumMap<>(Layer.class);
        for (Layer layer : bake.images().keySet()) {
            textures.put(layer, LayerTextures.of(bake.layout(), bake.images(), layer, source, owner));
        }
        return new BakeParts(bake.layout(), textures, Placement.of(bake.layout(), flipY), false, () -> bake);
    }

    /** Those of a sharpened texture, which are all that it keeps. */
    public static BakeParts sharpened(
            Layout layout, Map<Layer, Texture2D> textures, Placement own, boolean areFlipped) {
        return new BakeParts(layout, textures, own, areFlipped, () -> {
            Map<Layer, Texels> images = new EnumMap<>(Layer.class);
            textures.forEach((layer, texture) -> images.put(
                    layer,
                    layer == Layer.PINCH && areFlipped
                            ? FreeTexels.upsideDown(KeptTextures.texels(texture.getImage(), false))
                            : KeptTextures.texels(texture.getImage(), areFlipped)));
            return new Bake(layout, images);
        });
    }

    /** The size of the grid layer. */
    public Size size() {
        return KeptTextures.size(
                Objects.requireNonNull(textures.get(layout.method().gridLayer()))
                        .getImage());
    }

    /** A placement of the picture as one of the images. */
    public Placement ofImages(Placement placement) {
        return new Placement(tellsFlip() && placement.flipY() != areFlipped, placement.alongU(), placement.alongV());
    }

    /** False of a game's texture with no key, which always lies as the engine would lay it. */
    public boolean tellsFlip() {
        return !isSharpened() || KeptTextures.tellsFlip(Objects.requireNonNull(textures.get(Layer.SIGNAL)));
    }

    /** Whether the bake keeps a game's own texture. */
    public boolean isSharpened() {
        return MethodDescription.of(layout.method()).isKept(Layer.SIGNAL);
    }
}
