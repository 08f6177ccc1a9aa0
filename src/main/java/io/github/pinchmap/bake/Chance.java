package io.github.pinchmap.bake;

/** The randomness that the bakers' searches share. All of it repeats from bake to bake. */
public final class Chance {
    private static final float GOLDEN_RATIO = 0.618034f;

    /** About the logarithm of 2, which makes the mean of {@link #tolerated} about the heat. */
    private static final float PER_LEADING_ZERO = 0.7f;

    private Chance() {}

    /** How much worse an annealer lets a change make things. Leading zeros are cheaper than a logarithm. */
    public static float tolerated(float heat, int randomBits) {
        return heat * PER_LEADING_ZERO * Integer.numberOfLeadingZeros(randomBits);
    }

    /** An offset from 0 to 1 for a pass's samples, so that over the passes no place goes unseen. */
    public static float phase(int pass) {
        return (0.5f + pass * GOLDEN_RATIO) % 1;
    }
}
