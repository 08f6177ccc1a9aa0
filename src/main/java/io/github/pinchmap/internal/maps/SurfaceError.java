package io.github.pinchmap.internal.maps;

/**
 * How far a map's stand-in is from the map, as squared error per colour channel, from 0 to 1.
 *
 * @param mean over all texels that UVs reach
 * @param view over the worst square that could fill a close view
 * @param spot over the worst few texels, which shows one lost detail
 * @param closeUp between the texels too, with a bake's edges as sharp as they are drawn in a close view
 */
public record SurfaceError(double mean, double view, double spot, double closeUp) {
    static final SurfaceError NONE = new SurfaceError(0, 0, 0, 0);

    /** One figure for sharing out a budget. The worst view leads it, and the mean tells how widespread that is. */
    double severity() {
        return (view + mean) / 2;
    }
}
