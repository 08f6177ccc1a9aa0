package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.files.FileType;
import io.github.pinchmap.raster.Picture;
import java.io.IOException;
import java.util.function.Consumer;

/** Decodes the raster pictures that an SVG embeds or links to. */
@FunctionalInterface
public interface RasterDecoder {
    /** The sRGB picture in a file's contents, which it may alter. */
    Picture decode(byte[] contents, FileType type, Consumer<String> warnings) throws IOException;
}
