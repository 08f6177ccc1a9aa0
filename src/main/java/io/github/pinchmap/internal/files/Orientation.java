package io.github.pinchmap.internal.files;

import io.github.pinchmap.raster.Picture;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Turns a picture the way its EXIF block says it is meant to be seen. */
public final class Orientation {
    private static final short ORIENTATION_TAG = 0x0112;
    private static final int ENTRY_BYTES = 12;

    private Orientation() {}

    /** The picture as its EXIF block says that it is seen. */
    public static Picture upright(Picture stored, byte[] exif) {
        int code = code(exif);
        if (code < 2 || code > 8) {
            return stored;
        }
        boolean transposed = code >= 5;
        boolean fromRight = code == 2 || code == 3 || code == 7 || code == 8;
        boolean fromBottom = code == 3 || code == 4 || code == 6 || code == 7;
        return Picture.painted(
                transposed ? stored.height() : stored.width(),
                transposed ? stored.width() : stored.height(),
                (x, y, rgba) -> {
                    int column = transposed ? y : x;
                    int row = transposed ? x : y;
                    stored.get(
                            fromRight ? stored.width() - 1 - column : column,
                            fromBottom ? stored.height() - 1 - row : row,
                            rgba);
                });
    }

    /** The tag's value, or 1 (upright) where it is absent or the block is damaged. */
    private static int code(byte[] exif) {
        // JPEG puts "Exif" and two zeros before the TIFF header, and some writers do so in other formats too.
        int start = exif.length > 6 && exif[0] == 'E' ? 6 : 0;
        ByteBuffer tiff = ByteBuffer.wrap(exif, start, exif.length - start).slice();
        try {
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            for (int entry = 0; entry < tiff.getChar(directory); entry++) {
                int at = directory + 2 + entry * ENTRY_BYTES;
                if (tiff.getShort(at) == ORIENTATION_TAG) {
                    return tiff.getShort(at + 8);
                }
            }
            return 1;
        } catch (IndexOutOfBoundsException damage) {
            return 1;
        }
    }
}
