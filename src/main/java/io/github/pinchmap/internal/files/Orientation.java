package io.github.pinchmap.internal.files;

import io.github.pinchmap.raster.Picture;
import java.util.Arrays;

/** Turns a picture the way its EXIF block says it is meant to be seen. */
final class Orientation {

    private Orientation() {}

    /** The picture as its EXIF block says that it is seen. */
    static Picture upright(Picture stored, byte[] exif) {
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

    /** The tag's value, or 0 where it is absent or the block is damaged. */
    private static int code(byte[] exif) {
        // JPEG puts "Exif" and two zeros before the TIFF header, and some writers do so in other formats too.
        boolean isNamed = exif.length > 6 && exif[0] == 'E';
        return new TiffTags(isNamed ? Arrays.copyOfRange(exif, 6, exif.length) : exif).orientation();
    }
}
