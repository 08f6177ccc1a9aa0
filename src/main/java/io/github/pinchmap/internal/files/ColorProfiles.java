package io.github.pinchmap.internal.files;

import io.github.pinchmap.raster.Picture;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.function.Consumer;

/** Applies an RGB or grey ICC profile, in 16 bits. */
final class ColorProfiles {
    private static final float FULL = 0xFFFF;
    private static final int PROBE_LEVELS = 6;

    /** The many versions of the sRGB profile differ by less than this, and converting would only add their noise. */
    private static final float SAME_AS_SRGB = 2.5f / 255;

    private ColorProfiles() {}

    /** Changes the picture in place. A profile that cannot be used gets a warning. */
    static void convertToSrgb(Picture picture, byte[] profileBytes, Consumer<String> warnings) {
        try {
            ICC_Profile profile = ICC_Profile.getInstance(profileBytes);
            int type = profile.getColorSpaceType();
            if (type != ColorSpace.TYPE_RGB && !(type == ColorSpace.TYPE_GRAY && isGrey(picture))) {
                warnings.accept("its colour profile does not fit its pixels, which are taken as sRGB");
            } else if (!isSrgb(profile)) {
                convert(picture, profile);
            }
        } catch (IllegalArgumentException | CMMException | ProfileDataException damage) {
            warnings.accept("its colour profile is damaged, so its pixels are taken as sRGB");
        }
    }

    private static boolean isGrey(Picture picture) {
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                if (picture.get(x, y, 0) != picture.get(x, y, 1) || picture.get(x, y, 0) != picture.get(x, y, 2)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isSrgb(ICC_Profile profile) {
        Picture before = probe(profile.getNumComponents());
        Picture after = probe(profile.getNumComponents());
        convert(after, profile);
        for (int x = 0; x < before.width(); x++) {
            for (int channel = 0; channel < 3; channel++) {
                if (Math.abs(before.get(x, 0, channel) - after.get(x, 0, channel)) > SAME_AS_SRGB) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A lattice of colours. It keeps away from 0, where sRGB's steep start would magnify a profile's rounding. */
    private static Picture probe(int components) {
        return Picture.painted(PROBE_LEVELS * PROBE_LEVELS * PROBE_LEVELS, 1, (x, y, rgba) -> {
            int digits = x;
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] = (digits % PROBE_LEVELS + 1f) / PROBE_LEVELS;
                digits /= components == 1 ? 1 : PROBE_LEVELS;
            }
        });
    }

    private static void convert(Picture picture, ICC_Profile profile) {
        ColorConvertOp conversion =
                new ColorConvertOp(new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
        int width = picture.width();
        int components = profile.getNumComponents();
        WritableRaster from = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, width, 1, components, null);
        WritableRaster to = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, width, 1, 3, null);
        int[] row = new int[3 * width];
        for (int y = 0; y < picture.height(); y++) {
            for (int at = 0; at < components * width; at++) {
                row[at] = Math.round(picture.get(at / components, y, at % components) * FULL);
            }
            from.setPixels(0, 0, width, 1, row);
            conversion.filter(from, to).getPixels(0, 0, width, 1, row);
            for (int at = 0; at < row.length; at++) {
                picture.set(at / 3, y, at % 3, row[at] / FULL);
            }
        }
    }
}
