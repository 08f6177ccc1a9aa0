package io.github.pinchmap.internal.drawing;

import io.github.pinchmap.raster.Picture;
import java.util.List;

/** What fills an outline. Colours are sRGB with straight alpha. */
public sealed interface Paint {
    /** One colour, each value from 0 to 1. */
    record Flat(float red, float green, float blue, float alpha) implements Paint {}

    /** A gradient whose position is x in its own space. */
    record Linear(Affine fromPage, Ramp ramp) implements Paint {}

    /** A gradient from a focal circle, at position 0, to the unit circle of its own space, at position 1. */
    record Radial(Affine fromPage, double focusX, double focusY, double focusRadius, Ramp ramp) implements Paint {}

    /** A picture that fills the unit square of its own space, with its top left at the origin. */
    record Pixels(Affine fromPage, Picture picture, boolean repeats) implements Paint {}

    /** A gradient's colours: at least one stop, in order, from 0 to 1. */
    record Ramp(List<Stop> stops, Spread spread) {}

    /** A colour at a position of a gradient. */
    record Stop(double position, Flat color) {}

    /** What lies outside the positions from 0 to 1. */
    enum Spread {
        PAD,
        REPEAT,
        REFLECT
    }
}
