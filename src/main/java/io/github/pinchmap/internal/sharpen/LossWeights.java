package io.github.pinchmap.internal.sharpen;

/**
 * The weights of the loss that {@link Descent} lowers, against 1 for a texel's squared miss over its contrast.
 *
 * @param bend for each radian that an edge turns. More irons out wobble, and rounds corners.
 * @param slightBend the turn per texel below which the cost is smooth, so that the descent can settle
 * @param firmPlace for the square of phi's change where the first guess is firm. Less lets a source's noise back in.
 * @param firmShift the same for the shift of an edge whose texels are off. Less keeps their smears and blotches.
 */
record LossWeights(float bend, float slightBend, float firmPlace, float firmShift) {
    static final LossWeights USUAL = new LossWeights(0.01f, 0.06f, 2, 0.5f);
}
