package io.github.pinchmap.internal.drawing;

/** How two colours at one place become one, in a mask, a blend mode or a filter. It moves no edge. */
public record Mixer(Kind kind, Operator operator) {

    /** What is known of an operator, so that a gradient need not become pixels where it has no effect. */
    public enum Kind {
        /** As a blend, and an opaque colour above hides the one below. */
        OVER,
        /** Where either colour is clear, the other is left. */
        BLEND,
        /** The colour above only says how much is left of the one below. */
        VEIL,
        /** Nothing is known. */
        ANY
    }

    /** Works on premultiplied sRGB. */
    @FunctionalInterface
    public interface Operator {
        /** Leaves the result in {@code below}, and may change {@code above}. */
        void apply(float[] above, float[] below);
    }
}
