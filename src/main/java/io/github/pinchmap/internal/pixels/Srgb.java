package io.github.pinchmap.internal.pixels;

/** The sRGB curve that textures get. The engine's {@code setAsSrgb} only comes near it. */
public final class Srgb {
    private Srgb() {}

    /** From linear light. */
    public static double encoded(double linear) {
        return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    }

    /** To linear light. */
    public static double decoded(double value) {
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
