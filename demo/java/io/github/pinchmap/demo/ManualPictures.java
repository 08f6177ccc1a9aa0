package io.github.pinchmap.demo;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.format.png.PngWriter;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Cuts the manual's pictures from the demo's screenshots. Run it from the project's root, after the demo has. */
public final class ManualPictures {
    private static final Path SCREENSHOTS = Path.of("target", "screenshots");
    private static final int SIDE_BAR = 252;
    private static final int FIGURES = 40;
    private static final int CHART_SIDE = 420;
    private static final int KART_WIDTH = 860;

    private ManualPictures() {}

    /** Writes into docs/pictures. */
    public static void main(String[] arguments) throws IOException {
        Picture kart = Pictures.read(SCREENSHOTS.resolve("kart.png"));
        write("demo", kart);
        int left = (SIDE_BAR + kart.width() - KART_WIDTH) / 2;
        write(
                "sharpen",
                Picture.painted(KART_WIDTH, kart.height() - FIGURES, (x, y, rgba) -> kart.get(x + left, y, rgba)));
        for (Map.Entry<String, String> scene : Map.of(
                        "text", "text", "caddy", "curves", "hatch", "stretch", "crate", "model")
                .entrySet()) {
            Picture window = Pictures.read(SCREENSHOTS.resolve(scene.getKey() + ".png"));
            write(
                    scene.getValue(),
                    Picture.painted(
                            window.width() - SIDE_BAR,
                            window.height() - FIGURES,
                            (x, y, rgba) -> window.get(x + SIDE_BAR, y, rgba)));
        }
        Decoder chart = Baker.decoder(BakeFiles.load(Rebake.TEXTURES.resolve("chart.pinchmap")));
        float[] spans = {1, 0.03f, 0.001f};
        write("vector", Picture.painted(spans.length * CHART_SIDE, CHART_SIDE, (x, y, rgba) -> {
            float pixel = spans[x / CHART_SIDE] / CHART_SIDE;
            float middle = (CHART_SIDE - 1) / 2f;
            chart.decode(0.5f + (x % CHART_SIDE - middle) * pixel, 0.5f + (y - middle) * pixel, pixel, pixel, rgba);
        }));
    }

    private static void write(String name, Picture picture) throws IOException {
        WholeFiles.write(
                Map.of(Path.of("docs", "pictures", name + ".png"), PngWriter.encode(Conversions.texels(picture))));
    }
}
