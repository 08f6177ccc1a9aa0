package io.github.pinchmap.demo;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.cli.Renderings;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Draws the pictures of docs/choosing-a-method.md with the CPU decoders. Run it from the project's root. */
public final class MethodPictures {
    private static final int TILE = 176;
    private static final int GAP = 4;

    /** A square of some art, from a picture UV and a fraction of the width across, under every method. */
    private record Strip(String name, String art, long bytes, float left, float top, float span) {}

    private static final List<Strip> STRIPS = List.of(
            new Strip("junctions", "balloon.svg", 16_384, 0.3f, 0.55f, 0.3f),
            new Strip("shading", "octopus.svg", 32_768, 0.3f, 0.2f, 0.3f),
            new Strip("two-colours", "road-speed.svg", 4_096, 0.2f, 0.25f, 0.45f),
            new Strip("too-small", "rosette.svg", 1_024, 0, 0, 0.6f));

    private MethodPictures() {}

    /** Writes every strip into docs/pictures. */
    public static void main(String[] arguments) throws IOException {
        System.setProperty("java.awt.headless", "true");
        for (Strip strip : STRIPS) {
            Path file = Path.of("docs", "pictures", "methods-" + strip.name + ".png");
            WholeFiles.write(Map.of(file, Renderings.png(drawn(strip))));
        }
    }

    private static Picture drawn(Strip strip) throws IOException {
        Picture art = Pictures.read(Rebake.ART.resolve(strip.art), ReadOptions.color());
        List<Decoder> tiles = new ArrayList<>();
        tiles.add(Baker.ordinary(art, 4L * art.width() * art.height(), Wrap.CLAMP));
        tiles.add(Baker.ordinary(art, strip.bytes, Wrap.CLAMP));
        for (Method method : List.of(Method.PINCHMAP, Method.SILMAP, Method.BILEVEL)) {
            BakeOptions options = BakeOptions.defaults().withMethod(method).withMaxBytes(strip.bytes);
            tiles.add(Baker.decoder(Baker.bake(art, options).bake()));
        }
        float du = strip.span / TILE;
        float dv = du * art.width() / art.height();
        return Picture.painted(tiles.size() * (TILE + GAP) - GAP, TILE, (x, y, rgba) -> {
            int column = x % (TILE + GAP);
            tiles.get(x / (TILE + GAP))
                    .decode(strip.left + (column + 0.5f) * du, strip.top + (y + 0.5f) * dv, du, dv, rgba);
            float alpha = column < TILE ? rgba[3] : 0;
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] = 1 - alpha + alpha * rgba[channel];
            }
            rgba[3] = 1;
        });
    }
}
