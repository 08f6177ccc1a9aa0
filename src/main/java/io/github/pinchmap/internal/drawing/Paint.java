package io.github.pinchmap.internal.drawing;

import io.github.pinchmap.raster.Picture;
import java.util.List;

/** What fills an outline. Colours are sRGB with straight alpha. */
public sealed interface Paint {
    /** Whether all its colour is an SVG's {@code currentColor}, which a game may replace. */
    boolean isThemed();

    /** One colour, each value from 0 to 1. */
    record Flat(float red, float green, float blue, float alpha, boolean isThemed) implements Paint {
        /** A fixed colour. */
        public Flat(float red, float green, float blue, float alpha) {
            this(red, green, blue, alpha, false);
        }

        /** The same colour at another opacity. */
        public Flat withAlpha(float other) {
            return new Flat(red, green, blue, other, isThemed);
        }
    }

    /** A gradient whose position is x in its own space. */
    record Linear(Affine fromPage, Ramp ramp) implements Paint {
        @Override
        public boolean isThemed() {
            return ramp.isThemed();
        }
    }

    /** A gradient from a focal circle, at position 0, to the unit circle of its own space, at position 1. */
    record Radial(Affine fromPage, double focusX, double focusY, double focusRadius, Ramp ramp) implements Paint {
        @Override
        public boolean isThemed() {
            return ramp.isThemed();
        }
    }

    /**
     * A picture that fills the unit square of its own space, with its top left at the origin.
     *
     * @param isSoft whether it samples something smooth, so that other pixels may stand for the same
     */
    record Pixels(Affine fromPage, Picture picture, boolean repeats, boolean isSoft, boolean isThemed)
            implements Paint {
        /** A picture whose pixels are its detail. */
        public Pixels(Affine fromPage, Picture picture, boolean repeats) {
            this(fromPage, picture, repeats, false, false);
        }
    }

    /** A gradient's colours: at least one stop, in order, from 0 to 1. */
    record Ramp(List<Stop> stops, Spread spread) {
        boolean isThemed() {
            return stops.stream().allMatch(stop -> stop.color.isThemed);
        }
    }

    /** A colour at a position of a gradient. */
    record Stop(double position, Flat color) {}

    /** What lies outside the positions from 0 to 1. */
    enum Spread {
        PAD,
        REPEAT,
        REFLECT
    }
}
