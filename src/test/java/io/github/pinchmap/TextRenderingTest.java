package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.font.BitmapFont;
import com.jme3.font.BitmapText;
import com.jme3.font.LineWrapMode;
import com.jme3.font.Rectangle;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.bakery.FontOptions;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.TestFonts;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Baked fonts in the engine's own BitmapText, against the JDK's drawing of their outlines. */
class TextRenderingTest {
    private static final String LINE = "AVATAR Today: WAVY offices, 17 jugs?";
    private static final int FINE = 8;

    @TempDir
    static Path folder;

    @BeforeAll
    static void bake() throws IOException {
        FontOptions ascii = FontOptions.defaults().withAscii();
        bake("roboto", TestFonts.ROBOTO, ascii);
        bake("inter", TestFonts.INTER, ascii);
        bake(
                "edged",
                TestFonts.ROBOTO,
                ascii.withCharacters("I").withOutline(0.05f).withShadow(0.1f, 0));
    }

    private static void bake(String name, String font, FontOptions options) throws IOException {
        Path file = Files.write(folder.resolve(name + ".ttf"), TestFonts.bytes(font));
        Bakery.bake(file, BakeryOptions.defaults().withFont(options)).save(folder.resolve(name + ".pinchmap"));
    }

    private static BitmapText text(String font, String words, float size) {
        AssetManager assetManager = Gl.assets(false);
        assetManager.registerLocator(folder.toString(), FileLocator.class);
        try {
            BitmapFont title = Pinchmaps.loadFont(assetManager, font + ".fnt");
            BitmapText text = new BitmapText(title);
            text.setSize(size);
            text.setText(words);
            return text;
        } finally {
            assetManager.unregisterLocator(folder.toString(), FileLocator.class);
        }
    }

    /** With the first letter's pen at a pixel, on an opaque ground. */
    private static Picture draw(BitmapText text, int width, int height, float x, float baseline, ColorRGBA ground) {
        var characters = text.getFont().getCharSet();
        float scale = text.getSize() / characters.getRenderedSize();
        float firstOffset = characters.getCharacter(text.getText().charAt(0)).getXOffset() * scale;
        text.setLocalTranslation(x + firstOffset, height - baseline + characters.getBase() * scale, 0);
        text.setQueueBucket(RenderQueue.Bucket.Gui);
        return Gl.engine(false).render(text, new Camera(width, height), view -> view.setBackgroundColor(ground));
    }

    private static float[] truth(String name, float size, int width, int height, float x, float baseline)
            throws Exception {
        Font font = Font.createFont(
                        Font.TRUETYPE_FONT, folder.resolve(name + ".ttf").toFile())
                .deriveFont(Map.of(TextAttribute.SIZE, 2048f, TextAttribute.KERNING, TextAttribute.KERNING_ON));
        Shape outline = new TextLayout(LINE, font, new FontRenderContext(null, true, true)).getOutline(null);
        int fine = size < 100 ? FINE : 2;
        BufferedImage canvas = new BufferedImage(width * fine, height * fine, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = canvas.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.transform(
                new AffineTransform(fine * size / 2048, 0, 0, fine * size / 2048, fine * x, fine * baseline));
        graphics.fill(outline);
        int[] levels = canvas.getRaster().getPixels(0, 0, width * fine, height * fine, (int[]) null);
        float[] coverage = new float[width * height];
        for (int at = 0; at < levels.length; at++) {
            coverage[at / (width * fine) / fine * width + at % (width * fine) / fine] +=
                    levels[at] / 255f / fine / fine;
        }
        return coverage;
    }

    private static double ink(Picture picture) {
        return IntStream.range(0, picture.width() * picture.height())
                .mapToDouble(at -> picture.get(at % picture.width(), at / picture.width(), 0))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "roboto, 8, 27",
        "roboto, 14, 27",
        "roboto, 16, 27",
        "roboto, 18, 27",
        "roboto, 220, 38",
        "inter, 14, 27",
        "inter, 220, 38"
    })
    void aKernedLineMatchesTheFontsOutlines(String font, int size, double floor) throws Exception {
        int width = (int) (18.5 * size);
        int height = size + 2;
        float baseline = 0.8f * size + 0.37f;
        Picture drawn = draw(text(font, LINE, size), width, height, 1.3f, baseline, ColorRGBA.Black);
        float[] truth = truth(font, size, width, height, 1.3f, baseline);
        double psnr = Difference.psnr(IntStream.range(0, truth.length)
                .mapToDouble(at -> Math.pow(truth[at] - drawn.get(at % width, at / width, 0), 2))
                .average()
                .orElseThrow());
        assertTrue(psnr >= floor, psnr + " dB");
    }

    @Test
    void theManualsLinesDrawText() throws IOException {
        AssetManager assetManager = Games.assets(folder);
        Bakery.bake(
                        folder.resolve("roboto.ttf"),
                        BakeryOptions.defaults().withFont(FontOptions.defaults().withCharacters("I")))
                .save(folder.resolve("Fonts/Title.pinchmap"));
        BitmapFont title = Pinchmaps.loadFont(assetManager, "Fonts/Title.fnt");
        BitmapText text = new BitmapText(title);
        text.setSize(48);
        text.setText("I");
        // Roboto's stem is 192 by 1,456 units of 2,048.
        assertEquals(192 * 1456 * Math.pow(48 / 2048.0, 2), ink(draw(text, 30, 50, 4, 44, ColorRGBA.Black)), 1.5);
    }

    @Test
    void theManualsLinesMixTwoStyles() throws IOException {
        FontOptions letters = FontOptions.defaults().withCharacters("over");
        Path source = Files.write(folder.resolve("bold.ttf"), TestFonts.bytes(TestFonts.ROBOTO_BOLD));
        Bakery.bake(source, BakeryOptions.defaults().withFont(letters))
                .save(folder.resolve("Fonts/TitleBold.pinchmap"));
        AssetManager assetManager = Games.assets(folder);
        BitmapFont font = Pinchmaps.loadFont(assetManager, "roboto.fnt");
        BitmapFont bold = Pinchmaps.loadFont(assetManager, "Fonts/TitleBold.fnt");
        bold.setStyle(1);
        font.merge(bold);
        BitmapText text = font.createLabel("Game over");
        text.setStyle(5, 9, 1);
        double apart = ink(draw(font.createLabel("Game"), 99, 24, 2, 18, ColorRGBA.Black))
                + ink(draw(text("Fonts/TitleBold", "over", 16), 99, 24, 2, 18, ColorRGBA.Black));
        assertEquals(apart, ink(draw(text, 99, 24, 2, 18, ColorRGBA.Black)), 0.02 * apart);
    }

    @Test
    void aCornerIsSharpAtFiveThousandPixels() {
        // The foot of the letter's stem, whose left side is 0.0825 em from the pen.
        Picture drawn = draw(text("roboto", "L", 5000), 64, 64, 32 - 5000 * 169 / 2048f, 32, ColorRGBA.Black);
        for (int at = 0; at < 64 * 64; at++) {
            assertEquals(
                    at % 64 >= 32 && at / 64 < 32 ? 1 : 0,
                    drawn.get(at % 64, at / 64, 0),
                    0.05,
                    at % 64 + ", " + at / 64);
        }
    }

    @ParameterizedTest
    @CsvSource({"8, AVATAR Today", "8, E", "8, l", "16, AVATAR Today"})
    void smallTextKeepsItsInkAsItMoves(int size, String words) {
        BitmapText text = text("roboto", words, size);
        // In sixteenths of a pixel, to which some drivers snap a quad's corners and so change its size.
        float stride = 3 / 16f;
        DoubleSummaryStatistics inks = IntStream.range(0, 25)
                .mapToDouble(step ->
                        ink(draw(text, 160, 24, 3 + step % 5 * stride, 16 + step / 5 * stride, ColorRGBA.Black)))
                .summaryStatistics();
        assertTrue(inks.getMax() - inks.getMin() <= 0.03 * inks.getAverage(), inks.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"roboto", "inter"})
    void asciiTakesAtMost96KiB(String font) throws IOException {
        assertTrue(BakeFiles.load(folder.resolve(font + ".pinchmap")).bytes() <= 96 * 1024);
    }

    @Test
    void theTextsColourTintsTheLetterAndItsAlphaFadesAll() {
        BitmapText text = text("edged", "I", 200);
        text.getFont().getPage(0).setColor("OutlineColor", ColorRGBA.Blue);
        text.setColor(ColorRGBA.Red);
        Picture drawn = draw(text, 100, 40, 0, 100, ColorRGBA.White);
        // The stem runs from 18 to 37.
        assertEquals(List.of(255, 0, 0), rgb(drawn, 27));
        assertEquals(List.of(0, 0, 255), rgb(drawn, 12));
        assertEquals(List.of(0, 0, 255), rgb(drawn, 43));
        assertEquals(List.of(102, 102, 102), rgb(drawn, 57));
        assertEquals(List.of(255, 255, 255), rgb(drawn, 70));
        text.setAlpha(0.2f);
        assertEquals(List.of(204, 204, 255), rgb(draw(text, 100, 40, 0, 100, ColorRGBA.White), 12));
    }

    private static List<Integer> rgb(Picture picture, int x) {
        return IntStream.range(0, 3)
                .mapToObj(channel -> Pixels.at(picture, x, 20, channel))
                .toList();
    }

    @Test
    void itWrapsAndClipsAsAnyFontDoes() {
        BitmapText text = text("roboto", "wide words wrap", 30);
        text.setBox(new Rectangle(0, 0, 100, 200));
        assertEquals(3, text.getLineCount());
        Picture whole = draw(text("roboto", "wide words wrap", 30), 200, 40, 4, 30, ColorRGBA.Black);
        text.setLineWrapMode(LineWrapMode.Clip);
        Picture clipped = draw(text, 200, 40, 4, 30, ColorRGBA.Black);
        for (int at = 0; at < 200 * 40; at++) {
            if (at % 200 < 100 || at % 200 > 104) {
                assertEquals(
                        at % 200 < 100 ? whole.get(at % 200, at / 200, 0) : 0,
                        clipped.get(at % 200, at / 200, 0),
                        0.02);
            }
        }
    }

    /** Lemur places a text field's caret by this sum. */
    @Test
    void theFontsLineWidthAtItsPreferredSizeIsTheTexts() {
        BitmapText text = text("roboto", LINE, 40);
        BitmapFont font = text.getFont();
        assertEquals(16, new BitmapText(font).getSize());
        assertEquals(text.getLineWidth(), font.getLineWidth(LINE) * 40 / font.getPreferredSize(), 0.01);
    }
}
