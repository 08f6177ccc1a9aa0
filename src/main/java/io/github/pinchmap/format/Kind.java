package io.github.pinchmap.format;

/** What a bake's values mean, and so which slot of a material it fills. */
public enum Kind {
    /** sRGB colour with straight alpha. */
    COLOR,
    /** Tangent-space normals, as linear data. */
    NORMAL,
    /** Four independent linear channels, such as a terrain's layers. They fill the colour slot. */
    DATA
}
