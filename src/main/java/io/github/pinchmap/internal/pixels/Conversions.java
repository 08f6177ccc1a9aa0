package io.github.pinchmap.internal.pixels;

import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;

/** Turns pictures into RGBA texels and back. */
public final class Conversions {
    private Conversions() {}

    /** Rounded to eight bits. */
    public static Texels texels(Picture picture) {
        Texels texels = new Texels(Sizes.of(picture), 4);
        Parallel.forEach(picture.height(), y -> {
            for (int x = 0; x < picture.width(); x++) {
                for (int channel = 0; channel < 4; channel++) {
                    texels.set(x, y, channel, Math.round(255 * picture.get(x, y, channel)));
                }
            }
        });
        return texels;
    }

    /** The texels must have four channels. */
    public static Picture picture(Texels texels) {
        return Picture.painted(texels.size().width(), texels.size().height(), (x, y, rgba) -> {
            for (int channel = 0; channel < 4; channel++) {
                rgba[channel] = texels.get(x, y, channel) / 255f;
            }
        });
    }

    /** Fills straight RGBA from a pixel as AWT packs it. */
    public static void unpackArgb(int argb, float[] rgba) {
        int packed = Integer.rotateLeft(argb, 8);
        for (int channel = 0; channel < 4; channel++) {
            rgba[channel] = ((packed >>> (24 - 8 * channel)) & 0xFF) / 255f;
        }
    }
}
