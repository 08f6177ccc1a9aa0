package io.github.pinchmap.cli;

import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.png.PngWriter;
import io.github.pinchmap.internal.output.PngMarks;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.raster.Picture;
import java.nio.file.Path;

/** PNGs that are made to be looked at. They carry a mark, since a rendering and its source often have one name. */
public final class Renderings {
    /** What a rendering's name gains where the plain one is that of the texture which it shows. */
    static final String BESIDE_TEXTURE = "rendered";

    private Renderings() {}

    /** An RGBA PNG of a picture. */
    public static byte[] png(Picture picture) {
        return png(Conversions.texels(picture));
    }

    static byte[] png(Texels texels) {
        return PngWriter.encodeQuickly(texels, PngMarks.RENDERING);
    }

    /** Whether one of a descriptor's images has a file's name, in any case. */
    static boolean isImageOf(Descriptor descriptor, Path file) {
        return descriptor.files().values().stream()
                .anyMatch(image -> image.name().equalsIgnoreCase(String.valueOf(file.getFileName())));
    }

    /** Whether a file is such a PNG, and so may be replaced. */
    public static boolean isRendering(Path file) {
        return PngMarks.isRendering(file);
    }
}
