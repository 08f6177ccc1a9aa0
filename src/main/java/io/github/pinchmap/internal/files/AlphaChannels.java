package io.github.pinchmap.internal.files;

import io.github.pinchmap.raster.Picture;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/** Reads alpha as game engines do, where a format leaves its meaning open or its decoder passes over it. */
final class AlphaChannels {
    private static final int TGA_TYPE = 2;
    private static final int TGA_DEPTH = 16;
    private static final int TGA_ALPHA_BITS = 17;
    private static final int PSD_HEADER = 26;
    private static final int PSD_GREY = 1;
    private static final int PSD_RGB = 3;

    private AlphaChannels() {}

    /** Some writers of 32-bit TGA forget to count the alpha bits. Call this before decoding. */
    static void declareInTga(byte[] file) {
        if (file[TGA_DEPTH] == 32) {
            file[TGA_ALPHA_BITS] = (byte) ((file[TGA_ALPHA_BITS] & 0xF0) | 8);
        }
    }

    /** Corrects a picture that was decoded from this image. */
    static void correct(Picture picture, BufferedImage image, byte[] file, FileType type, Consumer<String> warnings) {
        if (type == FileType.TGA && (file[TGA_TYPE] & 7) == 3 && file[TGA_DEPTH] == 16) {
            splitGreyFromAlpha(picture);
        }
        if (type == FileType.TGA || type == FileType.BMP) {
            dropIfUnused(picture);
        }
        if (type == FileType.PSD && image.getColorModel().hasAlpha()) {
            removeMatte(picture, ByteBuffer.wrap(file));
        }
        if (type == FileType.PSD && !image.getColorModel().hasAlpha()) {
            int colors = image.getRaster().getNumBands();
            ByteBuffer psd = ByteBuffer.wrap(file);
            boolean isPlain = isPlain(psd);
            // A flattened PSD has no transparency, so artists keep a texture's alpha in a channel after the colours.
            if (psd.getShort(12) > colors) {
                if (isPlain) {
                    readPsdChannel(psd, colors, picture, 3);
                }
                warnings.accept(
                        isPlain ? "its first extra channel is taken as alpha" : "its extra channels are not read");
            }
        }
    }

    /** The decoder takes a TGA's grey and alpha bytes for one 16-bit grey. */
    private static void splitGreyFromAlpha(Picture picture) {
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                int both = Math.round(picture.get(x, y, 0) * 0xFFFF);
                float grey = (both & 0xFF) / 255f;
                picture.set(x, y, new float[] {grey, grey, grey, (both >> 8) / 255f});
            }
        }
    }

    /** Many programs fill the fourth byte of an opaque 32-bit pixel with zero. */
    private static void dropIfUnused(Picture picture) {
        int pixels = picture.width() * picture.height();
        for (int at = 0; at < pixels; at++) {
            if (picture.get(at % picture.width(), at / picture.width(), 3) > 0) {
                return;
            }
        }
        for (int at = 0; at < pixels; at++) {
            picture.set(at % picture.width(), at / picture.width(), 3, 1);
        }
    }

    private static boolean isPlain(ByteBuffer psd) {
        return psd.getShort(4) == 1 && (psd.getShort(22) == 8 || psd.getShort(22) == 16);
    }

    /**
     * Photoshop blends the merged picture with white, and the decoder always undoes that. Other programs store plain
     * colours, which show themselves by being darker than any such blend.
     */
    private static void removeMatte(Picture picture, ByteBuffer psd) {
        int mode = psd.getShort(24);
        if (!isPlain(psd) || (mode != PSD_GREY && mode != PSD_RGB)) {
            return;
        }
        for (int channel = 0; channel < 3; channel++) {
            readPsdChannel(psd, mode == PSD_RGB ? channel : 0, picture, channel);
        }
        int translucent = 0;
        int tooDark = 0;
        float[] rgba = new float[4];
        for (int at = 0; at < picture.width() * picture.height(); at++) {
            picture.get(at % picture.width(), at / picture.width(), rgba);
            translucent += rgba[3] < 1 ? 1 : 0;
            tooDark += Math.min(rgba[0], Math.min(rgba[1], rgba[2])) < 1 - rgba[3] - 4 / 255f ? 1 : 0;
        }
        for (int at = 0; tooDark <= translucent / 100 && at < picture.width() * picture.height(); at++) {
            picture.get(at % picture.width(), at / picture.width(), rgba);
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] -= 1 - rgba[3];
            }
            Picture.unpremultiply(rgba);
            picture.set(at % picture.width(), at / picture.width(), rgba);
        }
    }

    /** Copies a channel of the merged picture, as it is stored, into one of a picture's. */
    private static void readPsdChannel(ByteBuffer psd, int channel, Picture picture, int into) {
        int sampleBytes = psd.getShort(22) / 8;
        byte[] row = new byte[picture.width() * sampleBytes];
        psd.position(PSD_HEADER);
        for (int section = 0; section < 3; section++) {
            int length = psd.getInt();
            psd.position(psd.position() + length);
        }
        boolean packed = psd.getShort() == 1;
        int rowLengths = psd.position();
        int start = rowLengths + (packed ? 2 * psd.getShort(12) * picture.height() : 0);
        for (int line = 0; line < (channel + 1) * picture.height(); line++) {
            int y = line - channel * picture.height();
            if (y >= 0) {
                readRow(psd.position(start), packed, row);
                for (int x = 0; x < picture.width(); x++) {
                    int high = row[x * sampleBytes] & 0xFF;
                    picture.set(x, y, into, (high << 8 | (row[(x + 1) * sampleBytes - 1] & 0xFF)) / (float) 0xFFFF);
                }
            }
            start += packed ? psd.getChar(rowLengths + 2 * line) : row.length;
        }
    }

    /** A row as it stands, or in PackBits. */
    private static void readRow(ByteBuffer psd, boolean packed, byte[] row) {
        int at = 0;
        while (at < row.length) {
            int code = packed ? psd.get() : row.length - 1;
            if (code >= 0) {
                psd.get(row, at, code + 1);
                at += code + 1;
            } else if (code != Byte.MIN_VALUE) {
                Arrays.fill(row, at, at + 1 - code, psd.get());
                at += 1 - code;
            }
        }
    }
}
