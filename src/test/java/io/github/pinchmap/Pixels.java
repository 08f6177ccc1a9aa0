package io.github.pinchmap;

import io.github.pinchmap.raster.Picture;

/** Comparisons of rendered pictures, in steps of 1/255. */
final class Pixels {
    private Pixels() {}

    static int worst(Picture first, Picture second) {
        int worst = 0;
        for (int y = 0; y < first.height(); y++) {
            for (int x = 0; x < first.width(); x++) {
                worst = Math.max(worst, difference(first, second, x, y));
            }
        }
        return worst;
    }

    /** How many pixels differ by more than a tolerance. */
    static int differing(Picture first, Picture second, int tolerance) {
        int count = 0;
        for (int y = 0; y < first.height(); y++) {
            for (int x = 0; x < first.width(); x++) {
                count += difference(first, second, x, y) > tolerance ? 1 : 0;
            }
        }
        return count;
    }

    /** The least and the greatest value of a channel. */
    static int[] range(Picture picture, int channel) {
        int[] range = {255, 0};
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                range[0] = Math.min(range[0], at(picture, x, y, channel));
                range[1] = Math.max(range[1], at(picture, x, y, channel));
            }
        }
        return range;
    }

    static int at(Picture picture, int x, int y, int channel) {
        return Math.round(255 * picture.get(x, y, channel));
    }

    private static int difference(Picture first, Picture second, int x, int y) {
        int most = 0;
        for (int channel = 0; channel < 4; channel++) {
            most = Math.max(most, Math.abs(at(first, x, y, channel) - at(second, x, y, channel)));
        }
        return most;
    }
}
