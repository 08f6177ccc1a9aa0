package io.github.pinchmap.internal.method;

/** An option of the baker that only some methods take. */
public enum MethodOption {
    /** A signal that is finer than the grid. */
    SIGNAL_SCALE,
    /** A bake for the materials' {@code SingleFetch}. */
    SINGLE_FETCH,
    /** Edges from a mask. */
    MASK,
    /** A height map as the source. */
    HEIGHTS,
    /** Further maps that follow the colour's edges. */
    FURTHER_MAPS,
    /** A cross-section, its width, a base normal map and straight segments. */
    PROFILE
}
