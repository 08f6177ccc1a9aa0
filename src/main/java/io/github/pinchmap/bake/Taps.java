package io.github.pinchmap.bake;

/** The blend of two by two signal texels that a finished bake's lookup makes at a point. Not thread-safe. */
public abstract class Taps {
    /** The shares of the top left, top right, bottom left and bottom right texel. */
    protected final float[] weights = new float[4];

    /** The column of the top left texel. */
    protected int left;

    /** Its row. */
    protected int top;

    /** Sets the blend for a point in signal texels, seen from close up, and says whether an edge is near. */
    protected abstract boolean lookUp(float texelX, float texelY);
}
