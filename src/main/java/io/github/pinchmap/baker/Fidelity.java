package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;

/**
 * How like a picture a decoder draws, over premultiplied RGBA at the picture's own size. Up to 256 by 256 every pixel
 * counts; in a larger picture, every pixel on an edge, where most error lies, and one in 13 of the rest.
 */
public final class Fidelity {
    private static final int TILES = 32;
    private static final int LEAST_TILE = 8;
    private static final int STRIDE = 13;
    private static final int SMALL_PICTURE = 256 * 256;

    /** A blurred junction at a fitting size stays under this; a lost dot or line does not. */
    private static final double VISIBLE_TILE_ERROR = 0.012;

    private static final double GOOD_PSNR = 35;

    private final double psnr;
    private final double worstTile;

    private Fidelity(double psnr, double worstTile) {
        this.psnr = psnr;
        this.worstTile = worstTile;
    }

    /** Measures a decoder, such as {@link Baker#decoder} gives, against a picture that tiles or not. */
    public static Fidelity of(Decoder decoder, Picture reference, Wrap wrap) {
        return of(decoder, reference, new EdgeMap(reference, wrap));
    }

    static Fidelity of(Decoder decoder, Artwork artwork) {
        return of(decoder, artwork.picture(), artwork.edges());
    }

    private static Fidelity of(Decoder decoder, Picture reference, EdgeMap edges) {
        int width = reference.width();
        int height = reference.height();
        int tile = Math.max(LEAST_TILE, Math.max(width, height) / TILES);
        int stride = (long) width * height <= SMALL_PICTURE ? 1 : STRIDE;
        int columns = (width + tile - 1) / tile;
        int rows = (height + tile - 1) / tile;
        double[] errors = new double[columns * rows];
        Parallel.forEach(rows, row -> {
            float[] colours = new float[8];
            for (int y = row * tile; y < Math.min((row + 1) * tile, height); y++) {
                // A shift from row to row meets every column and diagonal equally.
                int sampled = 5 * y % stride;
                for (int x = 0; x < width; x++) {
                    int weight = edges.isOnEdge(x, y) ? 1 : x % stride == sampled ? stride : 0;
                    if (weight == 0) {
                        continue;
                    }
                    decoder.decode((x + 0.5f) / width, (y + 0.5f) / height, 1f / width, 1f / height, colours);
                    Picture.premultiply(colours);
                    reference.premultiplied(x, y, colours, 4);
                    errors[row * columns + x / tile] += weight * Difference.squaredDistance(colours, 0, colours, 4) / 4;
                }
            }
        });
        return new Fidelity(
                Difference.psnr(Arrays.stream(errors).sum() / width / height),
                Arrays.stream(errors).max().orElseThrow() / tile / tile);
    }

    /** The peak signal-to-noise ratio over the whole picture, in decibels, at most 100. */
    public double psnr() {
        return psnr;
    }

    /**
     * The mean squared error per channel of the worst tile, from 0 to 1, which shows one lost detail. A tile's side is
     * a 32nd of the picture's longer side, and at least 8 pixels.
     */
    public double worstTile() {
        return worstTile;
    }

    /** Whether the error is small enough for the baker to stop at, when it picks the size. */
    public boolean looksRight() {
        return shortfall() <= 1;
    }

    /** The error as a multiple of what would look right. It falls about in step with the size of a texel. */
    double shortfall() {
        return Math.max(worstTile / VISIBLE_TILE_ERROR, StrictMath.pow(10, (GOOD_PSNR - psnr) / 10));
    }
}
