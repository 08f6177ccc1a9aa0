package io.github.pinchmap.bake.pinch.polish;

import io.github.pinchmap.bake.Visibility;
import io.github.pinchmap.bake.pinch.lookup.PinchLookup;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Packed;
import io.github.pinchmap.raster.Scalars;

/**
 * How bad a cell looks close up, as a mean over its samples. The squared error alone prefers a smudge to an edge a
 * little out of place, so a colour that the picture has nowhere near costs more, whatever its size. Not thread-safe.
 */
final class CellError {
    /** What a visibly foreign colour costs, where the way from black to white costs about 1. */
    private static final float FOREIGN = 0.7f;

    /** A miss costs its square up to about this share of the least visible error, and beyond that its size. */
    private static final float KNEE = 1;

    /** That cost grows from nothing to all between these shares of the least visible error. */
    private static final float FIRST_HINT = 0.2f;

    private static final float PLAIN = 1.25f;

    /** A liking for fetches that stay near their place, since gradients and mipmaps suffer from the rest. */
    private static final float PER_SHIFT = 0.001f;

    /** The share of a foreign colour's cost that is left in a mask. */
    private static final float MASK_SHARE = 0.1f;

    private static final long VARIES = -1;

    private final PinchTexels pinch;
    private final PinchLookup lookup;
    private final byte[] signal;
    private final SourceSamples source;

    private final float width;
    private final float height;
    private final int visible;

    /** By the greatest gap in any channel: the cost of missing the true colour, and that of missing all near it. */
    private final float[] missCosts = new float[256];

    private final float[] foreignCosts = new float[256];

    /** The three by three signal texels that the cell can reach. */
    private final long[] reach = new long[9];

    private final SideCosts known = new SideCosts();
    private int wrongSamples;

    CellError(PinchTexels pinch, Texels signal, SourceSamples source, boolean ofMask) {
        Visibility visibility = source.visibility;
        this.pinch = pinch;
        this.lookup = new PinchLookup(pinch);
        this.signal = signal.bytes();
        this.source = source;

        width = source.width();
        height = source.height();
        visible = (int) (255 * visibility.threshold());
        for (int gap = 0; gap < missCosts.length; gap++) {
            float seen = gap / (255 * visibility.threshold());
            missCosts[gap] = seen * seen / (seen + KNEE) * (visibility.threshold() / visibility.strength());
            foreignCosts[gap] = FOREIGN * Scalars.clamp((seen - FIRST_HINT) / (PLAIN - FIRST_HINT), 0, 1);
            if (ofMask) {
                // A mask's contrast is not the picture's, so what shows is unknown and the squared error decides.
                missCosts[gap] = 3 * gap * gap / (255f * 255);
                foreignCosts[gap] *= MASK_SHARE;
            }
        }
    }

    /** How many of a cell's samples have a visibly foreign colour. Ask once for a cell: known costs are not counted. */
    int wrongSamples(int x, int y) {
        wrongSamples = 0;
        of(x, y, Float.MAX_VALUE);
        return wrongSamples;
    }

    /** The error, or else some value above {@code limit}. */
    float of(int x, int y, float limit) {
        CellSamples samples = source.of(x, y);
        lookup.enter(x, y);
        for (int near = 0; near < 9; near++) {
            reach[near] = Packed.of(signal, 4 * pinch.grid().index(x - 1 + near % 3, y - 1 + near / 3));
        }

        long plus = onlyColour(1);
        long minus = onlyColour(-1);
        int[] colours = samples.colours();
        int count = colours.length / CellSamples.VALUES;
        float shift = PER_SHIFT * lookup.squaredShift();
        long only = lookup.isAllOn(1) ? plus : lookup.isAllOn(-1) ? minus : VARIES;
        if (samples.isFlat() && only != VARIES) {
            return shift + miss(only, colours, 0);
        }
        float[] plusCosts = known.of(1, key(x, y, 1, plus), count);
        float[] minusCosts = known.of(-1, key(x, y, -1, minus), count);
        float most = (limit - shift) * count;
        float sum = 0;
        int sample = 0;
        for (int row = 0; row < samples.ys().length && sum <= most; row++) {
            float inCellY = samples.ys()[row];
            for (float inCellX : samples.xs()) {
                lookup.at(inCellX, inCellY);
                float coverage = lookup.coverage(width, height);
                if (coverage > 0 && coverage < 1) {
                    sum += onEdge(coverage, inCellX, inCellY, colours, CellSamples.VALUES * sample);
                } else {
                    float[] costs = coverage > 0 ? plusCosts : minusCosts;
                    if (costs[sample] == SideCosts.UNKNOWN) {
                        long drawn = coverage > 0 ? plus : minus;
                        drawn = drawn == VARIES ? side(2 * coverage - 1, inCellX, inCellY) : drawn;
                        costs[sample] = miss(drawn, colours, CellSamples.VALUES * sample);
                    }
                    sum += costs[sample];
                }
                sample++;
            }
        }
        return shift + sum / count;
    }

    /** A hash of all that a side's colours depend on. */
    private long key(int x, int y, int side, long onlyColour) {
        long key = SideCosts.with(SideCosts.with(0, pinch.grid().index(x, y)), onlyColour);
        if (onlyColour == VARIES) {
            for (int corner = 0; corner < 4; corner++) {
                key = SideCosts.with(key, lookup.service(corner, side));
            }
            for (int texels = lookup.reached(side); texels != 0; texels &= texels - 1) {
                key = SideCosts.with(key, reach[Integer.numberOfTrailingZeros(texels)]);
            }
        }
        return key;
    }

    private float miss(long drawn, int[] colours, int at) {
        long wanted = Packed.unfolded(colours[at]);
        if (drawn == wanted) {
            return 0;
        }
        long foreign = Packed.outside(drawn, Packed.unfolded(colours[at + 1]), Packed.unfolded(colours[at + 2]));
        float cost = missCosts[Packed.greatest(Packed.gaps(drawn, wanted))];
        if (foreign == 0) {
            return cost;
        }
        int gap = Packed.greatest(foreign);
        wrongSamples += gap > visible ? 1 : 0;
        return cost + foreignCosts[gap];
    }

    /** An anti-aliased pixel is fetched between the two sides' places, so a third colour there draws a hair. */
    private float onEdge(float coverage, float x, float y, int[] colours, int at) {
        lookup.side(1);
        float plusX = x + lookup.shiftX();
        float plusY = y + lookup.shiftY();
        lookup.side(-1);
        float minusX = x + lookup.shiftX();
        float minusY = y + lookup.shiftY();
        long between = fetch(Scalars.mix(minusX, plusX, coverage), Scalars.mix(minusY, plusY, coverage));
        if (source.pixelShare < 256) {
            long blend = Packed.mix(fetch(minusX, minusY), fetch(plusX, plusY), (int) (256 * coverage));
            between = Packed.mix(blend, between, source.pixelShare);
        }
        return miss(between, colours, at);
    }

    private long side(float side, float x, float y) {
        lookup.side(side);
        return fetch(x + lookup.shiftX(), y + lookup.shiftY());
    }

    /** The premultiplied signal at a place in the cell, or up to half a texel outside it. */
    private long fetch(float inCellX, float inCellY) {
        int x = Scalars.clamp((int) (256 * inCellX + 128.5f), 0, 512);
        int y = Scalars.clamp((int) (256 * inCellY + 128.5f), 0, 512);
        int column = Math.min(x >> 8, 1);
        int row = Math.min(y >> 8, 1);
        int at = 3 * row + column;
        x -= column << 8;
        return Packed.premultiplied(Packed.mix(
                Packed.mix(reach[at], reach[at + 1], x), Packed.mix(reach[at + 3], reach[at + 4], x), y - (row << 8)));
    }

    /** The one colour of all the texels that a side can read, which spares most samples their fetch. */
    private long onlyColour(int side) {
        int texels = lookup.reached(side);
        long colour = VARIES;
        for (; texels != 0; texels &= texels - 1) {
            long next = Packed.premultiplied(reach[Integer.numberOfTrailingZeros(texels)]);
            if (colour != VARIES && next != colour) {
                return VARIES;
            }
            colour = next;
        }
        return colour;
    }
}
