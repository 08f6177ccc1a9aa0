package io.github.pinchmap.bake.pinch.free;

/** The pixels that lie in one texel of a signal, of which each round of a descent takes the next few. */
final class Pixels {
    /** How many a round usually takes: on the edges, and off them. */
    private static final int ON_EDGE = 3;

    private static final int PLAIN = 2;

    private final char[] values;
    private final int stride;
    private final int onEdge;
    private final int count;
    private int edgeTurn;
    private int plainTurn;

    /** The plain pixel that was missed by most, if any was. A speck is too small to be met often by chance. */
    private int worst;

    private float worstCost;
    private boolean worstHasOneFetch;

    /**
     * Takes some {@link Samples}. Those on an edge come first, and any run of either sort is spread over the texel.
     *
     * @param firstTurn keeps neighbours out of step
     */
    Pixels(char[] values, int stride, int onEdge, int firstTurn) {
        this.values = values;
        this.stride = stride;
        this.onEdge = onEdge;
        count = values.length / stride;
        edgeTurn = firstTurn;
        plainTurn = firstTurn;
    }

    /**
     * Estimates the mean cost from so many times the usual pixels, and adds its gradient, times an urgency. With more
     * care, more plain pixels are taken.
     */
    float take(PixelLoss loss, float times, float urgency, ShrinkWeights weights, float care) {
        if (worstCost > 0) {
            worstCost = loss.add(
                    values,
                    worst,
                    worstHasOneFetch,
                    care * care * weights.speck() / urgency,
                    weights.slack(),
                    plainTurn);
        }
        float cost = 0;
        int taken = Math.min(onEdge, (int) (times * ON_EDGE));
        float share = onEdge / (taken * (float) count);
        for (int end = edgeTurn + taken; edgeTurn < end; edgeTurn++) {
            int at = stride * (edgeTurn % onEdge);
            cost += share * loss.add(values, at, hasOneFetch(edgeTurn, weights), share * urgency, 0, 0);
        }
        int plain = count - onEdge;
        taken = Math.min(plain, (int) (care * times * PLAIN));
        share = care * care * weights.plain() * plain / (taken * (float) count);
        for (int end = plainTurn + taken; plainTurn < end; plainTurn++) {
            int at = stride * (onEdge + plainTurn % plain);
            boolean oneFetch = hasOneFetch(plainTurn, weights);
            float own = loss.add(values, at, oneFetch, share * urgency, weights.slack(), plainTurn);
            cost += share * own;
            if (own > worstCost) {
                worst = at;
                worstCost = own;
                worstHasOneFetch = oneFetch;
            }
        }
        return cost;
    }

    /** Multiples of the golden ratio fall evenly, and keep in step with no count of pixels. */
    private static boolean hasOneFetch(int turn, ShrinkWeights weights) {
        return (turn * 0x9E3779B9) >>> 24 < 256 * weights.oneFetch();
    }
}
