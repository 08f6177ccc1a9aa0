package io.github.pinchmap.internal.sharpen;

/** A place on an edge, in the source's texels, whose centres lie at whole numbers. */
final class EdgePoint {
    float x;
    float y;
    /** The unit normal, toward the plus side. */
    float normalX;

    float normalY;
    /** How far to pinch here, from 0 to 1. */
    float trust;
    /** How far from the edge a pixel must be read to have one side's colour alone. */
    float depth;
    /** From 0 where only the descent can place the edge, to 1 where its neighbours place it better. */
    float firmness;
    /** From 0 to 1: how surely its texels are off, from JPEG or coarse anti-aliasing, and so not to be matched. */
    float flawedness;
    /** Whether no photograph would have an edge so clean, or so long, hard and even. */
    boolean isDrawn;

    /** How far a place lies along the edge. */
    float ahead(float otherX, float otherY) {
        return (otherY - y) * normalX - (otherX - x) * normalY;
    }

    /** How far it lies toward the plus side. */
    float aside(float otherX, float otherY) {
        return (otherX - x) * normalX + (otherY - y) * normalY;
    }

    /** The cosine between two points' normals. */
    float turn(EdgePoint other) {
        return normalX * other.normalX + normalY * other.normalY;
    }

    void swapSides() {
        normalX = -normalX;
        normalY = -normalY;
    }
}
