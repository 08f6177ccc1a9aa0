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
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.TestFonts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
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
        "~\u00A0ÿĀſ€—“’".chars().forEach(letter -> assertNotNull(characters.getCharacter(letter), "" + letter));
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
        ByteBuffer collection = ByteBuffer.allocate(roboto.length + 20).put("ttcf".getBytes(UTF_8));
        collection.putInt(0x10000).putInt(2).putInt(20).putInt(20).put(roboto);
        for (int table = 0; table < collection.getChar(24); table++) {
            collection.putInt(40 + 16 * table, collection.getInt(40 + 16 * table) + 20);
        }
        Files.write(file("Both.ttc"), collection.array());
        assertTrue(run("bake ~/Title.ttf ~/Web.woff ~/Both.ttc --charset ~/few.txt")
                .succeeded()
                .err()
                .contains("the first is baked"));
        assertEquals(bake("Title"), bake("Web"));
        assertEquals(bake("Title"), bake("Both"));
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
