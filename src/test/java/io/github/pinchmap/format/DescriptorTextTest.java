package io.github.pinchmap.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.Descriptor.ImageFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DescriptorTextTest {
    private static final String TEXT = """
            # A baked texture for Pinchmap. Keep its images beside it.
            version = 1
            method = pinchmap
            kind = color
            signal = café sign.signal.png
            signal.size = 64x32
            signal.channels = 4
            pinch = sign.pinch.png
            pinch.size = 64x32
            pinch.channels = 4
            content = 1 1 62 30
            wrap = clamp
            """;
    private static final Descriptor SIGN = sign("café sign.signal.png");

    private static Descriptor sign(String signalName) {
        Size size = new Size(64, 32);
        return new Descriptor(
                new Layout(Method.PINCHMAP, Kind.COLOR, Wrap.CLAMP, new Content(1, 1, 62, 30)),
                Map.of(
                        Layer.SIGNAL, new ImageFile(signalName, size, 4),
                        Layer.PINCH, new ImageFile("sign.pinch.png", size, 4)));
    }

    private static Descriptor read(byte[] bytes) throws IOException {
        return DescriptorText.read(new ByteArrayInputStream(bytes));
    }

    private static Descriptor read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    private static void assertRefused(String cause, byte[] bytes) {
        String message = assertThrows(IOException.class, () -> read(bytes)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void writesVersionOne() {
        assertEquals(TEXT, DescriptorText.write(SIGN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryEncodingAndLineEnding(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String ending : List.of("\n", "\r\n", "\r", " \t\n\n")) {
                assertEquals(SIGN, read((mark + TEXT.replace("\n", ending)).getBytes(encoding)));
            }
        }
    }

    @Test
    void readsWhatPeopleType() throws IOException {
        String typed = TEXT.replace("wrap = clamp\n", "Wrap=CLAMP")
                .replace("1 1 62 30", "1, 1,  62, 30")
                .replace("kind = ", "\tkind\u00A0= ");
        assertEquals(SIGN, read("author = me\nauthor = you\n" + typed));
    }

    @Test
    void refusesALegacyCodePageOnlyWhereItMatters() throws IOException {
        assertRefused("line 5, signal: the text is not UTF-8", TEXT.getBytes(ISO_8859_1));
        assertEquals(sign("a.png"), read(("# é\n" + DescriptorText.write(sign("a.png"))).getBytes(ISO_8859_1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            version = 1         | version = 4          | line 2, version: format version 4 is newer
            version = 1         | name = 1             | not a Pinchmap descriptor
            method = pinchmap   | method = magic       | line 3, method: 'magic' is not one of pinchmap, silmap
            kind = color        | kind color           | line 4: expected 'key = value'
            kind = color        | wrap = repeat        | the key 'kind' is missing
            pinch.channels = 4  | wrap = repeat        | line 12: 'wrap' has another value on line 10
            pinch.channels = 4  | pinch.channels = 1   | line 10, pinch.channels: this image must have 4
            pinch.size = 64x32  | pinch.size = 0x32    | line 9, pinch.size:
            = sign.pinch.png    | = ../sign.pinch.png  | not the name of a file beside the descriptor
            signal.size = 64x32 | signal.size = 65x32  | is not 1, 2, 4 or 8 times
            1 1 62 30           | 1 1 64 30            | does not fit
            pinch.channels = 4  | curve.width = 0,5    | line 10, curve.width: '0,5' is not a number
            pinch.channels = 4  | curve.width = NaN    | 'NaN' is not a number
            """)
    void namesTheLineAndTheCause(String good, String bad, String cause) {
        assertRefused(cause, TEXT.replace(good, bad).getBytes(UTF_8));
    }

    @Test
    void refusesANewerVersionWhateverItsSyntax() {
        assertRefused("update Pinchmap", "version = 4\n[section]\n".getBytes(UTF_8));
    }

    @Test
    void readsUpTo64KiB() throws IOException {
        String full = TEXT + "#".repeat(DescriptorText.MAX_BYTES - TEXT.getBytes(UTF_8).length);
        assertEquals(SIGN, read(full));
        assertRefused("64 KiB", (full + "#").getBytes(UTF_8));
    }

    @Test
    void refusesAFileCutShortAnywhere() {
        byte[] whole = TEXT.strip().getBytes(UTF_8);
        for (int length = 0; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThrows(IOException.class, () -> read(part));
        }
    }

    @Property(seed = "1", tries = 500)
    void anyFileNameStaysText(
            @ForAll @CharRange(from = 1, to = 0xFFFF) @StringLength(min = 1, max = 12) String name,
            @ForAll boolean withAnEntry)
            throws IOException {
        Assume.that(!name.contains("/") && !name.contains("\\"));
        Descriptor descriptor = sign(withAnEntry ? name + "\nwrap = repeat\r# " : name);
        assertEquals(descriptor, read(DescriptorText.write(descriptor)));
    }

    @Property(seed = "2", tries = 300)
    void numbersReadBackExactly(@ForAll @FloatRange(min = 0, max = 1) @Scale(9) float width) throws IOException {
        Descriptor descriptor = new Descriptor(SIGN.layout().with(Setting.CURVE_WIDTH, width), SIGN.files());
        assertEquals(descriptor, read(DescriptorText.write(descriptor)));
    }

    @Property(seed = "3", tries = 3000)
    void damageIsReadOrRefusedInOneLine(
            @ForAll @IntRange(max = 400) int place,
            @ForAll @IntRange(max = 12) int lost,
            @ForAll @net.jqwik.api.constraints.Size(max = 6) byte[] junk) {
        String bytes = new String(TEXT.getBytes(UTF_8), ISO_8859_1);
        int from = place % bytes.length();
        String damaged = bytes.substring(0, from)
                + new String(junk, ISO_8859_1)
                + bytes.substring(Math.min(bytes.length(), from + lost));
        try {
            Descriptor descriptor = read(damaged.getBytes(ISO_8859_1));
            assertEquals(descriptor, read(DescriptorText.write(descriptor)));
        } catch (IOException refusal) {
            assertFalse(refusal.getMessage().isBlank());
            assertEquals(1, refusal.getMessage().lines().count());
        }
    }

    @Property(seed = "4", tries = 500)
    void noiseIsRefused(@ForAll byte[] noise) {
        assertThrows(IOException.class, () -> read(noise));
    }
}
