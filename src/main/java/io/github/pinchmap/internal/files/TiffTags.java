package io.github.pinchmap.internal.files;

import io.github.pinchmap.raster.Picture;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** The tags that hold 16-bit numbers, of a TIFF's first picture or of an EXIF block. */
final class TiffTags {
    private static final int PHOTOMETRIC = 262;
    private static final int ORIENTATION = 274;
    private static final int SAMPLES_PER_PIXEL = 277;
    private static final int COLOR_MAP = 320;
    private static final int SAMPLE_FORMAT = 339;
    private static final short GREY = 1;
    private static final int PALETTE = 3;
    private static final int FLOAT = 3;
    private static final int CLASSIC = 42;

    private final ByteBuffer file;

    TiffTags(byte[] contents) {
        file = ByteBuffer.wrap(contents).order(contents[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    int orientation() {
        return first(ORIENTATION);
    }

    boolean holdsFloats() {
        return first(SAMPLE_FORMAT) == FLOAT;
    }

    /** Relabels a palette picture that has alpha as grey and returns its colours. For any other there are none. */
    int[] takePaletteWithAlpha() {
        if (first(PHOTOMETRIC) != PALETTE || first(SAMPLES_PER_PIXEL) < 2) {
            return new int[0];
        }
        file.putShort(entry(PHOTOMETRIC) + 8, GREY);
        return values(COLOR_MAP);
    }

    /** Looks up each grey in a palette of all the reds, then the greens, then the blues. */
    static void applyPalette(Picture picture, int[] palette) {
        int colors = palette.length / 3;
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                int index = Math.round(picture.get(x, y, 0) * (colors - 1));
                for (int channel = 0; channel < 3; channel++) {
                    picture.set(x, y, channel, (palette[channel * colors + index] >> 8) / 255f);
                }
            }
        }
    }

    private int first(int tag) {
        int[] values = values(tag);
        return values.length == 0 ? 0 : values[0];
    }

    private int[] values(int tag) {
        int entry = entry(tag);
        if (entry < 0) {
            return new int[0];
        }
        int count = Math.min(file.getInt(entry + 4), file.limit() / 2);
        int start = count <= 2 ? entry + 8 : file.getInt(entry + 8);
        if (start < 0 || start + 2L * count > file.limit()) {
            return new int[0];
        }
        return IntStream.range(0, count).map(at -> file.getChar(start + 2 * at)).toArray();
    }

    private int entry(int tag) {
        if (file.limit() >= 8 && file.getShort(2) == CLASSIC) {
            int directory = file.getInt(4);
            for (int at = 0;
                    directory >= 0 && directory + 14L + 12L * at <= file.limit() && at < file.getChar(directory);
                    at++) {
                if (file.getChar(directory + 2 + 12 * at) == tag) {
                    return directory + 2 + 12 * at;
                }
            }
        }
        return -1;
    }
}
