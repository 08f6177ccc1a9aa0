package io.github.pinchmap.bake;

import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.pixels.Channels;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/** An opaque picture that is read through another's lookup, and the part of a layer that stores it. */
public record Follower(Layer layer, Part part, Picture picture) {
    /** A material reads such a layer's colour even where its alpha is 0, so the two are fitted apart. */
    public enum Part {
        COLOURS,
        GREY,
        ALPHA;

        /** This part of a picture, as an opaque one. */
        public Picture of(Picture whole) {
            return Channels.changed(whole, this::show);
        }

        /** The same of what a decoder draws. */
        public Decoder of(Decoder whole) {
            return (u, v, du, dv, rgba) -> {
                whole.decode(u, v, du, dv, rgba);
                show(rgba);
            };
        }

        private void show(float[] rgba) {
            if (this != COLOURS) {
                Arrays.fill(rgba, 0, 3, rgba[this == ALPHA ? 3 : 0]);
            }
            rgba[3] = 1;
        }
    }

    /** Puts the picture's RGBA texels in their place. An alpha comes after its colours. */
    public void store(Texels fitted, Map<Layer, Texels> images) {
        images.put(
                layer,
                part == Part.ALPHA
                        ? Channels.joined(Objects.requireNonNull(images.get(layer)), fitted, 4)
                        : Channels.joined(fitted, null, part == Part.GREY ? 1 : 4));
    }
}
