package io.github.pinchmap.bake.stretch;

/** How a mask decides which parts of a picture take up a stretch. */
public enum StretchModel {
    /** Each connected region lighter than mid-grey keeps its size and shape; the rest stretches smoothly. */
    RIGID,
    /** Each row and column is a chain of springs, and grey is partial stiffness. Suits stripes; bends other shapes. */
    SPRING
}
