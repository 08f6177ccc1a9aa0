package io.github.pinchmap.internal.files;

import java.io.IOException;

/** How large a source may be. */
public final class Limits {
    /** The longest SVG text, once unzipped. */
    public static final int MAX_SVG_BYTES = 20 << 20;

    private static final int MAX_SIDE = 16_384;
    private static final long MAX_PIXELS = 8192L * 8192;
    private static final long MAX_FILE_BYTES = Integer.MAX_VALUE - 8;
    private static final int PICTURE_BYTES_PER_PIXEL = 8;

    private Limits() {}

    /** Refuses a picture that is past the limits, or that the heap could not hold beside its decoder's bytes. */
    public static void checkPicture(long width, long height, int decoderBytesPerPixel) throws IOException {
        String size = width + "x" + height;
        if (width < 1 || height < 1) {
            throw new IOException("its header gives the impossible size " + size);
        }
        if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS) {
            throw new IOException("at " + size + " it is past the limit of 16384 pixels a side and 8192x8192 in all;"
                    + " scale it down");
        }
        checkHeap("at " + size, width * height * (PICTURE_BYTES_PER_PIXEL + decoderBytesPerPixel));
    }

    /** Refuses a file that could not be held in memory. */
    public static void checkFile(long bytes) throws IOException {
        if (bytes > MAX_FILE_BYTES) {
            throw new IOException("the file is over 2 GiB long; flatten it or scale it down");
        }
        checkHeap("as a file", bytes);
    }

    private static void checkHeap(String subject, long bytes) throws IOException {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            throw new IOException(subject + " it needs " + (bytes >> 20) + " MiB of memory, and Java has "
                    + (heap >> 20) + " MiB; scale it down, or give Java more with -Xmx");
        }
    }
}
