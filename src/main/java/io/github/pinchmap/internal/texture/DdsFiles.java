package io.github.pinchmap.internal.texture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.jme3.texture.Image;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** What the engine's DDS loader leaves unchecked. It allocates whatever is asked, and pads a short file with black. */
final class DdsFiles {
    static final String FORMAT_REMEDY = "save it as DXT1, DXT3, DXT5, ATI1 or ATI2, not marked as sRGB";

    private static final int HEADER = 128;
    private static final int DX10_HEADER = 148;

    private static final int FLAGS_AT = 8;
    private static final int HEIGHT_AT = 12;
    private static final int WIDTH_AT = 16;
    private static final int LEVELS_AT = 28;
    private static final int FORMAT_AT = 84;
    private static final int CAPS_AT = 108;
    private static final int ARRAY_SIZE_AT = 140;

    private static final int COUNTS_LEVELS = 0x20000;
    private static final int HAS_LEVELS = 0x400000;

    private DdsFiles() {}

    static void checkHeader(byte[] contents) throws IOException {
        if (contents.length >= 4 && !hasWord(contents, 0, "DDS ")) {
            throw new IOException("it is named as a DDS texture, and is none; give it its format's ending");
        }
        if (contents.length < HEADER || contents.length < headerLength(contents)) {
            throw new IOException("it is cut short");
        }
        ByteBuffer header = ByteBuffer.wrap(contents).order(ByteOrder.LITTLE_ENDIAN);
        int width = header.getInt(WIDTH_AT);
        int height = header.getInt(HEIGHT_AT);
        TextureFiles.checkSize(width, height);
        int levels = header.getInt(LEVELS_AT);
        // Some tools round a level's sides up.
        int mostLevels = 1 + Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height) - 1);
        boolean isCounted =
                (header.getInt(CAPS_AT) & HAS_LEVELS) != 0 && (header.getInt(FLAGS_AT) & COUNTS_LEVELS) != 0;
        if (isCounted && (levels < 1 || levels > mostLevels)) {
            throw new IOException("its header gives the impossible count of " + levels + " mip levels");
        }
        if (headerLength(contents) == DX10_HEADER && header.getInt(ARRAY_SIZE_AT) > 1) {
            throw new IOException("it is an array of textures; only a single flat texture can be sharpened");
        }
    }

    /** Refuses a file that lacks some of the bytes of the image that was loaded from it. */
    static void checkLength(byte[] contents, Image image) throws IOException {
        if (contents.length - headerLength(contents) < image.getData(0).capacity()) {
            throw new IOException("it is cut short");
        }
    }

    private static int headerLength(byte[] contents) {
        return hasWord(contents, FORMAT_AT, "DX10") ? DX10_HEADER : HEADER;
    }

    private static boolean hasWord(byte[] contents, int at, String word) {
        return new String(contents, at, word.length(), ISO_8859_1).equals(word);
    }
}
