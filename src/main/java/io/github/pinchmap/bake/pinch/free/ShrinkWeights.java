package io.github.pinchmap.bake.pinch.free;

/**
 * The loss that {@link ShrinkDescent} lowers. A pixel whose colour is missed by a distance <i>e</i> costs
 * sqrt(<i>e</i>² + knee²) − knee + square · <i>e</i>². With <i>s</i> the mean cost of its pixels, a texel of the signal
 * costs <i>s</i> + crowding · <i>s</i>² / 2. The last four weights are each for half a square, a texel.
 *
 * @param knee the miss below which the cost is smooth. Above it, a small displacement beats a wide smudge.
 * @param square more raises the PSNR, and blurs what cannot be held
 * @param plain how many times a pixel counts that is on no edge, where a smudge shows most
 * @param slack in texels: how far such a pixel's fetch is shaken, so that rounding cannot tint it
 * @param speck the share of a texel that its worst plain pixel counts for besides
 * @param crowding more takes error from corners and junctions, and spreads it along the edges
 * @param oneFetch the share of pixels that are drawn as the shader draws them at the source's size. The others blend
 *     both sides by their areas, as a closer view does.
 * @param far for the signal's distance from the picture's means, which a distant view shows
 * @param shift for the length of a shift, so that a texel which gains nothing comes to rest
 * @param roughShift for the difference of the shift between neighbours
 * @param roughPhi for that of phi
 */
public record ShrinkWeights(
        float knee,
        float square,
        float plain,
        float slack,
        float speck,
        float crowding,
        float oneFetch,
        float far,
        float shift,
        float roughShift,
        float roughPhi) {
    /** Those that bakes are made with. */
    public static final ShrinkWeights USUAL =
            new ShrinkWeights(0.01f, 1, 2, 0.05f, 0.5f, 100, 0.6f, 0.03f, 0.0003f, 0.001f, 0.003f);
}
