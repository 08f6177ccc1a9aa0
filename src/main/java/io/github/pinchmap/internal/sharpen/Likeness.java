package io.github.pinchmap.internal.sharpen;

/** Tells whether a smaller pinchmap draws a tile as the full one does, seen close up. */
final class Likeness {
    /** The samples along each side of a texel. */
    private static final int SAMPLES = 4;
    /** The most that a texel's area may differ on average, in any channel. A rounded corner differs by more. */
    private static final float WORST_TEXEL = 0.06f;
    /** The squared difference that is allowed, as a share of that between the full pinchmap and none. */
    private static final float SHARE_OF_GAIN = 0.01f;
    /** A squared difference that does not show in any tile. */
    private static final float UNSEEN = 0.05f;

    private final Source source;
    private final Source full;
    private final Source smaller;
    private final float[] shift = new float[2];
    private final float[][] colors = new float[3][4];
    private double difference;
    private double gain;

    private Likeness(Source source, Source full, Source smaller) {
        this.source = source;
        this.full = full;
        this.smaller = smaller;
    }

    /** The tile is in the source's texels. */
    static boolean holds(Source source, Source full, Source smaller, Area tile) {
        Likeness likeness = new Likeness(source, full, smaller);
        for (int y = tile.top(); y < tile.bottom(); y++) {
            for (int x = tile.left(); x < tile.right(); x++) {
                boolean isPinched = FreeTexels.moves(full.texels(), x, y)
                        || FreeTexels.moves(
                                smaller.texels(),
                                x * smaller.size().width() / source.size().width(),
                                y * smaller.size().height() / source.size().height());
                if (isPinched && likeness.add(x, y) > WORST_TEXEL) {
                    return false;
                }
            }
        }
        return likeness.difference <= SHARE_OF_GAIN * likeness.gain + UNSEEN;
    }

    /** Returns the texel's mean difference. */
    private float add(int x, int y) {
        float du = 1f / (SAMPLES * source.size().width());
        float dv = 1f / (SAMPLES * source.size().height());
        float sum = 0;
        for (int row = SAMPLES * y; row < SAMPLES * (y + 1); row++) {
            for (int column = SAMPLES * x; column < SAMPLES * (x + 1); column++) {
                float u = (column + 0.5f) * du;
                float v = (row + 0.5f) * dv;
                draw(full, u, v, du, dv, colors[0]);
                draw(smaller, u, v, du, dv, colors[1]);
                source.filterShown(u, v, colors[2]);
                float most = 0;
                for (int channel = 0; channel < 4; channel++) {
                    float off = colors[1][channel] - colors[0][channel];
                    float blur = colors[2][channel] - colors[0][channel];
                    most = Math.max(most, Math.abs(off));
                    difference += off * off;
                    gain += blur * blur;
                }
                sum += most;
            }
        }
        return sum / (SAMPLES * SAMPLES);
    }

    private void draw(Source pinch, float u, float v, float du, float dv, float[] rgba) {
        FreeTexels.shift(pinch, u, v, du, dv, shift);
        source.filterShown(
                u + shift[0] / source.size().width(),
                v + shift[1] / source.size().height(),
                rgba);
    }
}
