package io.github.pinchmap.internal.binding;

import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor.ImageFile;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.png.PngReader;
import java.io.IOException;
import java.io.InputStream;

/**
 * One of a bake's PNGs, exactly as stored. The engine's own loader needs AWT, does not notice damage, and lightens
 * some grey images, which optimisers make of colourless RGBA ones.
 *
 * @param engineReadsExactly whether a .j3o may refer to the file, and leave the reading to the engine
 */
public record LoadedImage(Texels texels, boolean engineReadsExactly) {
    private static final int DEPTH_IN_HEADER = 8;
    private static final int COLOR_TYPE_IN_HEADER = 9;
    private static final int HAS_COLOR = 2;

    /** Reads an image that must fit its entry in a descriptor. */
    public static LoadedImage read(InputStream stream, ImageFile file) throws IOException {
        PngReader png = new PngReader(stream);
        byte[] header = png.chunk("IHDR");
        int depth = header[DEPTH_IN_HEADER];
        int colorType = header[COLOR_TYPE_IN_HEADER];
        boolean plainGrey = colorType == 0 && png.chunk("tRNS").length == 0 && file.channels() == 1;
        return new LoadedImage(BakeFiles.texels(png, file), depth <= 8 && (plainGrey || (colorType & HAS_COLOR) != 0));
    }
}
