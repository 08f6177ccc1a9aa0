package io.github.pinchmap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.font.BitmapFont;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.internal.drawing.Typeface;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.TestFonts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Fonts on the command line, as people have them. */
class FontCommandsTest extends CliCase {
    private byte[] roboto;

    @BeforeEach
    void saveFont() throws IOException {
        roboto = TestFonts.bytes(TestFonts.ROBOTO);
        Files.write(file("Title.ttf"), roboto);
        write("few.txt", "AV");
    }

    private BitmapFont load(String name) {
        AssetManager assets = Games.assets(folder);
        return Pinchmaps.loadFont(assets, name);
    }

    @Test
    void theDefaultSetIsLatinAndKerned() {
        assertEquals("", run("bake ~/Title.ttf").succeeded().err());
        var characters = load("Title.fnt").getCharSet();
        "~\u00A0ÿĀſ€—“’\u2212șț™"
                .chars()
                .forEach(letter -> assertNotNull(characters.getCharacter(letter), "" + letter));
        assertNull(characters.getCharacter('Ж'));
        assertEquals(
                -87 / 2048.0,
                characters.getCharacter('A').getKerning('V') / (double) characters.getRenderedSize(),
                1e-4);
        assertEquals(0, characters.getCharacter('H').getKerning('H'));
    }

    @Test
    void aCharsetFileIsReadHoweverItWasSavedAndWhatIsLackingIsNamed() throws IOException {
        Files.write(file("wide.txt"), "\uFEFFAVe\u0301\r\n水😀".getBytes(StandardCharsets.UTF_16LE));
        String warnings =
                run("bake ~/Title.ttf --charset ~/wide.txt").succeeded().err();
        assertTrue(warnings.contains("lacks 水 (U+6C34)") && warnings.contains("U+1F600"), warnings);
        assertNotNull(load("Title.fnt").getCharSet().getCharacter('é'));
        run("bake ~/Title.ttf --charset cyrillic").failed(1, "cyrillic", "ascii, latin, all");
    }

    @Test
    void aWoffAndACollectionGiveTheSameBake() throws IOException {
        Files.write(file("Web.woff"), woff(roboto));
        Files.write(file("Both.ttc"), collection(roboto, roboto));
        assertTrue(run("bake ~/Title.ttf ~/Web.woff ~/Both.ttc --charset ~/few.txt")
                .succeeded()
                .err()
                .contains("the first is baked"));
        assertEquals(bake("Title"), bake("Web"));
        assertEquals(bake("Title"), bake("Both"));
    }

    @Test
    void translationsAreReadAsTheyAreSavedAndNumbersAlwaysBaked() throws IOException {
        Files.write(file("m.properties"), "# Ю\nkey=\\u0416 \\\n  é".getBytes(StandardCharsets.ISO_8859_1));
        write("m.json", "\uFEFF{\"a\": \"\\u03a9\\n\\\\u03b2\"}");
        String header = "msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset=ISO-8859-2\\n\"\n\"By: Č\"\n\n";
        Files.write(
                file("m.po"),
                (header + "# Ż\nmsgid \"Q\"\nmsgstr \"\"\n\"ł\\n\"\n").getBytes(Charset.forName("ISO-8859-2")));
        String charsets = " --charset ~/m.properties --charset ~/m.json --charset ~/m.po";
        assertEquals("", run("bake ~/Title.ttf" + charsets).succeeded().err());
        var characters = load("Title.fnt").getCharSet();
        "ЖéΩQł07,%…\u2212".chars().forEach(letter -> assertNotNull(characters.getCharacter(letter), "" + letter));
        "kβnŻČ".chars().forEach(letter -> assertNull(characters.getCharacter(letter), "" + letter));
        write("bad.properties", "key=\\u04");
        run("bake ~/Title.ttf --charset ~/bad.properties").failed(1, "bad.properties", "four hex digits");
    }

    /** The advances are those that hb-shape gives, in units of 1,000 to the em. */
    @Test
    void aVariableFontIsRegularUnlessAskedAndVariantsStandSideBySide() throws IOException {
        Files.write(file("M.woff2"), TestFonts.bytes(TestFonts.MONTSERRAT));
        String bake = "bake ~/M.woff2 --charset ~/few.txt";
        run(bake).succeeded();
        run(bake + " --weight 700 --name Bold").succeeded();
        run(bake + " --axis wght=700 --name Same").succeeded();
        assertEquals(0.717, ems(load("M.fnt").getCharSet().getCharacter('A').getXAdvance()), 1e-3);
        assertEquals(0.766, ems(load("Bold.fnt").getCharSet().getCharacter('A').getXAdvance()), 1e-3);
        assertEquals(bake("Bold"), bake("Same"));
        run(bake + " --weight 950").failed(1, "M.woff2", "100 to 900");
        run(bake + " --axis wdth=75").failed(1, "M.woff2", "no axis wdth", "wght");
        run(bake + " --axis wdth").failed(2, "--axis");
        run(bake + " --name ../up").failed(2, "--name");
        run(bake + " ~/Title.ttf --name Both").failed(2, "one source");
        run("bake ~/Title.ttf --weight 700").failed(1, "Title.ttf", "not a variable font");
        Files.write(file("Cut.woff2"), Arrays.copyOf(TestFonts.bytes(TestFonts.MONTSERRAT), 9000));
        run("bake ~/Cut.woff2").failed(1, "Cut.woff2", "cut short");
    }

    @Test
    void aPairIsKernedWhereTheFontWouldAlsoSubstituteIt() throws IOException {
        Files.write(file("P.woff2"), TestFonts.bytes(TestFonts.PACIFICO));
        write("pair.txt", "To");
        run("bake ~/P.woff2 --charset ~/pair.txt").succeeded();
        // As hb-shape gives it with its substitutions off.
        assertEquals(-0.090, ems(load("P.fnt").getCharSet().getCharacter('T').getKerning('o')), 1e-3);
    }

    @Test
    void aFaceIsChosenByNumberOrName() throws IOException {
        byte[] bold = TestFonts.bytes(TestFonts.ROBOTO_BOLD);
        Files.write(file("Bold.ttf"), bold);
        Files.write(file("Both.ttc"), collection(roboto, bold));
        String few = " --charset ~/few.txt";
        run("bake ~/Bold.ttf" + few).succeeded();
        for (String face : List.of("1", "roboto-bold")) {
            assertEquals(
                    "", run("bake ~/Both.ttc --face " + face + few).succeeded().err());
            assertEquals(bake("Bold"), bake("Both"));
        }
        run("bake ~/Both.ttc --face 2").failed(1, "Both.ttc", "0 (Roboto), 1 (Roboto Bold)");
    }

    @Test
    void whatNeedsShapingIsWarnedOfAndAChangedFallbackIsBakedAgain() throws IOException {
        Files.write(file("More.otf"), TestFonts.bytes(TestFonts.CHINESE));
        write("few.txt", "A水q\u0301");
        String bake = "bake ~/Title.ttf --charset ~/few.txt --fallback ~/More.otf --skip-unchanged";
        String warnings = run(bake).succeeded().err();
        assertTrue(warnings.contains("no shaping") && !warnings.contains("lacks"), warnings);
        assertTrue(run(bake).succeeded().out().contains("up to date"));
        Files.write(file("More.otf"), roboto);
        assertTrue(run(bake).succeeded().err().contains("lacks 水"));
        run("bake ~/Title.ttf --fallback ~/Absent.ttf").failed(1, "Absent.ttf", "no such file");
    }

    @Test
    void aScriptThatJoinsAndIconsThatCannotBeSetAreNamed() throws IOException {
        Files.write(file("Arabic.ttf"), TestFonts.bytes(TestFonts.ARABIC));
        String warnings = run("bake ~/Arabic.ttf --charset all").succeeded().err();
        assertTrue(warnings.contains("Arabic needs shaping"), warnings);
        Files.write(file("Icons.ttf"), TestFonts.bytes(TestFonts.PAST_FFFF));
        run("bake ~/Icons.ttf --charset all").failed(1, "Icons.ttf", "past U+FFFF");
        run("bake ~/Icons.ttf").failed(1, "Icons.ttf", "past U+FFFF");
    }

    @Test
    void theEnginesOwnLoaderNamesOurs() {
        run("bake ~/Title.ttf --charset ~/few.txt").succeeded();
        String advice = assertThrows(
                        RuntimeException.class, () -> Games.assets(folder).loadFont("Title.fnt"))
                .getMessage();
        assertTrue(advice.contains("Pinchmaps.loadFont"), advice);
    }

    private static double ems(int units) {
        return units / (double) Typeface.EM;
    }

    private static byte[] collection(byte[] first, byte[] second) {
        int[] starts = {20, 20 + first.length};
        ByteBuffer both = ByteBuffer.allocate(starts[1] + second.length).put("ttcf".getBytes(UTF_8));
        both.putInt(0x10000)
                .putInt(2)
                .putInt(starts[0])
                .putInt(starts[1])
                .put(first)
                .put(second);
        for (int start : starts) {
            for (int table = 0; table < both.getChar(start + 4); table++) {
                both.putInt(start + 20 + 16 * table, both.getInt(start + 20 + 16 * table) + start);
            }
        }
        return both.array();
    }

    @Test
    void aDamagedFontIsNamed() throws IOException {
        Files.write(file("Short.ttf"), Arrays.copyOf(roboto, roboto.length / 2));
        write("Page.otf", "<html>Not found</html>");
        write("Web.woff2", "wOF2 and so on");
        run("bake ~/Short.ttf").failed(1, "Short.ttf", "cut short");
        run("bake ~/Page.otf").failed(1, "Page.otf", "not a TrueType");
        run("bake ~/Web.woff2").failed(1, "Web.woff2", "TTF or OTF");
        write("Pointer.ttf", "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 9\n");
        run("bake ~/Pointer.ttf").failed(1, "Pointer.ttf", "git lfs pull");
        roboto[roboto.length / 2] ^= 1;
        Files.write(file("Altered.ttf"), roboto);
        assertTrue(
                run("bake ~/Altered.ttf --charset ~/few.txt").succeeded().err().contains("may be damaged"));
    }

    @Test
    void optionsThatDoNotApplyAreRefusedAndABitmapFontIsKept() throws IOException {
        sample("photo.png");
        run("bake ~/Title.ttf --size 64").failed(1, "Title.ttf", "--charset");
        run("bake ~/photo.png --outline 0.1").failed(1, "photo.png", "not a font");
        run("bake ~/Title.ttf --shadow 3").failed(2, "--shadow");
        run("bake ~/Title.ttf --charset ~/few.txt --max-bytes 100").failed(1, "glyphs take");
        write("Title.fnt", "info size=17\npage id=0 file=\"Title.png\"\n");
        run("bake ~/Title.ttf --charset ~/few.txt").failed(1, "Title.fnt", "bitmap font");
        assertTrue(assertThrows(AssetLoadException.class, () -> load("Title.fnt"))
                .getMessage()
                .contains("asset manager's loadFont"));
    }

    @Test
    void aSheetSurvivesOddNamesAndLineEndingsButNotACut() throws IOException {
        Files.write(file("it's x=1.ttf"), roboto);
        run(new String[] {
                    "bake",
                    file("it's x=1.ttf").toString(),
                    "--charset",
                    file("few.txt").toString()
                })
                .succeeded();
        String text = Files.readString(file("it's x=1.fnt"));
        write("windows.fnt", "\uFEFF" + text.replace("\n", "\r\n"));
        assertTrue(load("windows.fnt").getCharSet().getCharacter('A').getKerning('V') < 0);
        write("cut.fnt", text.substring(0, text.lastIndexOf("kerning ")));
        assertEquals(
                "cut.fnt: it is cut short",
                assertThrows(AssetLoadException.class, () -> load("cut.fnt")).getMessage());
    }

    private static byte[] woff(byte[] bytes) throws IOException {
        ByteBuffer font = ByteBuffer.wrap(bytes);
        int tables = font.getChar(4);
        ByteBuffer woff = ByteBuffer.allocate(2 * bytes.length)
                .put("wOFF".getBytes(UTF_8))
                .putInt(font.getInt(0));
        woff.putChar(12, (char) tables).position(44 + 20 * tables);
        for (int table = 0; table < tables; table++) {
            int offset = font.getInt(20 + 16 * table);
            byte[] plain = Arrays.copyOfRange(bytes, offset, offset + font.getInt(24 + 16 * table));
            byte[] packed = new DeflaterInputStream(new ByteArrayInputStream(plain)).readAllBytes();
            byte[] stored = packed.length < plain.length ? packed : plain;
            woff.slice(44 + 20 * table, 20)
                    .putInt(font.getInt(12 + 16 * table))
                    .putInt(woff.position())
                    .putInt(stored.length)
                    .putInt(plain.length)
                    .putInt(font.getInt(16 + 16 * table));
            woff.put(stored);
        }
        return Arrays.copyOf(woff.array(), woff.position());
    }
}
