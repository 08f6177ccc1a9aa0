package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.raster.Scalars;

/**
 * The changes from texel to texel across an edge, summed up without those of shading and of the next edge.
 *
 * @param centre their mean place, which is where a sharp edge would leave each side the same area
 * @param variance in texels squared; shading that runs on from the edge adds to it, since a soft edge looks like that
 */
record Profile(float contrast, float centre, float variance, boolean peaksInMiddle) {
    /** The changes that are read on either side of the middle one. */
    static final int HALF = 3;

    /** The change that lies so many texels from the middle one. */
    @FunctionalInterface
    interface Changes {
        float at(int offset);
    }

    /** The middle change must be positive. */
    static Profile of(Changes changes) {
        float middle = changes.at(0);
        float sum = middle;
        float moment = 0;
        float square = 0;
        float shading = 0;
        boolean peaks = true;
        for (int way = -1; way <= 1; way += 2) {
            float near = Math.max(0, changes.at(way));
            float second = changes.at(2 * way);
            float far = Scalars.clamp(second, 0, near);
            float base = Scalars.clamp(changes.at(HALF * way), 0, far);
            shading += base;
            if (second > near) {
                // Another edge begins, and half of what lies between belongs to it.
                base = 0.5f * (near + base);
                far = base;
            }
            sum += near + far - 2 * base;
            moment += way * (near - base + 2 * (far - base));
            square += near - base + 4 * (far - base);
            peaks &= near <= middle;
        }
        float centre = moment / sum;
        return new Profile(sum, centre, (square + 2 * shading) / sum - centre * centre, peaks);
    }
}
