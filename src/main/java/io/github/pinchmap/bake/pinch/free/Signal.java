package io.github.pinchmap.bake.pinch.free;

import io.github.pinchmap.bake.AreaMeans;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;

/**
 * A signal that is being fitted. Each value stays within the range that the picture has round its texel, so that the
 * signal cannot ring, and what is opaque stays opaque.
 */
final class Signal {
    /** In texels, each way. */
    private static final int REACH = 2;

    final Unknowns unknowns;

    private final byte[] means;
    private final byte[] least;
    private final byte[] most;

    /** Starts from the means of a picture that spans the whole grid, with a whole number of pixels to a texel. */
    Signal(Picture picture, Grid grid) {
        means = AreaMeans.of(picture, Grid.of(grid.size(), grid.wrap(), 0)).bytes();
        float[] values = new float[means.length];
        for (int at = 0; at < values.length; at++) {
            values[at] = value(means, at);
        }
        unknowns = new Unknowns(grid, values);
        least = means.clone();
        most = means.clone();
        int[] calmest = new int[means.length];
        Parallel.forEach(grid.height(), y -> takeInPixels(picture, grid, y));
        Arrays.setAll(calmest, at -> (most[at] & 0xFF) - (least[at] & 0xFF));
        for (int step = 0; step < REACH; step++) {
            widen(grid, calmest, 1, 0);
            widen(grid, calmest, 0, 1);
        }
        // Filtering flattens a ripple unless its texels overshoot, and with no flat area near that shows as no halo.
        for (int at = 0; at < calmest.length; at++) {
            takeIn(at, Math.max(0, (least[at] & 0xFF) - calmest[at]), Math.min(255, (most[at] & 0xFF) + calmest[at]));
        }
    }

    /** Moves one value, which is pulled toward the picture's mean by a weight. */
    void step(int at, float pull, float rate, float calm) {
        unknowns.gradient[at] += pull * (unknowns.values[at] - value(means, at));
        unknowns.step(at, rate, calm, value(least, at), value(most, at));
    }

    Texels rounded() {
        Texels texels = new Texels(unknowns.grid.size(), 4);
        for (int at = 0; at < means.length; at++) {
            texels.bytes()[at] = (byte) Math.round(255 * unknowns.values[at]);
        }
        return texels;
    }

    private void takeInPixels(Picture picture, Grid grid, int y) {
        int pixels = picture.width() / grid.width();
        float[] rgba = new float[4];
        for (int pixel = 0; pixel < pixels * picture.width(); pixel++) {
            int column = pixel % picture.width();
            picture.get(column, pixels * y + pixel / picture.width(), rgba);
            // Editors round the colour of a faint pixel coarsely, and what lies under zero alpha is none.
            for (int channel = rgba[3] > 0.5f ? 0 : 3; channel < 4; channel++) {
                int value = (int) (255 * rgba[channel] + 0.5f);
                takeIn(4 * grid.index(column / pixels, y) + channel, value, value);
            }
        }
    }

    private void widen(Grid grid, int[] calmest, int across, int down) {
        byte[] lows = least.clone();
        int[] calms = calmest.clone();
        byte[] highs = most.clone();
        Parallel.forEach(grid.height(), y -> {
            for (int at = 0; at < 4 * grid.width(); at++) {
                for (int way = -1; way <= 1; way += 2) {
                    int other = unknowns.row(y + way * down) + unknowns.column(at / 4 + way * across) + at % 4;
                    takeIn(unknowns.row(y) + at, lows[other] & 0xFF, highs[other] & 0xFF);
                    calmest[unknowns.row(y) + at] = Math.min(calmest[unknowns.row(y) + at], calms[other]);
                }
            }
        });
    }

    private void takeIn(int at, int low, int high) {
        least[at] = (byte) Math.min(least[at] & 0xFF, low);
        most[at] = (byte) Math.max(most[at] & 0xFF, high);
    }

    private static float value(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) * (1f / 255);
    }
}
