package io.github.pinchmap.bake.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.pinchmap.cli.Main;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's command line and profile file, from an SVG to a picture whose line lies on top of row 100. */
class CurveManualTest {
    private static final Vector DOWN = new Vector(0, 1);

    @TempDir
    private Path folder;

    private String svg;

    @BeforeEach
    void drawALine() throws IOException {
        String text = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 400 200'><path d='M0 100h400'/></svg>";
        svg = Files.writeString(folder.resolve("seams.svg"), text).toString();
    }

    @Test
    void theCommandLineBakesARoundChannel() throws IOException {
        run(Arrays.stream(block("sh").split(" ", -1))
                .skip(1)
                .map(word -> word.equals("seams.svg") ? svg : word)
                .toArray(String[]::new));
        Picture normals = rendered();
        assertEquals(0, Truth.degreesOff(normals, 9, 101, DOWN, 0.854), 1.5);
        assertEquals(0, Truth.degreesOff(normals, 9, 104, DOWN, 0), 0.5);
    }

    @Test
    void theProfileFileIsAWeldBetweenGutters() throws IOException {
        Path weld = Files.writeString(folder.resolve("weld.txt"), block("text"));
        run("bake", svg, "--method", "curves", "--profile", weld.toString(), "--width", "0.2");
        Picture normals = rendered();
        double[] slopes = {-0.24, -0.96, -0.8, 0.4, 0};
        for (int wall = 0; wall < slopes.length; wall++) {
            assertEquals(0, Truth.degreesOff(normals, 9, 105 + 10 * wall, DOWN, slopes[wall]), 1);
        }
    }

    private Picture rendered() throws IOException {
        Path out = folder.resolve("out");
        run("render", folder.resolve("seams.pinchmap").toString(), "--cpu", "--size", "400x200", "-o", out.toString());
        return Pictures.read(out.resolve("seams.png"));
    }

    private static String block(String language) throws IOException {
        String manual = Files.readString(Path.of("docs/feature-curves.md"));
        return manual.split("```" + language, -1)[1].split("```", -1)[0].strip();
    }

    private static void run(String... arguments) {
        StringWriter errors = new StringWriter();
        int status = Main.run(new PrintWriter(new StringWriter()), new PrintWriter(errors, true), arguments);
        assertEquals(0, status, errors::toString);
    }
}
