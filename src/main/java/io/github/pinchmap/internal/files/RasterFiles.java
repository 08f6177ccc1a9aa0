package io.github.pinchmap.internal.files;

import io.github.pinchmap.format.png.PngReader;
import io.github.pinchmap.raster.Picture;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.function.Consumer;

/** Decodes a raster file: its samples as stored, then its colour profile, then its rotation. */
public final class RasterFiles {
    static final String ANIMATED = "it holds several pictures or frames, and only the first is used";

    /** A file's pixels, with its ICC profile and EXIF block; either is empty where the file has none. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Stored(Picture picture, byte[] profile, byte[] exif) {}

    private RasterFiles() {}

    /** Decodes the contents of a file, which it may alter. Only colour goes through a profile. */
    public static Picture decode(byte[] contents, FileType type, boolean isColor, Consumer<String> warnings)
            throws IOException {
        Stored stored =
                type == FileType.PNG ? png(contents, warnings) : ImageIoFiles.decode(contents, type, isColor, warnings);
        if (isColor && stored.profile().length > 0) {
            ColorProfiles.convertToSrgb(stored.picture(), stored.profile(), warnings);
        }
        return stored.exif().length > 0 ? Orientation.upright(stored.picture(), stored.exif()) : stored.picture();
    }

    private static Stored png(byte[] contents, Consumer<String> warnings) throws IOException {
        PngReader png = new PngReader(new ByteArrayInputStream(contents));
        Limits.checkPicture(png.size().width(), png.size().height(), 0);
        if (png.chunk("acTL").length > 0) {
            warnings.accept(ANIMATED);
        }
        Picture picture = new Picture(png.size().width(), png.size().height());
        png.read((y, firstX, stepX, rgba) -> {
            float[] pixel = new float[4];
            for (int at = 0; at < rgba.length; at += 4) {
                for (int channel = 0; channel < 4; channel++) {
                    pixel[channel] = rgba[at + channel] * (1f / 0xFFFF);
                }
                picture.set(firstX + at / 4 * stepX, y, pixel);
            }
        });
        return new Stored(picture, png.profile(), png.chunk("eXIf"));
    }
}
