package io.github.pinchmap.internal.method;

import io.github.pinchmap.internal.pixels.Srgb;
import java.util.List;

/** Parameter values that the JDK has no type for. The descriptions do without the engine, as the format does. */
public final class ParameterValues {
    private ParameterValues() {}

    /** Four numbers. */
    public record Vector4(float x, float y, float z, float w) {
        static Vector4 of(List<Float> values) {
            return new Vector4(values.get(0), values.get(1), values.get(2), values.get(3));
        }

        /** The transform of an image that has no margin. */
        public static Vector4 flip(boolean flipY) {
            return flipY ? new Vector4(1, -1, 0, 1) : new Vector4(1, 1, 0, 0);
        }
    }

    /** A colour in linear light, with straight alpha. */
    public record LinearColor(float red, float green, float blue, float alpha) {
        static LinearColor ofSrgb(List<Float> srgb) {
            return new LinearColor(linear(srgb.get(0)), linear(srgb.get(1)), linear(srgb.get(2)), srgb.get(3));
        }

        private static float linear(float srgb) {
            return (float) Srgb.decoded(srgb);
        }
    }
}
