package io.github.pinchmap.bake.pinch.free;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.internal.sharpen.FreeTexels;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;
import java.util.List;

/**
 * Fits a free pinchmap and its signals together, by stochastic descent on the loss of {@link ShrinkWeights}. Each round
 * takes a few pixels from every texel in play, and more from those that cost more.
 */
final class ShrinkDescent {
    /** The longest step of a shift, of phi and of a colour. */
    private static final float SHIFT_RATE = 0.2f;

    private static final float PHI_RATE = 0.04f;
    private static final float COLOUR_RATE = 0.12f;

    /** See {@link Unknowns#step}. */
    private static final float CALM_PINCH = 0.003f;

    private static final float CALM_COLOUR = 0.02f;

    /** How many times its usual pixels a round takes from a texel, for each unit of its cost, and at most. */
    private static final float PIXELS_PER_COST = 100;

    private static final float MOST_TIMES = 6;

    /** The share of a round in a texel's running cost. */
    private static final float FORGETTING = 0.15f;

    /** Steps grow over so many rounds, while the size of the gradient is learnt. */
    private static final float WARMING = 4;

    /** With so many texels in play, the stages have their usual rounds. Fewer are each seen larger, and get more. */
    private static final double USUAL_TEXELS = 5000;

    private static final double LEAST_EFFORT = 0.25;
    private static final double MOST_EFFORT = 2;
    private static final int TEXELS_A_TASK = 512;

    private final Unknowns pinch;
    private final Unknowns[] signals;
    private final List<Signal> bounded;
    private final ShrinkWeights weights;
    private final double effort;
    private final Grid grid;
    private final int scale;

    /** For each texel of the pinchmap, whether it is fitted: only if the guess had an edge near. */
    private final boolean[] isMoving;

    /** For each texel of the signal. */
    private final float[] costs;

    /** The texels in play tell how many rounds can be afforded. */
    ShrinkDescent(Unknowns pinch, boolean movesPinch, List<Signal> bounded, Play play, ShrinkWeights weights) {
        this.pinch = pinch;
        this.bounded = bounded;
        this.weights = weights;
        effort = Math.max(LEAST_EFFORT, Math.min(MOST_EFFORT, StrictMath.cbrt(USUAL_TEXELS / play.watched().length)));
        signals = bounded.stream().map(signal -> signal.unknowns).toArray(Unknowns[]::new);
        grid = signals[0].grid;
        scale = grid.width() / pinch.grid.width();
        isMoving = new boolean[pinch.grid.count()];
        for (int at = 0; at < pinch.values.length; at++) {
            isMoving[at / FreeTexels.VALUES] |= movesPinch && pinch.values[at] != 0;
        }
        costs = new float[grid.count()];
    }

    /** What a texel of the signal has cost of late. */
    float cost(int texel) {
        return costs[texel];
    }

    /** Improves the texels in play. */
    void run(Samples samples, Play play, Stage stage, Job job) {
        Pixels[] blocks = new Pixels[play.watched().length];
        Parallel.forEach(blocks.length, TEXELS_A_TASK, at -> blocks[at] = samples.of(play.watched()[at]));
        // Texels that stood still have gathered the gradient of their neighbours' pixels.
        Arrays.fill(pinch.gradient, 0);
        Arrays.stream(signals).forEach(signal -> Arrays.fill(signal.gradient, 0));
        // Care blunts tips a little. It pays where texels are few, since each is seen large.
        float closeness = (float) Math.min(1, effort * effort * effort / (MOST_EFFORT * MOST_EFFORT));
        float care = Scalars.mix(1, stage.care, closeness);
        float firstPace = stage.care > 1 ? closeness * stage.firstPace : stage.firstPace;
        int rounds = (int) (effort * stage.rounds);
        for (int round = 0; round < rounds; round++) {
            job.reached(round / (double) rounds);
            float left = 1 - round / (float) rounds;
            float width = Scalars.mix(1, stage.firstWidth, left * left);
            Parallel.inBands(grid.height(), 2 * (Unknowns.RIM + scale), (top, bottom) -> {
                PixelLoss loss = new PixelLoss(pinch, signals, samples.size, weights, width);
                for (int at = play.firstInRow(top), end = play.firstInRow(bottom); at < end; at++) {
                    take(play.watched()[at], blocks[at], loss, care);
                }
            });
            float pace = Scalars.mix(stage.lastPace, firstPace, left * (float) Math.sqrt(left))
                    * Math.min(1, (round + 1) / WARMING);
            Parallel.forEach(play.pinchTexels().length, TEXELS_A_TASK, at -> smooth(play.pinchTexels()[at]));
            Parallel.forEach(play.pinchTexels().length, TEXELS_A_TASK, at -> step(play.pinchTexels()[at], pace));
        }
    }

    private void take(int texel, Pixels pixels, PixelLoss loss, float care) {
        float times = Math.min(1 + PIXELS_PER_COST * costs[texel], MOST_TIMES);
        costs[texel] += FORGETTING * (pixels.take(loss, times, urgency(texel), weights, care) - costs[texel]);
    }

    private void smooth(int texel) {
        int x = texel % pinch.grid.width();
        int y = texel / pinch.grid.width();
        float[] values = pinch.values;
        // A costly texel would otherwise pay any price for wild shifts, which marble.
        float forShift = weights.roughShift() * urgency(grid.index(scale * x, scale * y));
        for (int value = 0; value < FreeTexels.VALUES; value++) {
            int row = pinch.row(y) + value;
            int column = pinch.column(x) + value;
            float round = values[row + pinch.column(x - 1)]
                    + values[row + pinch.column(x + 1)]
                    + values[column + pinch.row(y - 1)]
                    + values[column + pinch.row(y + 1)];
            int at = row + pinch.column(x);
            pinch.gradient[at] += (value == FreeTexels.PHI ? weights.roughPhi() : forShift) * (4 * values[at] - round);
        }
    }

    private float urgency(int texel) {
        return 1 + weights.crowding() * costs[texel];
    }

    /** Moves a texel of the pinchmap, and those of the signals under it. */
    private void step(int texel, float pace) {
        int first = FreeTexels.VALUES * texel;
        // Far from any edge there is only grain, which a pinch would turn into an oil painting.
        float pinchPace = isMoving[texel] ? pace : 0;
        for (int at = first; at < first + FreeTexels.PHI; at++) {
            pinch.gradient[at] += weights.shift() * pinch.values[at];
            pinch.step(at, pinchPace * SHIFT_RATE, CALM_PINCH, -FreeTexels.LONGEST_SHIFT, FreeTexels.LONGEST_SHIFT);
        }
        pinch.step(first + FreeTexels.PHI, pinchPace * PHI_RATE, CALM_PINCH, -1, 1);
        int left = texel % pinch.grid.width() * scale;
        int top = texel / pinch.grid.width() * scale;
        for (Signal signal : bounded) {
            for (int y = top; y < top + scale; y++) {
                int start = 4 * grid.index(left, y);
                for (int at = start; at < start + 4 * scale; at++) {
                    signal.step(at, weights.far(), pace * COLOUR_RATE, CALM_COLOUR);
                }
            }
        }
    }
}
