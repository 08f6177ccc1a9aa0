package io.github.pinchmap.baker;

import static io.github.pinchmap.raster.Scalars.clamp;

import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;

/** Turns a height map into a green-up normal map. */
final class HeightNormals {
    private static final int SMOOTHING_PASSES = 24;
    private static final float HALF_STEP = 0.5f / 255;

    private final int width;
    private final int height;
    private final Wrap wrap;
    private float[] heights;

    private HeightNormals(Picture source, Wrap wrap) {
        this.width = source.width();
        this.height = source.height();
        this.wrap = wrap;
        float[] levels = new float[width * height];
        Parallel.forEach(height, y -> {
            float[] rgba = new float[4];
            for (int x = 0; x < width; x++) {
                source.premultiplied(x, y, rgba, 0);
                levels[y * width + x] = (rgba[0] + rgba[1] + rgba[2]) / 3;
            }
        });
        this.heights = levels;
    }

    /** White stands {@code depth} times the picture's width above black. */
    static Picture of(Picture source, float depth, Wrap wrap) {
        HeightNormals map = new HeightNormals(source, wrap);
        if (hasEightBits(source)) {
            map.smoothTerraces();
        }
        float perStep = depth * source.width() / 2;
        return Picture.painted(source.width(), source.height(), (x, y, rgba) -> {
            float right = perStep * (map.at(x + 1, y) - map.at(x - 1, y));
            float down = perStep * (map.at(x, y + 1) - map.at(x, y - 1));
            float half = 0.5f / (float) Math.sqrt(right * right + down * down + 1);
            rgba[0] = 0.5f - right * half;
            rgba[1] = 0.5f + down * half;
            rgba[2] = 0.5f + half;
            rgba[3] = 1;
        });
    }

    private static boolean hasEightBits(Picture source) {
        for (int y = 0; y < source.height(); y++) {
            for (int x = 0; x < source.width(); x++) {
                if (Math.round(source.get(x, y, 1) * 65535) % 257 != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Eight bits turn a slope into steps, each of which would be a crease. Heights move only within their rounding. */
    private void smoothTerraces() {
        float[] rounded = heights.clone();
        float[] spare = new float[rounded.length];
        for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
            float[] smoother = spare;
            Parallel.forEach(height, y -> {
                for (int x = 0; x < width; x++) {
                    float mean = (at(x, y) + at(x - 1, y) + at(x + 1, y) + at(x, y - 1) + at(x, y + 1)) / 5;
                    float was = rounded[y * width + x];
                    smoother[y * width + x] = clamp(mean, was - HALF_STEP, was + HALF_STEP);
                }
            });
            spare = heights;
            heights = smoother;
        }
    }

    /** Past a clamped border the slope runs on, so that the border is no crease. */
    private float at(int x, int y) {
        int column = wrap.index(x, width);
        int row = wrap.index(y, height);
        float nearest = heights[row * width + column];
        if (wrap == Wrap.REPEAT || (column == x && row == y)) {
            return nearest;
        }
        return 2 * nearest - heights[wrap.index(2 * row - y, height) * width + wrap.index(2 * column - x, width)];
    }
}
