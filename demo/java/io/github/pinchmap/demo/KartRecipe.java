package io.github.pinchmap.demo;

import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.format.png.PngWriter;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Makes Textures/Kart: two ordinary textures, as a game would have them. Nothing is baked. */
final class KartRecipe {
    static final String NAME = "kart";
    static final String LIVERY = "Textures/Kart/livery.png";
    static final String NORMALS = "Textures/Kart/normals.png";
    static final int SIDE = 512;

    /** Each texel is the mean of the sixteen pixels that it covers. */
    private static final int DRAWN_SIDE = 4 * SIDE;

    private KartRecipe() {}

    /** Writes both textures under an asset root. */
    static void write(Path root) throws IOException {
        Picture livery = Pictures.read(
                Rebake.ART.resolve(NAME).resolve("livery.svg"),
                ReadOptions.color().withSvgSide(DRAWN_SIDE));
        WholeFiles.write(
                Map.of(root.resolve(LIVERY), png(livery), root.resolve(NORMALS), png(KartRelief.normals(DRAWN_SIDE))));
    }

    private static byte[] png(Picture drawn) {
        return PngWriter.encode(Conversions.texels(Resampling.box(drawn, SIDE, SIDE)));
    }
}
