package io.github.pinchmap.bake.vector.paint;

import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import java.util.stream.IntStream;

/** Writes a picture's mip levels: a word to a pixel, or a byte where it is a shade of one colour. */
final class PictureWriter {

    /** How far a pixel of a shade may be from its colour, premultiplied. */
    private static final float ONE_COLOR = 2 / 255f;

    /** About what a picture takes beside its pixels. */
    private static final int HEADER_BYTES = 80;

    /**
     * A picture as it is written.
     *
     * @param list the addresses of the levels, and then a shade's colour
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Levels(int count, boolean isShade, int[] list) {}

    private PictureWriter() {}

    static long bytes(Picture picture, boolean mayBeShade) {
        return HEADER_BYTES
                + (mayBeShade && soleColor(picture) != 0 ? 4L : 16L) * picture.width() * picture.height() / 3;
    }

    static Levels write(Picture picture, boolean mayBeShade, WordPool words) {
        int color = mayBeShade ? soleColor(picture) : 0;
        IntStream.Builder list = IntStream.builder();
        int count = 0;
        Picture level = picture;
        do {
            level = Resampling.box(
                    level, Math.max(1, picture.width() >> count), Math.max(1, picture.height() >> count));
            int area = level.width() * level.height();
            int[] run = new int[color == 0 ? area : (area + 3) / 4];
            float[] rgba = new float[4];
            for (int at = 0; at < area; at++) {
                level.premultiplied(at % level.width(), at / level.width(), rgba, 0);
                if (color == 0) {
                    run[at] = PaintStep.Tint.of(rgba).word();
                } else {
                    run[at / 4] |= PaintStep.Tint.level(rgba[3]) << (24 - 8 * (at % 4));
                }
            }
            list.add(words.add(run) << 8);
            count++;
        } while (level.width() > 1 || level.height() > 1);
        return new Levels(
                count, color != 0, (color == 0 ? list : list.add(color)).build().toArray());
    }

    /** The opaque word of the picture's one colour, or 0 if it has more. */
    private static int soleColor(Picture picture) {
        float[] mean = new float[4];
        Resampling.box(picture, 1, 1).get(0, 0, mean);
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                for (int channel = 0; channel < 3; channel++) {
                    if (Math.abs(picture.get(x, y, channel) - mean[channel]) * picture.get(x, y, 3) > ONE_COLOR) {
                        return 0;
                    }
                }
            }
        }
        return new PaintStep.Tint(mean[0], mean[1], mean[2], 1).word();
    }
}
