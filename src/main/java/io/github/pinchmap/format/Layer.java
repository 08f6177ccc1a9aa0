package io.github.pinchmap.format;

/** The part that one image plays in a bake. Its lower-case name is its descriptor key and file suffix. */
public enum Layer {
    /** Colours or normals, with straight alpha. */
    SIGNAL,
    /** A pinchmap's direction, position and edge channels. */
    PINCH,
    /** A point in each cell, and the boundaries between points. */
    SILHOUETTE,
    /** One channel that is thresholded between two colours. */
    LEVEL,
    /** Feature curves' segments, and the distance from them. */
    CURVES,
    /** Feature curves' cross-section. */
    PROFILE,
    /** A small picture for the view from afar. */
    FAR,
    /** Where each point goes when the surface is stretched; a bake of any method may have one. */
    STRETCH,
    /** A drawing's cells, curves and paints. */
    VECTOR,
    /** The further map of {@link MapRole#METALLIC}. */
    METALLIC,
    /** The further map of {@link MapRole#ROUGHNESS}. */
    ROUGHNESS,
    /** The further map of {@link MapRole#METALLIC_ROUGHNESS}. */
    METALLIC_ROUGHNESS,
    /** The further map of {@link MapRole#OCCLUSION}. */
    OCCLUSION,
    /** The further map of {@link MapRole#SPECULAR}. */
    SPECULAR,
    /** The further map of {@link MapRole#EMISSIVE}. */
    EMISSIVE
}
