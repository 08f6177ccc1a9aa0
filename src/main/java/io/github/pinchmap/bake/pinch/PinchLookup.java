package io.github.pinchmap.bake.pinch;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.length;
import static io.github.pinchmap.raster.Scalars.mix;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.format.Texels;

/** The pinchmap at one point, in pinch texels. It mirrors Pinchmap.glsllib, which gives the reasons. */
final class PinchLookup {
    private static final float REACH = 0.6f;
    private static final float TINY = 1e-4f;

    private final Grid grid;
    private final byte[] texels;

    float phi;
    float slopeX;
    float slopeY;
    float k;
    float directionX;
    float directionY;

    PinchLookup(Grid grid, Texels pinch) {
        this.grid = grid;
        this.texels = pinch.bytes();
    }

    /** Reads the pinchmap. Returns false, leaving the direction at zero and the rest stale, where nothing pinches. */
    boolean field(float x, float y) {
        int left = floor(x);
        int top = floor(y);
        int topLeft = 4 * grid.index(left, top);
        int topRight = 4 * grid.index(left + 1, top);
        int bottomLeft = 4 * grid.index(left, top + 1);
        int bottomRight = 4 * grid.index(left + 1, top + 1);
        directionX = 0;
        directionY = 0;
        if (!(pinches(topLeft) || pinches(topRight) || pinches(bottomLeft) || pinches(bottomRight))) {
            return false;
        }
        float fx = x - left;
        float fy = y - top;
        float dx = mix(along(topLeft, topRight, fx), along(bottomLeft, bottomRight, fx), fy);
        float dy = mix(along(topLeft + 1, topRight + 1, fx), along(bottomLeft + 1, bottomRight + 1, fx), fy);
        float bilinearK = mix(along(topLeft + 2, topRight + 2, fx), along(bottomLeft + 2, bottomRight + 2, fx), fy);
        float topStep = phi(topRight) - phi(topLeft);
        float bottomStep = phi(bottomRight) - phi(bottomLeft);
        float upper = phi(topLeft) + topStep * fx;
        slopeX = mix(topStep, bottomStep, fy);
        slopeY = phi(bottomLeft) + bottomStep * fx - upper;
        phi = upper + slopeY * fy;
        k = rectify(dx, dy, bilinearK, fx, fy);
        direction(dx, dy, bilinearK);
        return true;
    }

    private static float rectify(float dx, float dy, float bilinearK, float fx, float fy) {
        float side = bilinearK < 0 ? -1 : 1;
        float bilinear = Math.abs(bilinearK);
        if (Math.abs(dx) <= TINY || Math.abs(dy) <= TINY) {
            return bilinearK;
        }
        float byX = 0.5f + side * Math.signum(dx) * (fx - 0.5f);
        float byY = 0.5f + side * Math.signum(dy) * (fy - 0.5f);
        float median = byX < byY ? clamp(bilinear, byX, byY) : clamp(bilinear, byY, byX);
        return side * clamp(median, 1 - (float) Math.sqrt(1 - bilinear), (float) Math.sqrt(bilinear));
    }

    private void direction(float dx, float dy, float bilinearK) {
        float longest = Math.max(Math.abs(dx), Math.abs(dy));
        float divisor = Math.max(Math.max(longest, 1 - Math.max(Math.abs(k), Math.abs(bilinearK))), TINY);
        directionX = dx / divisor;
        directionY = dy / divisor;
    }

    /** The share on the +1 side of an upright pixel of this size. */
    float coverage(float pixelX, float pixelY) {
        return clamp(0.5f + phi / Math.max(length(slopeX * pixelX, slopeY * pixelY), 1e-9f), 0, 1);
    }

    private float target(float side, float reach) {
        float towardEdge = clamp((1 - side * k) / Math.max(1 - side * (k - phi), TINY), 0, 1);
        return side * (1 - (1 - reach) * towardEdge);
    }

    static float reach(float signalTexel, float texelsPerPixel) {
        return REACH * clamp(2 * texelsPerPixel - signalTexel, signalTexel, 1);
    }

    /** How many directions' lengths the fetch moves. */
    float shift(float coverage, float reach) {
        return mix(target(-1, reach), target(1, reach), coverage) - k;
    }

    /** The distance to the drawn edge, to first order. */
    float distanceToEdge() {
        return Math.abs(phi) / Math.max(length(slopeX, slopeY), TINY);
    }

    private boolean pinches(int texel) {
        return texels[texel] != PinchField.UNIT || texels[texel + 1] != PinchField.UNIT;
    }

    private float along(int from, int to, float amount) {
        return mix(decode(from), decode(to), amount);
    }

    private float phi(int texel) {
        return decode(texel + 2) - decode(texel + 3);
    }

    private float decode(int at) {
        return ((texels[at] & 0xFF) - PinchField.UNIT) * (1f / PinchField.UNIT);
    }
}
