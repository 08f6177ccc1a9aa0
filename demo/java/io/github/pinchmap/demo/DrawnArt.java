package io.github.pinchmap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pinchmap.cli.Renderings;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.internal.font.Characters;
import io.github.pinchmap.internal.font.FontFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/** The sources that are no files under demo/art: those that code draws, and the font. */
public final class DrawnArt {
    /** Roboto, by Christian Robertson, under the Apache License 2.0, from the FlatLaf font package. */
    private static final String ROBOTO = "/com/formdev/flatlaf/fonts/roboto/Roboto-Regular.ttf";

    private DrawnArt() {}

    /** The file of a source, which is written into the scratch folder if need be. */
    public static Path file(String name, Path scratch) throws IOException {
        byte[] contents =
                switch (name) {
                    case "coin.png" -> Renderings.png(Reliefs.coin());
                    case "car-panel.png" -> Renderings.png(Reliefs.carPanel());
                    case "Roboto.ttf" -> roboto();
                    case "chart.svg" ->
                        SeaChart.svg(FontFiles.read(file("Roboto.ttf", scratch), Characters.ASCII, warning -> {}))
                                .getBytes(UTF_8);
                    default -> null;
                };
        if (contents == null) {
            return Rebake.ART.resolve(name);
        }
        WholeFiles.write(Map.of(scratch.resolve(name), contents));
        return scratch.resolve(name);
    }

    private static byte[] roboto() throws IOException {
        try (InputStream stream = Objects.requireNonNull(DrawnArt.class.getResourceAsStream(ROBOTO), ROBOTO)) {
            return stream.readAllBytes();
        }
    }
}
