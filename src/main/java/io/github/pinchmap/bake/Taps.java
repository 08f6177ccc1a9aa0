package io.github.pinchmap.bake;

import io.github.pinchmap.raster.Scalars;

/** The blend of two by two signal texels that a finished bake's lookup makes at a point. Not thread-safe. */
public abstract class Taps {
    /** The shares of the top left, top right, bottom left and bottom right texel. */
    protected final float[] weights = new float[4];

    /** The column of the top left texel. */
    protected int left;

    /** Its row. */
    protected int top;

    /** Sets the blend of a bilinear fetch at a point in signal texels. */
    protected final void blendAt(float texelX, float texelY) {
        float x = texelX - 0.5f;
        float y = texelY - 0.5f;
        left = Scalars.floor(x);
        top = Scalars.floor(y);
        for (int tap = 0; tap < 4; tap++) {
            weights[tap] = (1 - Math.abs(x - left - (tap & 1))) * (1 - Math.abs(y - top - (tap >> 1)));
        }
    }

    /** Sets the blend for a point in signal texels, seen from close up, and says whether an edge is near. */
    protected abstract boolean lookUp(float texelX, float texelY);
}
