package io.github.pinchmap.baker;

import static io.github.pinchmap.raster.Scalars.clamp;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import java.util.stream.IntStream;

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
        boolean fromAlpha = isDarkStencil(source);
        float[] levels = new float[width * height];
        Parallel.forEach(height, y -> {
            float[] rgba = new float[4];
            for (int x = 0; x < width; x++) {
                source.premultiplied(x, y, rgba, 0);
                levels[y * width + x] = fromAlpha ? rgba[3] : (rgba[0] + rgba[1] + rgba[2]) / 3;
            }
        });
        this.heights = levels;
    }

    /** White stands {@code depth} times the picture's width above black. */
    static Picture of(Picture source, float depth, Wrap wrap, Job job) {
        HeightNormals map = new HeightNormals(source, wrap);
        if (NormalMaps.looksLikeOne(source)) {
            job.warn("it looks like a normal map, not heights; bake it with --kind normal in place of --from-height");
        } else if (IntStream.range(0, map.heights.length).allMatch(at -> map.heights[at] == map.heights[0])) {
            job.warn("it is all of one height, so the bake is flat; draw what is raised in a lighter grey");
        }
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

    /** Whether it is a shape of one dark colour on a clear ground, whose grey would tell little or nothing. */
    private static boolean isDarkStencil(Picture source) {
        float darkest = 1;
        float lightest = 0;
        boolean hasGround = false;
        for (int y = 0; y < source.height(); y++) {
            for (int x = 0; x < source.width(); x++) {
                hasGround |= source.get(x, y, 3) < 0.5f;
                if (source.get(x, y, 3) >= 0.5f) {
                    float grey = (source.get(x, y, 0) + source.get(x, y, 1) + source.get(x, y, 2)) / 3;
                    darkest = Math.min(darkest, grey);
                    lightest = Math.max(lightest, grey);
                }
            }
        }
        return hasGround && lightest < 0.5f && lightest - darkest < 4 * HALF_STEP;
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
