package io.github.pinchmap.bake;

import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Fits a further signal through a finished bake's lookup, by least squares. A drawn edge misses the true one a little,
 * and what lies on its wrong side would tint whole texels. So near an edge, later rounds discount the samples that the
 * last round's fit was far from.
 */
public final class FollowingFit {
    private static final int ROUNDS = 4;
    private static final int MOST_SAMPLES_PER_TEXEL = 4;

    /** Beyond this many samples, fewer to a texel are enough. */
    private static final long MOST_SAMPLES = 1 << 24;

    /** A sample that the fit misses by this much counts half. Less would flatten shading beside an edge. */
    private static final float MISS = 0.03f;

    private final Grid grid;
    private final Taps taps;
    private final Picture samples;
    private final int perTexel;

    private FollowingFit(Picture picture, Grid grid, Taps taps) {
        this.grid = grid;
        this.taps = taps;
        Content content = grid.content();
        float pixels = Math.max(picture.width() / (float) content.width(), picture.height() / (float) content.height());
        int most = (int) Math.min(MOST_SAMPLES_PER_TEXEL, Math.sqrt(MOST_SAMPLES / (double) grid.count()));
        boolean texelForPixel = picture.width() == content.width() && picture.height() == content.height();
        perTexel = texelForPixel ? 1 : Math.max(2, Math.min(most, Math.round(pixels)));
        samples = resampled(picture, perTexel * content.width(), perTexel * content.height(), grid.wrap());
    }

    /** The RGBA texels, on the signal's own grid, that draw an opaque picture best. */
    public static Texels of(Picture picture, Grid grid, Taps taps, Job job) {
        FollowingFit fit = new FollowingFit(picture, grid, taps);
        Texels texels = fit.round(null, job);
        for (int round = 1; round < ROUNDS; round++) {
            texels = fit.round(texels, job);
        }
        return texels;
    }

    private Texels round(@Nullable Texels last, Job job) {
        SignalFit fit = new SignalFit(grid);
        float[] value = new float[4];
        for (int row = 0; row < samples.height(); row++) {
            job.checkCancelled();
            float y = grid.content().y() + (row + 0.5f) / perTexel;
            for (int column = 0; column < samples.width(); column++) {
                boolean nearEdge = taps.lookUp(grid.content().x() + (column + 0.5f) / perTexel, y);
                samples.get(column, row, value);
                fit.add(taps.left, taps.top, taps.weights, value, nearEdge && last != null ? trust(last, value) : 1);
            }
        }
        return fit.solve();
    }

    private float trust(Texels last, float[] value) {
        float worst = 0;
        for (int channel = 0; channel < 3; channel++) {
            float drawn = 0;
            for (int tap = 0; tap < 4; tap++) {
                int texel = grid.index(taps.left + (tap & 1), taps.top + (tap >> 1));
                drawn += taps.weights[tap] * (last.bytes()[4 * texel + channel] & 0xFF) / 255;
            }
            worst = Math.max(worst, Math.abs(drawn - value[channel]));
        }
        return 1 / (1 + worst * worst / (MISS * MISS));
    }

    /** A picture that is coarser than the samples is filtered, as its texture would be. */
    public static Picture resampled(Picture picture, int width, int height, Wrap wrap) {
        if (picture.width() >= width && picture.height() >= height) {
            return Resampling.box(picture, width, height);
        }
        Picture means = Resampling.box(picture, Math.min(picture.width(), width), Math.min(picture.height(), height));
        return Picture.painted(width, height, (column, row, rgba) -> {
            float x = (column + 0.5f) * means.width() / width - 0.5f;
            float y = (row + 0.5f) * means.height() / height - 0.5f;
            Arrays.fill(rgba, 0);
            for (int tap = 0; tap < 4; tap++) {
                int tapX = Scalars.floor(x) + (tap & 1);
                int tapY = Scalars.floor(y) + (tap >> 1);
                float share = (1 - Math.abs(x - tapX)) * (1 - Math.abs(y - tapY));
                for (int channel = 0; channel < 4; channel++) {
                    rgba[channel] += share
                            * means.get(wrap.index(tapX, means.width()), wrap.index(tapY, means.height()), channel);
                }
            }
        });
    }
}
