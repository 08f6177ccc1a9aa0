package io.github.pinchmap.internal.method;

/** What a method is baked from. */
public enum Input {
    /** Pixels, from a file of any format. */
    PICTURE,
    /** The centre lines of an SVG's paths. */
    PATHS,
    /** An SVG's shapes, as they are painted. */
    DRAWING,
    /** A game's own texture, which is kept as it is. It is sharpened, not baked. */
    TEXTURE
}
