package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;

/**
 * Tells whether a map has the edges of the texture that a pinchmap was fitted to. If it has, the pinched lookup
 * averages to the map's own texels better than plain filtering does, which blurs.
 */
public final class SharedEdges {
    /** The samples along each side of a texel. */
    private static final int SAMPLES = 3;
    /** The map's texels that are looked at, at most. */
    private static final long MOST_TEXELS = 1 << 20;
    /** How much worse than plain filtering a map must average for following to count as a distortion. */
    private static final double CLEARLY = 2;

    private double pinched;
    private double plain;

    private SharedEdges(Source map, Texels pinchTexels, Size texture) {
        Source pinch = new Source(pinchTexels, map.alongU(), map.alongV(), false);
        Size size = map.size();
        int stride = (int) (size.area() / MOST_TEXELS) | 1;
        for (int y = 0; y < size.height(); y++) {
            for (int x = y % stride; x < size.width(); x += stride) {
                int column = (int) ((x + 0.5) * pinch.size().width() / size.width());
                int row = (int) ((y + 0.5) * pinch.size().height() / size.height());
                if (FreeTexels.moves(pinchTexels, column, row)) {
                    add(map, pinch, texture, x, y);
                }
            }
        }
    }

    /** Whether the map is better read by the pinchmap of a texture of this size. */
    public static boolean gainsByFollowing(Source map, Texels pinch, Size texture) {
        SharedEdges errors = new SharedEdges(map, pinch, texture);
        return errors.pinched < errors.plain;
    }

    /** Whether it is clearly worse so. */
    public static boolean losesByFollowing(Source map, Texels pinch, Size texture) {
        SharedEdges errors = new SharedEdges(map, pinch, texture);
        return errors.pinched > CLEARLY * errors.plain + 0.01;
    }

    private void add(Source map, Source pinch, Size texture, int x, int y) {
        float du = 1f / (SAMPLES * map.size().width());
        float dv = 1f / (SAMPLES * map.size().height());
        float[] shift = new float[2];
        float[] rgba = new float[4];
        float[] sums = new float[8];
        for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
            int row = SAMPLES * y + sample / SAMPLES;
            float u = (SAMPLES * x + sample % SAMPLES + 0.5f) * du;
            float v = (row + 0.5f) * dv;
            FreeTexels.shift(pinch, u, v, du, dv, shift);
            for (int moved = 0; moved < 2; moved++) {
                map.filter(u + moved * shift[0] / texture.width(), v + moved * shift[1] / texture.height(), rgba);
                for (int channel = 0; channel < 4; channel++) {
                    sums[4 * moved + channel] += rgba[channel] / (SAMPLES * SAMPLES);
                }
            }
        }
        for (int channel = 0; channel < 4; channel++) {
            float own = map.texels().get(x, y, channel) / 255f;
            plain += (sums[channel] - own) * (sums[channel] - own);
            pinched += (sums[4 + channel] - own) * (sums[4 + channel] - own);
        }
    }
}
