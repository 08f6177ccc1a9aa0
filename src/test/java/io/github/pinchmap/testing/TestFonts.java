package io.github.pinchmap.testing;

import java.io.IOException;
import java.io.InputStream;

/** Roboto, by Christian Robertson, and Inter, by Rasmus Andersson, from the FlatLaf font packages. */
public final class TestFonts {
    public static final String ROBOTO = "roboto/Roboto-Regular.ttf";
    public static final String INTER = "inter/Inter-Regular.otf";
    public static final String ROBOTO_BOLD = "roboto/Roboto-Bold.ttf";

    /** These are among the tests' resources, with their credits. */
    public static final String MONTSERRAT = "montserrat-latin-wght-normal.woff2";

    public static final String PACIFICO = "pacifico-latin-400-normal.woff2";
    public static final String PIXELS = "press-start-2p-latin-400-normal.woff2";
    public static final String CHINESE = "noto-sans-cjk-sc-subset.otf";
    public static final String ARABIC = "noto-sans-arabic-subset.ttf";
    public static final String PAST_FFFF = "noto-sans-gothic-subset.ttf";

    private TestFonts() {}

    public static byte[] bytes(String font) throws IOException {
        String folder = font.contains("/") ? "/com/formdev/flatlaf/fonts/" : "/fonts/";
        try (InputStream stream = TestFonts.class.getResourceAsStream(folder + font)) {
            return stream.readAllBytes();
        }
    }
}
