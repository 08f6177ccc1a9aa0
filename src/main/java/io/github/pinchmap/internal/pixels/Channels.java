package io.github.pinchmap.internal.pixels;

import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes a picture's channels apart, and puts texels together from them. Each result is new. */
public final class Channels {
    private Channels() {}

    /** The colours alone, also those that lay under zero alpha. */
    public static Picture opaque(Picture picture) {
        return changed(picture, rgba -> rgba[3] = 1);
    }

    /** One channel, as opaque grey. */
    public static Picture grey(Picture picture, int channel) {
        return changed(picture, rgba -> {
            Arrays.fill(rgba, rgba[channel]);
            rgba[3] = 1;
        });
    }

    /** Normals of the other convention. */
    public static Picture greenFlipped(Picture normals) {
        return changed(normals, rgba -> rgba[1] = 1 - rgba[1]);
    }

    /** The first channel or all four of some RGBA texels. If others are given, their red becomes the alpha. */
    public static Texels joined(Texels colours, @Nullable Texels alphas, int channels) {
        Texels texels = new Texels(colours.size(), channels);
        for (int texel = 0; texel < colours.size().area(); texel++) {
            System.arraycopy(colours.bytes(), 4 * texel, texels.bytes(), channels * texel, channels);
            if (alphas != null) {
                texels.bytes()[4 * texel + 3] = alphas.bytes()[4 * texel];
            }
        }
        return texels;
    }

    /** A picture with the same change to each pixel's straight RGBA. */
    public static Picture changed(Picture picture, Consumer<float[]> change) {
        return Picture.painted(picture.width(), picture.height(), (x, y, rgba) -> {
            picture.get(x, y, rgba);
            change.accept(rgba);
        });
    }
}
