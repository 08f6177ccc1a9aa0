package io.github.pinchmap.bake.vector.paint;

import io.github.pinchmap.internal.drawing.Mixer;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.raster.Scalars;
import java.util.List;

/** A step in working out a paint, from the top layer down. */
public sealed interface PaintStep {
    /** A colour, premultiplied. */
    record Tint(float red, float green, float blue, float alpha) implements PaintStep {
        /** Nothing. */
        static final Tint CLEAR = new Tint(0, 0, 0, 0);

        /** From straight alpha. */
        static Tint of(Paint.Flat flat) {
            return new Tint(flat.red(), flat.green(), flat.blue(), 1).times(flat.alpha());
        }

        /** The tint of a word of straight RGBA. */
        static Tint of(int word) {
            return new Tint((word >>> 24) / 255f, (word >> 16 & 0xFF) / 255f, (word >> 8 & 0xFF) / 255f, 1)
                    .times((word & 0xFF) / 255f);
        }

        /** From four premultiplied values. */
        static Tint of(float[] rgba) {
            return new Tint(rgba[0], rgba[1], rgba[2], rgba[3]);
        }

        /** Its four values. */
        float[] values() {
            return new float[] {red, green, blue, alpha};
        }

        /** With every channel scaled. */
        Tint times(float share) {
            return new Tint(red * share, green * share, blue * share, alpha * share);
        }

        /** The sum, channel by channel. */
        Tint plus(Tint other) {
            return new Tint(red + other.red, green + other.green, blue + other.blue, alpha + other.alpha);
        }

        /** Straight RGBA, with red in the highest byte. */
        public int word() {
            if (level(alpha) == 0) {
                return 0;
            }
            return level(red / alpha) << 24 | level(green / alpha) << 16 | level(blue / alpha) << 8 | level(alpha);
        }

        static int level(float value) {
            return Scalars.clamp(Math.round(255 * value), 0, 255);
        }
    }

    /** A gradient, a picture, or a colour that a game may replace. */
    record Varying(Paint source, float opacity) implements PaintStep {}

    /** The steps up to the matching {@link Close} are blended with each other first. */
    record Open(float opacity) implements PaintStep {}

    /** The end of a group. */
    record Close() implements PaintStep {}

    /** Two lists of steps, not both flat, and how they mix. {@link SoftPictures} makes a picture of it. */
    record Mix(Mixer mixer, List<PaintStep> above, List<PaintStep> below, float opacity) implements PaintStep {}
}
