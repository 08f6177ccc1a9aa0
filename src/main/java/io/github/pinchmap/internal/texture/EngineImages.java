package io.github.pinchmap.internal.texture;

import com.jme3.texture.Image;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;

/** Reads the top level of the engine's images. It leaves their buffers' positions alone, so any thread may. */
public final class EngineImages {
    /** Where red, green, blue and alpha lie in a texel's bytes. A full stop is a channel that is all ones. */
    private static final Map<Image.Format, String> BYTE_ORDERS = Map.of(
            Image.Format.RGB8, "012.",
            Image.Format.BGR8, "210.",
            Image.Format.RGBA8, "0123",
            Image.Format.ABGR8, "3210",
            Image.Format.ARGB8, "1230",
            Image.Format.BGRA8, "2103",
            Image.Format.Luminance8, "000.",
            Image.Format.Luminance8Alpha8, "0001",
            Image.Format.Alpha8, "...0");

    private EngineImages() {}

    /** Whether images of a format can be read. */
    public static boolean canRead(Image.Format format) {
        return BYTE_ORDERS.containsKey(format)
                || format == Image.Format.RGB565
                || format == Image.Format.RGB5A1
                || CompressedBlocks.FORMATS.contains(format);
    }

    /** The bytes of an image's top level. */
    public static long length(Image image) {
        long texels = image.getFormat().isCompressed()
                ? 16L * ((image.getWidth() + 3) / 4) * ((image.getHeight() + 3) / 4)
                : (long) image.getWidth() * image.getHeight();
        return texels * image.getFormat().getBitsPerPixel() / 8;
    }

    /** Fills four bytes a texel, with the rows in the image's order or else from the last. */
    public static void read(Image image, boolean lastRowFirst, byte[] rgba) {
        ByteBuffer data = image.getData(0).duplicate().order(ByteOrder.LITTLE_ENDIAN);
        // Android has no ByteBuffer.clear of its own.
        ((Buffer) data).clear();
        String order = BYTE_ORDERS.get(image.getFormat());
        int texels = image.getWidth() * image.getHeight();
        if (image.getFormat().isCompressed()) {
            CompressedBlocks.decode(image, data, rgba);
        } else if (order != null) {
            readBytes(data, order, image.getFormat().getBitsPerPixel() / 8, texels, rgba);
        } else {
            readShorts(data, image.getFormat() == Image.Format.RGB5A1, texels, rgba);
        }
        if (lastRowFirst) {
            flip(rgba, 4 * image.getWidth());
        }
    }

    /** Turns rows of so many bytes upside down, in place. */
    public static void flip(byte[] bytes, int rowLength) {
        byte[] row = new byte[rowLength];
        for (int top = 0, bottom = bytes.length - rowLength; top < bottom; top += rowLength, bottom -= rowLength) {
            System.arraycopy(bytes, top, row, 0, rowLength);
            System.arraycopy(bytes, bottom, bytes, top, rowLength);
            System.arraycopy(row, 0, bytes, bottom, rowLength);
        }
    }

    private static void readBytes(ByteBuffer data, String order, int stride, int texels, byte[] rgba) {
        for (int channel = 0; channel < 4; channel++) {
            int place = order.charAt(channel) - '0';
            for (int texel = 0; texel < texels; texel++) {
                rgba[4 * texel + channel] = place < 0 ? -1 : data.get(stride * texel + place);
            }
        }
    }

    private static void readShorts(ByteBuffer data, boolean hasAlpha, int texels, byte[] rgba) {
        for (int texel = 0; texel < texels; texel++) {
            int bits = data.getChar(2 * texel);
            rgba[4 * texel] = widened(bits >> 11, 31);
            rgba[4 * texel + 1] = hasAlpha ? widened(bits >> 6, 31) : widened(bits >> 5, 63);
            rgba[4 * texel + 2] = widened(hasAlpha ? bits >> 1 : bits, 31);
            rgba[4 * texel + 3] = hasAlpha ? widened(bits, 1) : -1;
        }
    }

    private static byte widened(int bits, int most) {
        return (byte) ((255 * (bits & most) + most / 2) / most);
    }
}
