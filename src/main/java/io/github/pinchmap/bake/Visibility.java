package io.github.pinchmap.bake;

import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** What a person can see in one picture: where it changes, and how large an error must be to show. */
public final class Visibility {
    /** The side of the blocks that {@link #isBusy} tells of, in pixels. */
    public static final int BLOCK = 4;

    /** An error of this much in any channel shows in any picture. */
    private static final float PLAIN_ERROR = 32.5f / 255;

    /** In a faint picture, so does this share of its strongest contrast, down to a few steps of eight bits. */
    private static final float SHARE_OF_CONTRAST = 0.3f;

    private static final float FAINTEST_ERROR = 3.5f / 255;

    /** A picture with this longer side fills a large screen, where a patch of fewer wrong pixels goes unnoticed. */
    private static final float LARGE = 2048;

    private static final float LEAST_LENIENCY = 0.25f;
    private static final int FLAW_PIXELS = 8;

    private final float leniency;
    private final int columns;
    private final float[] ranges;
    private final float threshold;

    /** Analyses a picture. */
    public Visibility(Picture picture) {
        leniency = Scalars.clamp(Math.max(picture.width(), picture.height()) / LARGE, LEAST_LENIENCY, 1);
        columns = (picture.width() + BLOCK - 1) / BLOCK;
        int rows = (picture.height() + BLOCK - 1) / BLOCK;
        ranges = new float[columns * rows];
        Parallel.forEach(rows, row -> {
            float[] work = new float[12];
            for (int column = 0; column < columns; column++) {
                ranges[row * columns + column] = range(picture, BLOCK * column, BLOCK * row, work);
            }
        });
        float contrast = 0;
        for (float range : ranges) {
            contrast = Math.max(contrast, range);
        }
        threshold = Scalars.clamp(SHARE_OF_CONTRAST * contrast, FAINTEST_ERROR, PLAIN_ERROR);
    }

    /** The least error that shows, in any one channel of premultiplied RGBA. */
    public float threshold() {
        return threshold;
    }

    /** The threshold as a share of that of a picture with strong contrast: 1 for most, less for a faint one. */
    public float strength() {
        return threshold / PLAIN_ERROR;
    }

    /** 1 for a large picture. A smaller one is magnified more, and so forgives this share as much. */
    public float leniency() {
        return leniency;
    }

    /** The pixels of the smallest patch that is a flaw. */
    public int leastFlaw() {
        return (int) (FLAW_PIXELS * leniency);
    }

    /** Which of so many parts each way changes most, in reading order. */
    int busiestPart(int parts) {
        double[] sums = new double[parts * parts];
        int rows = ranges.length / columns;
        for (int block = 0; block < ranges.length; block++) {
            sums[block / columns * parts / rows * parts + block % columns * parts / columns] += ranges[block];
        }
        return IntStream.range(0, sums.length)
                .boxed()
                .max(Comparator.comparingDouble(part -> sums[part]))
                .orElseThrow();
    }

    /** Whether the picture changes visibly in the block that holds a pixel. */
    boolean isBusy(int x, int y) {
        return ranges[y / BLOCK * columns + x / BLOCK] > threshold / 4;
    }

    /** The widest range of any channel, over a block and the pixels round it. */
    private static float range(Picture picture, int left, int top, float[] work) {
        int fromX = Math.max(left - 1, 0);
        int fromY = Math.max(top - 1, 0);
        int toX = Math.min(left + BLOCK + 1, picture.width());
        int toY = Math.min(top + BLOCK + 1, picture.height());
        if (picture.isUniform(fromX, fromY, toX, toY)) {
            return 0;
        }
        Arrays.fill(work, 4, 8, 1);
        Arrays.fill(work, 8, 12, 0);
        for (int y = fromY; y < toY; y++) {
            for (int x = fromX; x < toX; x++) {
                picture.premultiplied(x, y, work, 0);
                for (int channel = 0; channel < 4; channel++) {
                    work[4 + channel] = work[channel] < work[4 + channel] ? work[channel] : work[4 + channel];
                    work[8 + channel] = work[channel] > work[8 + channel] ? work[channel] : work[8 + channel];
                }
            }
        }
        return Math.max(
                Math.max(work[8] - work[4], work[9] - work[5]), Math.max(work[10] - work[6], work[11] - work[7]));
    }
}
