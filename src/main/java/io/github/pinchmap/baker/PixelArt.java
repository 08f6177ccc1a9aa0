package io.github.pinchmap.baker;

import io.github.pinchmap.format.Layout;
import io.github.pinchmap.raster.Packed;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;
import java.util.Optional;

/** Recognises pictures whose square pixels are the point, also where each was enlarged to a block. */
final class PixelArt {
    private static final int LEAST_SIDE = 4;
    private static final int MOST_PIXELS = 128 * 128;
    private static final int MOST_COLOURS = 64;

    /** Fewer corners than this make a few rectangles, which are better baked with anti-aliased edges. */
    private static final int LEAST_CORNERS = 16;

    /** In an anti-aliased picture, more than this share of the changes of colour pass through a blend. */
    private static final float MOST_BLENDS = 0.12f;

    private PixelArt() {}

    /** The picture at one pixel a square, if it is pixel art. */
    static Optional<Picture> of(Picture source) {
        int block = blockSide(source);
        int width = source.width() / block;
        int height = source.height() / block;
        if (Math.min(width, height) < LEAST_SIDE
                || (long) width * height > MOST_PIXELS
                || Math.max(width, height) >= Layout.MAX_SIDE / 2) {
            return Optional.empty();
        }
        Picture art = Picture.painted(width, height, (x, y, rgba) -> source.get(block * x, block * y, rgba));
        long[] colours = new long[width * height];
        float[] rgba = new float[4];
        for (int pixel = 0; pixel < colours.length; pixel++) {
            art.premultiplied(pixel % width, pixel / width, rgba, 0);
            colours[pixel] = Packed.of(rgba, 0);
        }
        // Nobody enlarges a picture to blocks by accident.
        boolean hard =
                block > 1 || (Arrays.stream(colours).distinct().count() <= MOST_COLOURS && !isBlended(colours, width));
        return hard && corners(colours, width) >= LEAST_CORNERS ? Optional.of(art) : Optional.empty();
    }

    /** The side of the largest squares of one colour that tile the picture. */
    private static int blockSide(Picture source) {
        for (int block = Math.min(source.width(), source.height()); block > 1; block--) {
            if (source.width() % block == 0 && source.height() % block == 0 && isTiled(source, block)) {
                return block;
            }
        }
        return 1;
    }

    private static boolean isTiled(Picture source, int block) {
        for (int y = 0; y < source.height(); y += block) {
            for (int x = 0; x < source.width(); x += block) {
                if (!source.isUniform(x, y, x + block, y + block)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isBlended(long[] colours, int width) {
        int changes = 0;
        int blends = 0;
        for (int pixel = width; pixel < colours.length - width; pixel++) {
            for (int step : new int[] {1, width}) {
                long before = colours[pixel - step];
                long here = colours[pixel];
                long after = colours[pixel + step];
                double detour = distance(before, here) + distance(here, after) - distance(before, after);
                changes += before != here ? 1 : 0;
                // Rounding moves a true blend off the line between its neighbours by under a step.
                blends += before != here && here != after && detour < 0.25 ? 1 : 0;
            }
        }
        return blends > MOST_BLENDS * changes;
    }

    private static double distance(long first, long second) {
        return Math.sqrt(Packed.squaredDistance(first, second));
    }

    private static int corners(long[] colours, int width) {
        int corners = 0;
        for (int pixel = 0; pixel < colours.length - width; pixel++) {
            if (pixel % width < width - 1) {
                boolean level =
                        colours[pixel] == colours[pixel + 1] && colours[pixel + width] == colours[pixel + width + 1];
                boolean upright =
                        colours[pixel] == colours[pixel + width] && colours[pixel + 1] == colours[pixel + width + 1];
                corners += level || upright ? 0 : 1;
            }
        }
        return corners;
    }
}
