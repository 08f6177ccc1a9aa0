package io.github.pinchmap.bake;

import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;

/**
 * Where a decoder is clearly worse close up than its source. Both are magnified, the source as an ordinary texture, and
 * averaged back to the source's pixels. A block is harmed if the decoder's error there is visibly the greater.
 */
final class Harm {
    /** Over a block, this share of the error that shows in one pixel does. */
    private static final float VISIBLE = 1 / 3f;

    /** What bilinear filtering takes from each neighbour, over a pixel. */
    private static final float BLUR = 0.125f;

    private final Decoder decoder;
    private final Picture picture;
    private final float tolerance;
    private final float[] sample = new float[4];
    private final float[] truth = new float[4];
    private final float[] drawn = new float[4];
    private final float[] blurred = new float[4];

    /** For one thread. */
    Harm(Decoder decoder, Picture picture, Visibility visibility) {
        this.decoder = ScanningDecoder.scanOf(decoder);
        this.picture = picture;
        tolerance = VISIBLE * visibility.threshold();
    }

    /** Judges the block at a corner, given its sum of squared errors a channel at the source's own size. */
    boolean isIn(int left, int top, float knownError) {
        // A closer view does not take the error of one channel to twice that of all four.
        if (4 * knownError < Visibility.BLOCK * Visibility.BLOCK * tolerance * tolerance / 4) {
            return false;
        }
        float[] own = new float[4];
        float[] sources = new float[4];
        int pixels = 0;
        for (int y = top; y < Math.min(top + Visibility.BLOCK, picture.height()); y++) {
            for (int x = left; x < Math.min(left + Visibility.BLOCK, picture.width()); x++, pixels++) {
                magnify(x, y);
                for (int channel = 0; channel < 4; channel++) {
                    own[channel] += (drawn[channel] - truth[channel]) * (drawn[channel] - truth[channel]);
                    sources[channel] += (blurred[channel] - truth[channel]) * (blurred[channel] - truth[channel]);
                }
            }
        }
        return worst(own, pixels) > worst(sources, pixels) + tolerance;
    }

    private void magnify(int x, int y) {
        picture.premultiplied(x, y, truth, 0);
        Arrays.fill(drawn, 0);
        Arrays.fill(blurred, 0);
        float du = 0.5f / picture.width();
        float dv = 0.5f / picture.height();
        for (int quarter = 0; quarter < 4; quarter++) {
            decoder.decode((2 * x + quarter % 2 + 0.5f) * du, (2 * y + quarter / 2 + 0.5f) * dv, du, dv, sample);
            Picture.premultiply(sample);
            add(0.25f, drawn);
        }
        for (int near = 0; near < 9; near++) {
            picture.premultiplied(
                    Scalars.clamp(x + near % 3 - 1, 0, picture.width() - 1),
                    Scalars.clamp(y + near / 3 - 1, 0, picture.height() - 1),
                    sample,
                    0);
            add((near % 3 == 1 ? 1 - 2 * BLUR : BLUR) * (near / 3 == 1 ? 1 - 2 * BLUR : BLUR), blurred);
        }
    }

    private void add(float share, float[] sum) {
        for (int channel = 0; channel < 4; channel++) {
            sum[channel] += share * sample[channel];
        }
    }

    private static double worst(float[] squares, int pixels) {
        return Math.sqrt(Math.max(Math.max(squares[0], squares[1]), Math.max(squares[2], squares[3])) / pixels);
    }
}
