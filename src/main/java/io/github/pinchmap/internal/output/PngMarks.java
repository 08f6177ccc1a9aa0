package io.github.pinchmap.internal.output;

import io.github.pinchmap.format.png.PngReader;
import io.github.pinchmap.format.png.PngWriter;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The text by which a PNG tells that Pinchmap wrote it, with no descriptor to say so. */
public final class PngMarks {
    /** On a picture that is made to be looked at. */
    public static final String RENDERING = "Software\0Pinchmap";

    private PngMarks() {}

    /** Whether a file is a rendering, a comparison or a screenshot. */
    public static boolean isRendering(Path file) {
        return has(file, RENDERING);
    }

    /** Whether a file is one of a bake's images. */
    public static boolean isBaked(Path file) {
        return has(file, PngWriter.BAKED);
    }

    private static boolean has(Path file, String mark) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
            return mark.equals(new String(new PngReader(stream).chunk("tEXt"), StandardCharsets.ISO_8859_1));
        } catch (IOException notOurs) {
            return false;
        }
    }
}
