package io.github.pinchmap.internal.sharpen;

import java.util.ArrayList;
import java.util.List;

/** Compares what a smaller pinchmap draws close up with what the full one does. An instance serves one thread. */
final class Likeness {
    /** The samples along each side of a texel. */
    private static final int SAMPLES = 4;
    /** The most that a texel's area may differ on average, in any channel. A rounded corner differs by more. */
    private static final float WORST_TEXEL = 0.06f;
    /** The squared difference that is allowed, as a share of that between the full pinchmap and none. */
    private static final float SHARE_OF_GAIN = 0.007f;
    /** A squared difference that does not show. */
    private static final float UNSEEN = 0.05f;

    private final Source source;
    private final Source full;
    private final Source smaller;
    private final float[] shift = new float[2];
    private final float[][] colors = new float[3][4];
    /**
     * Of the texel that was compared last: the squares by which the smaller pinchmap, and none, differ from the full
     * one.
     */
    private float difference;

    private float gain;

    Likeness(Source source, Source full, Source smaller) {
        this.source = source;
        this.full = full;
        this.smaller = smaller;
    }

    /** Whether the two look alike in a tile of the source. */
    boolean holds(Area tile) {
        double excess = 0;
        for (int y = tile.top(); y < tile.bottom(); y++) {
            for (int x = tile.left(); x < tile.right(); x++) {
                if (compare(x, y) > WORST_TEXEL) {
                    return false;
                }
                excess += difference - SHARE_OF_GAIN * gain;
            }
        }
        return excess <= UNSEEN;
    }

    /** Those of the smaller pinchmap's texels in a tile of it whose area would be better with no pinch, as areas. */
    List<Area> harmful(Area part) {
        List<Area> harmful = new ArrayList<>();
        for (int row = part.top(); row < part.bottom(); row++) {
            for (int column = part.left(); column < part.right(); column++) {
                Area texel = new Area(column, row, 1, 1);
                Area under = texel.scaled(smaller.size(), source.size());
                float excess = 0;
                for (int at = 0; at < under.count(); at++) {
                    compare(under.left() + at % under.width(), under.top() + at / under.width());
                    excess += difference - gain;
                }
                if (excess > UNSEEN) {
                    harmful.add(texel);
                }
            }
        }
        return harmful;
    }

    /** Returns a texel's mean difference. */
    private float compare(int x, int y) {
        difference = 0;
        gain = 0;
        float du = 1f / (SAMPLES * source.size().width());
        float dv = 1f / (SAMPLES * source.size().height());
        if (!FreeTexels.moves(full.texels(), x, y)
                && !movesNear((x + 0.5f) * SAMPLES * du, (y + 0.5f) * SAMPLES * dv)) {
            return 0;
        }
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

    private boolean movesNear(float u, float v) {
        FreeTexels.shift(smaller, u, v, 0, 0, shift);
        return shift[0] != 0 || shift[1] != 0;
    }

    private void draw(Source pinch, float u, float v, float du, float dv, float[] rgba) {
        FreeTexels.shift(pinch, u, v, du, dv, shift);
        source.filterShown(
                u + shift[0] / source.size().width(),
                v + shift[1] / source.size().height(),
                rgba);
    }
}
