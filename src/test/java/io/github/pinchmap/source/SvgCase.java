package io.github.pinchmap.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Draws SVG text at 100 pixels, and keeps the warnings. */
abstract class SvgCase {
    final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    static String page(String body) {
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>" + body + "</svg>";
    }

    Picture drawn(String svg) throws IOException {
        return drawn(svg.getBytes(StandardCharsets.UTF_8));
    }

    Picture drawn(byte[] contents) throws IOException {
        Path file = Files.write(Files.createDirectories(folder.resolve("art")).resolve("drawing.svg"), contents);
        return Pictures.read(file, ReadOptions.color().withSvgSide(100).withWarnings(warnings::add));
    }

    /** Both look alike and draw something, with no warning. */
    void assertAlike(String plain, String svg) throws IOException {
        double psnr = Difference.psnr(drawn(plain), drawn(svg));
        assertEquals(List.of(), warnings);
        assertTrue(psnr > 45, psnr + " dB");
    }

    void assertWarned(String part) {
        assertTrue(warnings.stream().anyMatch(warning -> warning.contains(part)), warnings::toString);
    }
}
