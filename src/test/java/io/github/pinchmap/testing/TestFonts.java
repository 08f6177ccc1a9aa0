package io.github.pinchmap.testing;

import java.io.IOException;
import java.io.InputStream;

/** Roboto, by Christian Robertson, and Inter, by Rasmus Andersson, from the FlatLaf font packages. */
public final class TestFonts {
    public static final String ROBOTO = "roboto/Roboto-Regular.ttf";
    public static final String INTER = "inter/Inter-Regular.otf";

    private TestFonts() {}

    public static byte[] bytes(String font) throws IOException {
        try (InputStream stream = TestFonts.class.getResourceAsStream("/com/formdev/flatlaf/fonts/" + font)) {
            return stream.readAllBytes();
        }
    }
}
