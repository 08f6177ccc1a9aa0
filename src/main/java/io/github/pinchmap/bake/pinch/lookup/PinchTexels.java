package io.github.pinchmap.bake.pinch.lookup;

import static io.github.pinchmap.raster.Scalars.clamp;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.format.Texels;
import java.util.Arrays;

/** A pinchmap's bytes, by their meaning. A texel is known by its index in the grid. */
public record PinchTexels(Grid grid, Texels texels) {
    /** A channel stores {@code UNIT + UNIT * value}, so that 0 is exact. */
    public static final int UNIT = 127;

    /** Phi per texel: steep, so that eight bits place the edge finely, yet within gamma's range at any angle. */
    public static final float SLOPE = 1.2f;

    /** One that pinches nothing. */
    public PinchTexels(Grid grid) {
        this(grid, new Texels(grid.size(), 4));
        Arrays.fill(texels.bytes(), (byte) UNIT);
    }

    public float directionX(int texel) {
        return get(4 * texel);
    }

    public float directionY(int texel) {
        return get(4 * texel + 1);
    }

    public float k(int texel) {
        return get(4 * texel + 2);
    }

    /** k minus gamma: the edge is its zero line. */
    public float phi(int texel) {
        return k(texel) - get(4 * texel + 3);
    }

    /** A texel that serves one side stays on it, or the edge would leave the pinched band. */
    public float leastPhi(int texel) {
        return k(texel) > 0 ? 1f / UNIT : k(texel) - 1;
    }

    public float mostPhi(int texel) {
        return k(texel) < 0 ? -1f / UNIT : k(texel) + 1;
    }

    public void setDirection(int texel, float x, float y) {
        set(4 * texel, x);
        set(4 * texel + 1, y);
    }

    /** Sets k, and phi as far as it can go with that k. */
    public void setSide(int texel, float k, float phi) {
        set(4 * texel + 2, k);
        set(4 * texel + 3, k(texel) - clamp(phi, leastPhi(texel), mostPhi(texel)));
    }

    private float get(int at) {
        return ((texels.bytes()[at] & 0xFF) - UNIT) * (1f / UNIT);
    }

    private void set(int at, float value) {
        texels.bytes()[at] = (byte) (UNIT + Math.round(UNIT * value));
    }
}
