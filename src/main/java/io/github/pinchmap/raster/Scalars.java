package io.github.pinchmap.raster;

/** The GLSL built-ins that Java 17 lacks, so that a CPU decoder reads like its shader. */
public final class Scalars {
    private Scalars() {}

    /** The value held between two bounds. */
    public static float clamp(float value, float least, float most) {
        return value < least ? least : value > most ? most : value;
    }

    /** The value held between two bounds. */
    public static int clamp(int value, int least, int most) {
        return Math.max(least, Math.min(most, value));
    }

    /** Linear interpolation. */
    public static float mix(float from, float to, float amount) {
        return from + (to - from) * amount;
    }

    /** 0 below {@code from}, 1 above {@code to}, and a cubic between. */
    public static float smoothstep(float from, float to, float value) {
        float t = clamp((value - from) / (to - from), 0, 1);
        return t * t * (3 - 2 * t);
    }

    /** The greatest integer that is not above the value. */
    public static int floor(float value) {
        int whole = (int) value;
        return value < whole ? whole - 1 : whole;
    }

    /** The length of a vector. */
    public static float length(float x, float y) {
        return (float) Math.sqrt(x * x + y * y);
    }

    /** The same; unlike {@link Math#hypot}, it is quick and alike on every JDK. */
    public static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
