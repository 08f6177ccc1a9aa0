package io.github.pinchmap.internal.model;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Image;
import com.jme3.texture.image.ImageRaster;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;

/** Reads the engine's images as RGBA texels. */
public final class ImageTexels {
    private static final Set<Image.Format> PLAIN = Set.of(
            Image.Format.RGB8,
            Image.Format.BGR8,
            Image.Format.RGBA8,
            Image.Format.ABGR8,
            Image.Format.ARGB8,
            Image.Format.BGRA8,
            Image.Format.RGB565,
            Image.Format.RGB5A1,
            Image.Format.Luminance8,
            Image.Format.Luminance8Alpha8);

    private ImageTexels() {}

    static boolean canRead(Image image) {
        return PLAIN.contains(image.getFormat()) || CompressedBlocks.FORMATS.contains(image.getFormat());
    }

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
        Texels texels = image.getFormat().isCompressed() ? CompressedBlocks.decode(image) : plain(image);
        return map.isFlipped() ? upsideDown(texels) : texels;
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
        return new Image(
                texels.channels() == 1 ? Image.Format.Luminance8 : Image.Format.RGBA8,
                texels.size().width(),
                texels.size().height(),
                BufferUtils.createByteBuffer((map.isFlipped() ? upsideDown(texels) : texels).bytes()),
                map.image().getColorSpace());
    }

    private static Texels plain(Image image) {
        Texels texels = new Texels(size(image, 0), 4);
        ImageRaster raster = ImageRaster.create(image, 0, 0, false);
        ColorRGBA colour = new ColorRGBA();
        byte[] bytes = texels.bytes();
        int at = 0;
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                raster.getPixel(x, y, colour);
                bytes[at++] = (byte) (255 * colour.r + 0.5f);
                bytes[at++] = (byte) (255 * colour.g + 0.5f);
                bytes[at++] = (byte) (255 * colour.b + 0.5f);
                bytes[at++] = (byte) (255 * colour.a + 0.5f);
            }
        }
        image.getData(0).rewind();
        return texels;
    }

    private static Texels upsideDown(Texels texels) {
        Texels turned = new Texels(texels.size(), texels.channels());
        int row = texels.size().width() * texels.channels();
        for (int at = 0; at < texels.bytes().length; at += row) {
            System.arraycopy(texels.bytes(), at, turned.bytes(), texels.bytes().length - row - at, row);
        }
        return turned;
    }
}
