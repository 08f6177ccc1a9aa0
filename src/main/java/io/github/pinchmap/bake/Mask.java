package io.github.pinchmap.bake;

import io.github.pinchmap.raster.Picture;

/** Where a bake's sharp edges come from. */
public sealed interface Mask {
    /** Edges are found in the picture, whose alpha is transparency. */
    Mask AUTO = new Auto();

    /** The picture's alpha marks two regions, and the result is opaque. */
    Mask ALPHA = new Alpha();

    /** The type of {@link #AUTO}. */
    record Auto() implements Mask {}

    /** The type of {@link #ALPHA}. */
    record Alpha() implements Mask {}

    /** A second picture of the source's size marks two regions in black and white; soft edges stay soft. */
    record Drawn(Picture picture) implements Mask {}
}
