package io.github.pinchmap.bake.pinch.polish;

import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.bake.pinch.sides.Sides;
import io.github.pinchmap.format.Texels;
import java.util.Arrays;

/** What a texel pays for differing from its initial values, as an error over one cell. That keeps idle changes out. */
final class ChangePenalty {
    /** For another d, or another colour. */
    private static final float LEAST = 0.001f;

    /** Where the labels hold, this share of the contrast is added: a rounded corner looks better than a smudged one. */
    private static final float SOUND_SHARE = 0.002f;

    /** A change of k alone moves no colour far. */
    private static final float K_SHARE = 0.1f;

    /** A change of side can leave a speck too small to be measured. It costs this share of the contrast nearby. */
    private static final float CROSSING = 0.001f;

    /** Nearer to an edge than this many texels, it costs less. */
    private static final float BESIDE_EDGE = 0.25f;

    /** For a phi within its clearance: more than any change can gain. */
    private static final float PROHIBITIVE = 100;

    /** A mask does not show the gradients that a change would flatten. */
    private static final float SOUND_SHARE_OF_MASK = 0.015f;

    private final float soundShare;
    private final PinchTexels pinch;
    private final byte[] signal;
    private final Sides sides;
    private final boolean[] troubled;
    private final PinchTexels firstPinch;
    private final byte[] firstSignal;

    /** Watches both textures from now on. */
    ChangePenalty(PinchTexels pinch, Texels signal, Sides sides, boolean[] troubled, boolean ofMask) {
        soundShare = ofMask ? SOUND_SHARE_OF_MASK : SOUND_SHARE;
        this.pinch = pinch;
        this.signal = signal.bytes();
        this.sides = sides;
        this.troubled = troubled;
        firstPinch = pinch.copy();
        firstSignal = signal.bytes().clone();
    }

    /** Gives a pinch texel its initial values again. */
    void restore(int texel) {
        System.arraycopy(firstPinch.texels().bytes(), 4 * texel, pinch.texels().bytes(), 4 * texel, 4);
    }

    float of(int texel) {
        boolean turned = pinch.directionX(texel) != firstPinch.directionX(texel)
                || pinch.directionY(texel) != firstPinch.directionY(texel);
        boolean recoloured = !Arrays.equals(firstSignal, 4 * texel, 4 * texel + 4, signal, 4 * texel, 4 * texel + 4);
        float penalty = LEAST + (troubled[texel] ? 0 : soundShare * sides.nearbyContrast(texel));
        float sum = penalty * ((turned ? 1 : 0) + (recoloured ? 1 : 0));
        sum += pinch.k(texel) == firstPinch.k(texel) ? 0 : K_SHARE * penalty;
        float phi = pinch.phi(texel);
        if (phi * firstPinch.phi(texel) < 0) {
            float away = Math.abs(sides.signedDistance(texel)) / BESIDE_EDGE;
            sum += Math.min(1, away) * CROSSING * sides.nearbyContrast(texel);
        }
        boolean shrunk = Math.abs(phi) < Math.min(sides.clearance(texel), Math.abs(firstPinch.phi(texel)));
        return shrunk ? sum + PROHIBITIVE : sum;
    }
}
