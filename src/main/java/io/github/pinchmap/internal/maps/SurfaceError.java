package io.github.pinchmap.internal.maps;

/**
 * How far a map's stand-in is from the map, as squared error per colour channel, from 0 to 1.
 *
 * @param mean over the model's surface
 * @param worst over the worst patch of it, which shows one lost detail
 * @param closeUp over the surface too, with a bake's edges as sharp as they are drawn in a close view
 */
public record SurfaceError(double mean, double worst, double closeUp) {
    static final SurfaceError NONE = new SurfaceError(0, 0, 0);
}
