package io.github.pinchmap.bake;

import static io.github.pinchmap.raster.Scalars.floor;

import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Picture;

/**
 * Fits a signal texture to samples of a picture by least squares, through whatever blend of two by two texels a
 * decoder makes at each. The result has straight alpha, with colour bled under its transparent parts. Not thread-safe.
 */
public final class SignalFit {
    private static final float FAINT = 0.03f;

    private final Grid grid;
    private final NormalEquations colour;
    private final NormalEquations alpha;
    private final float[] straight = new float[4];
    private final float[] bilinear = new float[4];
    private final int[] texels = new int[4];

    /** A fit with no samples yet, on the signal's own grid. */
    public SignalFit(Grid grid) {
        this.grid = grid;
        this.colour = new NormalEquations(grid, 3);
        this.alpha = new NormalEquations(grid, 1);
    }

    /** Asks that the bilinear fetch at these texel coordinates give this premultiplied colour. */
    public void addBilinear(float texelX, float texelY, float[] premultiplied, float weight) {
        int left = floor(texelX - 0.5f);
        int top = floor(texelY - 0.5f);
        float x = texelX - 0.5f - left;
        float y = texelY - 0.5f - top;
        bilinear[0] = (1 - x) * (1 - y);
        bilinear[1] = x * (1 - y);
        bilinear[2] = (1 - x) * y;
        bilinear[3] = x * y;
        add(left, top, bilinear, premultiplied, weight);
    }

    /**
     * Asks that a blend of the four texels from (left, top) give this premultiplied colour.
     *
     * @param taps the shares of the top left, top right, bottom left and bottom right texel, which add up to 1
     */
    public void add(int left, int top, float[] taps, float[] premultiplied, float weight) {
        for (int tap = 0; tap < 4; tap++) {
            texels[tap] = grid.index(left + (tap & 1), top + (tap >> 1));
        }
        System.arraycopy(premultiplied, 0, straight, 0, 4);
        Picture.unpremultiply(straight);
        alpha.add(texels, taps, straight, 3, weight);
        if (straight[3] > 0) {
            colour.add(texels, taps, straight, 0, weight * straight[3]);
        }
    }

    /** The RGBA texels. Those that no sample reached take after their neighbours. */
    public Texels solve() {
        float[] opacity = alpha.solve();
        Bleed.fill(grid, opacity, 1, alpha.support());
        float[] rgb = colour.solve();
        return texels(grid, rgb, colour.support(), opacity);
    }

    /** Rounds colours and opacities to texels. A colour with no support is filled in from its neighbours. */
    static Texels texels(Grid grid, float[] rgb, float[] support, float[] opacity) {
        forgetFaint(support, opacity);
        Bleed.fill(grid, rgb, 3, support);
        Texels signal = new Texels(grid.size(), 4);
        byte[] bytes = signal.bytes();
        for (int at = 0; at < bytes.length; at++) {
            bytes[at] = (byte) Math.round(255 * (at % 4 == 3 ? opacity[at / 4] : rgb[at / 4 * 3 + at % 4]));
        }
        return signal;
    }

    /** Editors round the colour of nearly transparent pixels coarsely, and mip levels would spread that. */
    private static void forgetFaint(float[] support, float[] opacity) {
        float most = 0;
        for (float value : opacity) {
            most = Math.max(most, value);
        }
        for (int texel = 0; texel < support.length; texel++) {
            support[texel] = opacity[texel] < FAINT * most ? 0 : support[texel];
        }
    }
}
