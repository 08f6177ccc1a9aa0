package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.raster.Scalars;
import java.util.stream.IntStream;

/**
 * Improves a field by gradient descent with momentum. The loss has three parts, weighed by {@link LossWeights}: each of
 * the source's texels against the mean of the lookup over it, the bending of the edges, and the distance from the first
 * guess where that is firm.
 */
final class Descent {
    private static final int ROUNDS = 20;
    private static final float MOMENTUM = 0.75f;
    private static final float SHIFT_RATE = 4;
    private static final float PHI_RATE = 0.6f;
    /** The most that a value changes in a round. */
    private static final float LONGEST_MOVE = 0.1f;

    private static final float MOST_GROWTH = 1.4f;

    private final Field field;
    private final LossWeights weights;
    private final Misses misses;
    private final float[] guess;
    private final float[] gradient;
    private final float[] speed;
    /** Those that move, and those that share a cell with one. */
    private final int[] texels;

    Descent(Field field, Source source, LossWeights weights) {
        this.field = field;
        this.weights = weights;
        Patch patch = new Patch(source, field.inSource().grown(Misses.REACH));
        field.releaseWhereFlat(patch);
        misses = new Misses(field, patch, source.within(patch.area));
        guess = field.values.clone();
        gradient = new float[guess.length];
        speed = new float[guess.length];
        int width = field.area.width();
        boolean[] matters = new boolean[field.area.count()];
        for (int at = width; at < matters.length - width; at++) {
            for (int near = 0; field.moves(at) && at % width > 0 && at % width < width - 1 && near < 9; near++) {
                matters[at + (near / 3 - 1) * width + near % 3 - 1] = true;
            }
        }
        texels = IntStream.range(0, matters.length).filter(at -> matters[at]).toArray();
    }

    void run() {
        for (int round = 0; round < ROUNDS; round++) {
            for (int texel : texels) {
                for (int at = Field.VALUES * texel; at < Field.VALUES * (texel + 1); at++) {
                    gradient[at] = 0;
                }
            }
            misses.addGradient(gradient);
            for (int texel : texels) {
                addBending(texel);
            }
            // The last third slows to a stop.
            float pace = Math.min(1, 3f * (ROUNDS - round) / ROUNDS);
            for (int texel : texels) {
                int at = Field.VALUES * texel;
                // A shift that the guess left out stays out, so that what is not trusted is not pinched.
                float shiftRate = SHIFT_RATE * Math.min(1, 12 * Scalars.length(guess[at], guess[at + 1]));
                move(at, shiftRate, weights.firmShift() * field.flawedness[texel], pace);
                move(at + 1, shiftRate, weights.firmShift() * field.flawedness[texel], pace);
                holdShift(at);
                move(at + Field.PHI, PHI_RATE / field.scale(), weights.firmPlace() * field.firmness[texel], pace);
            }
        }
    }

    /** A shift that grows far past its guess reads across a thin line, and marbles it. */
    private void holdShift(int at) {
        float most = MOST_GROWTH * Scalars.length(guess[at], guess[at + 1]) + 0.05f;
        float length = Scalars.length(field.values[at], field.values[at + 1]);
        if (length > most) {
            field.values[at] *= most / length;
            field.values[at + 1] *= most / length;
        }
    }

    private void move(int at, float rate, float stiffness, float pace) {
        float slope = gradient[at] + stiffness * (field.values[at] - guess[at]);
        // Dividing the rate so keeps any stiffness stable.
        float pushed = MOMENTUM * speed[at] - rate / (1 + rate * stiffness) * slope;
        speed[at] = Scalars.clamp(pushed, -LONGEST_MOVE, LONGEST_MOVE);
        field.values[at] =
                Scalars.clamp(field.values[at] + pace * speed[at], -FreeTexels.LONGEST_SHIFT, FreeTexels.LONGEST_SHIFT);
    }

    /**
     * The bend is phi's second derivative along the edge. Its cost is its size, so a corner costs what a curve does.
     */
    private void addBending(int texel) {
        int at = Field.VALUES * texel + Field.PHI;
        int right = Field.VALUES;
        int down = Field.VALUES * field.area.width();
        float shiftX = guess[Field.VALUES * texel];
        float shiftY = guess[Field.VALUES * texel + 1];
        float squared = shiftX * shiftX + shiftY * shiftY;
        if (squared < 0.0025f || at - down - right < 0 || at + down + right >= guess.length) {
            return;
        }
        float[] phi = field.values;
        float xx = shiftY * shiftY / squared;
        float yy = 1 - xx;
        float xy = -0.5f * shiftX * shiftY / squared;
        float bend = xx * (phi[at + right] + phi[at - right])
                + yy * (phi[at + down] + phi[at - down])
                - 2 * phi[at]
                + xy
                        * (phi[at + down + right]
                                + phi[at - down - right]
                                - phi[at + down - right]
                                - phi[at - down + right]);
        float pull = weights.bend()
                * (float) Math.sqrt(Math.min(1, squared))
                * bend
                / Scalars.length(bend, weights.slightBend());
        gradient[at] -= 2 * pull;
        for (int way = -1; way <= 1; way += 2) {
            gradient[at + way * right] += xx * pull;
            gradient[at + way * down] += yy * pull;
            gradient[at + way * (down + right)] += xy * pull;
            gradient[at + way * (down - right)] -= xy * pull;
        }
    }
}
