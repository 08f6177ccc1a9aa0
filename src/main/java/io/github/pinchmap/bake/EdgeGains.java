package io.github.pinchmap.bake;

import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.util.function.IntPredicate;

/**
 * Where a bake's edges lower the squared error, beside plain filtering of a signal of the same size. Elsewhere they
 * would harden a soft edge into a shard, or garble print that is better faded evenly.
 */
public final class EdgeGains {
    private static final int MOST_SAMPLES = 5;

    /** In a painting, an edge that leaves over this share of plain filtering's error is a shard to the eye. */
    private static final float IN_PAINTING = 0.5f;

    /** In drawn art any gain will do: a fitted signal with no edges leaves about this share. */
    private static final float IN_DRAWING = 0.8f;

    private final Grid grid;
    private final float[] gains;

    /**
     * Measures a bake.
     *
     * @param sharp whether anything but plain filtering happens in a texel, by its index
     * @param signalScale the signal's texels along one of the grid's
     * @param share how much of plain filtering's error an edge may leave
     */
    public EdgeGains(Decoder bake, IntPredicate sharp, Picture picture, Overlay overlay, int signalScale, float share) {
        grid = overlay.grid();
        gains = new float[grid.count()];
        Content content = grid.finer(signalScale).content();
        Grid shown = Grid.of(new Size(content.width(), content.height()), grid.wrap(), 0);
        Decoder plain = new Sampler(AreaMeans.of(picture, shown), grid.wrap())::textureGrad;
        Parallel.forEach(grid.height(), y -> {
            Decoder scan = ScanningDecoder.scanOf(bake);
            float[] work = new float[8];
            for (int x = 0; x < grid.width(); x++) {
                if (grid.shows(x, y) && sharp.test(grid.index(x, y))) {
                    gains[grid.index(x, y)] = share * error(plain, picture, overlay, x, y, work)
                            - error(scan, picture, overlay, x, y, work);
                }
            }
        });
    }

    /** The share of plain filtering's error that a finished edge of this picture may leave. */
    public static float worthwhile(EdgeMap edges) {
        return edges.isClean() ? IN_DRAWING : IN_PAINTING;
    }

    /** Whether the edges within so many texels of the top left corner of a texel do more harm than good. */
    public boolean harms(int x, int y, int reach) {
        float sum = 0;
        for (int row = y - reach; row < y + reach; row++) {
            for (int column = x - reach; column < x + reach; column++) {
                sum += grid.has(column, row) ? gains[grid.index(column, row)] : 0;
            }
        }
        // Less than this is rounding, as along a seam in a flat colour.
        return sum < -1e-4f;
    }

    private static float error(Decoder decoder, Picture picture, Overlay overlay, int x, int y, float[] work) {
        int count = Scalars.clamp((int) Math.ceil(1 / overlay.pixelInTexels()), 2, MOST_SAMPLES);
        float du = 1f / picture.width();
        float dv = 1f / picture.height();
        float sum = 0;
        for (int j = 0; j < count; j++) {
            for (int i = 0; i < count; i++) {
                int column = overlay.column(x + (i + (j + 0.5f) / count) / count);
                int row = overlay.row(y + (j + 1 - (i + 0.5f) / count) / count);
                decoder.decode((column + 0.5f) * du, (row + 0.5f) * dv, du, dv, work);
                Picture.premultiply(work);
                picture.premultiplied(column, row, work, 4);
                sum += Difference.squaredDistance(work, 0, work, 4);
            }
        }
        return sum / (count * count);
    }
}
