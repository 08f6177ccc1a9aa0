package io.github.pinchmap.bake.pinch;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.length;
import static io.github.pinchmap.raster.Scalars.mix;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.format.Texels;

/** The pinchmap at one point, in pinch texels. It mirrors Pinchmap.glsllib, which gives the reasons. */
final class PinchLookup {
    private static final float STRETCH = 0.55f;
    private static final float TINY = 1e-6f;
    private static final float PER_UNIT = 1f / PinchField.UNIT;

    private final Grid grid;
    private final byte[] texels;

    float phi;
    float slopeX;
    float slopeY;

    /** Where {@link #displace} moved the fetch to. */
    float fetchX;

    float fetchY;

    private float label;
    private float nearness;
    private float directionX;
    private float directionY;
    private float toBorderX;
    private float toBorderY;

    PinchLookup(Grid grid, Texels pinch) {
        this.grid = grid;
        this.texels = pinch.bytes();
    }

    /** Reads the pinchmap, and sets the fetch to the point itself. Returns whether anything pinches there. */
    boolean field(float x, float y) {
        fetchX = x;
        fetchY = y;
        int left = floor(x);
        int top = floor(y);
        int topLeft = 4 * grid.index(left, top);
        int topRight = 4 * grid.index(left + 1, top);
        int bottomLeft = 4 * grid.index(left, top + 1);
        int bottomRight = 4 * grid.index(left + 1, top + 1);
        if (!(pinches(topLeft) || pinches(topRight) || pinches(bottomLeft) || pinches(bottomRight))) {
            return false;
        }
        float fx = x - left;
        float fy = y - top;
        float topStep = phi(topRight) - phi(topLeft);
        float bottomStep = phi(bottomRight) - phi(bottomLeft);
        float upper = phi(topLeft) + topStep * fx;
        slopeX = mix(topStep, bottomStep, fy);
        slopeY = phi(bottomLeft) + bottomStep * fx - upper;
        phi = upper + slopeY * fy;
        label = decode(topLeft + 2) + decode(topRight + 2) + decode(bottomLeft + 2) + decode(bottomRight + 2) < 0
                ? -1
                : 1;

        float first = (1 - fx) * (1 - fy) * activity(topLeft);
        float second = fx * (1 - fy) * activity(topRight);
        float third = (1 - fx) * fy * activity(bottomLeft);
        float fourth = fx * fy * activity(bottomRight);
        nearness = first + second + third + fourth;
        float falling = Math.min(first, fourth);
        float rising = Math.min(second, third);
        float scale = 1 / Math.max(nearness - 2 * (falling + rising), TINY);
        first = (first - falling) * scale;
        second = (second - rising) * scale;
        third = (third - rising) * scale;
        fourth = (fourth - falling) * scale;
        directionX = first * decode(topLeft)
                + second * decode(topRight)
                + third * decode(bottomLeft)
                + fourth * decode(bottomRight);
        directionY = first * decode(topLeft + 1)
                + second * decode(topRight + 1)
                + third * decode(bottomLeft + 1)
                + fourth * decode(bottomRight + 1);
        float strength = Math.max(Math.abs(directionX), Math.abs(directionY));
        toBorderX = strength * (second + fourth - fx);
        toBorderY = strength * (third + fourth - fy);
        return true;
    }

    /** The share on the +1 side of an upright pixel of this size. */
    float coverage(float pixelX, float pixelY) {
        return clamp(0.5f + phi / Math.max(length(slopeX * pixelX, slopeY * pixelY), 1e-9f), 0, 1);
    }

    /** Moves the fetch, once after each {@link #field}. A signal texel is {@code signalTexel} pinch texels wide. */
    void displace(float coverage, float signalTexel, float texelsPerPixel) {
        float own = nearness * (0.25f + 0.25f * nearness);
        float other = 0.5f;
        if (signalTexel < 1) {
            float room = clamp(2 * texelsPerPixel - signalTexel, signalTexel, 1);
            float stretch = STRETCH * (1 - room) * label * phi;
            own = Math.max(own * room, Math.min(0.5f * room + stretch, 1) - 1 + nearness);
            other = clamp(0.5f * room - stretch, 0.5f * room, 1);
        }
        float across = Math.min(0.5f - label * (coverage - 0.5f), 1.5f * nearness / (texelsPerPixel + 1e-9f));
        float along = label * mix(own, -other, across);
        float faded = clamp(2 - texelsPerPixel, 0, 1);
        fetchX += faded * (along * directionX + across * toBorderX);
        fetchY += faded * (along * directionY + across * toBorderY);
    }

    /** The distance to the drawn edge, to first order. */
    float distanceToEdge() {
        return Math.abs(phi) / Math.max(length(slopeX, slopeY), TINY);
    }

    private boolean pinches(int texel) {
        return texels[texel] != PinchField.UNIT || texels[texel + 1] != PinchField.UNIT;
    }

    private float activity(int texel) {
        return texels[texel + 2] == PinchField.UNIT ? 1 : 0;
    }

    private float phi(int texel) {
        return decode(texel + 2) - decode(texel + 3);
    }

    private float decode(int at) {
        return ((texels[at] & 0xFF) - PinchField.UNIT) * PER_UNIT;
    }
}
