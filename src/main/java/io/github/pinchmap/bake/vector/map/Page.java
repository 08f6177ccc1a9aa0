package io.github.pinchmap.bake.vector.map;

/**
 * The page in grid units, and how closely curves are followed on it.
 *
 * @param tolerance in grid units
 * @param relativeTolerance as a share of a curve's own size, so that a tiny dot is as round as a large one
 */
public record Page(int width, int height, double tolerance, double relativeTolerance) {
    double toleranceFor(double size) {
        return Math.max(1, Math.min(tolerance, relativeTolerance * size));
    }
}
