package io.github.pinchmap.internal.model;

import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.binding.KeptTextures;
import io.github.pinchmap.internal.texture.EngineImages;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads the engine's images as RGBA texels. */
public final class ImageTexels {
    private ImageTexels() {}

    /** The size of a mip level. */
    public static Size size(Image image, int level) {
        return new Size(Math.max(1, image.getWidth() >> level), Math.max(1, image.getHeight() >> level));
    }

    /** The texture memory of a mip level. Graphics cards pad three bytes a texel to four. */
    public static long bytes(Image image, int level) {
        Size size = size(image, level);
        int bits = image.getFormat().getBitsPerPixel();
        long texels = image.getFormat().isCompressed()
                ? 16L * ((size.width() + 3) / 4) * ((size.height() + 3) / 4)
                : size.area();
        return texels * (bits == 24 ? 32 : bits) / 8 * image.getData().size();
    }

    /** A map's mip level, upright as in its file. */
    public static Texels of(ModelMap map, int level) {
        Image image = level == 0 ? map.image() : fromLevel(map.image(), level);
        return KeptTextures.texels(image, map.isFlipped());
    }

    /** An image of a mip level and those below it. */
    static Image fromLevel(Image image, int level) {
        int[] lengths = image.getMipMapSizes();
        ByteBuffer rest = image.getData(0)
                .duplicate()
                .clear()
                .position(Arrays.stream(lengths, 0, level).sum());
        Size size = size(image, level);
        return new Image(
                image.getFormat(),
                size.width(),
                size.height(),
                BufferUtils.createByteBuffer(rest.remaining()).put(rest).flip(),
                Arrays.copyOfRange(lengths, level, lengths.length),
                image.getColorSpace());
    }

    /** An image of upright texels, to stand in for a map's own. */
    static Image image(Texels texels, ModelMap map) {
        byte[] bytes = texels.bytes().clone();
        if (map.isFlipped()) {
            EngineImages.flip(bytes, texels.size().width() * texels.channels());
        }
        return new Image(
                texels.channels() == 1 ? Image.Format.Luminance8 : Image.Format.RGBA8,
                texels.size().width(),
                texels.size().height(),
                BufferUtils.createByteBuffer(bytes),
                map.image().getColorSpace());
    }
}
