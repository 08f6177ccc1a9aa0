package io.github.pinchmap.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RasterFormatsTest {
    private static final String ALL = "io.github.pinchmap.source.SampleSources#all";

    @TempDir
    Path folder;

    private Path saved(byte[] contents) throws IOException {
        return Files.write(folder.resolve("picture.svg"), contents);
    }

    private void assertRefused(byte[] contents, String cause) throws IOException {
        Path file = saved(contents);
        String message =
                assertThrows(BadFileException.class, () -> Pictures.read(file)).getMessage();
        assertTrue(message.startsWith(file + ": ") && message.contains(cause) && message.contains("; "), message);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void everyFormatGivesThePictureWhateverItsName(Path file) throws IOException {
        double psnr = Difference.psnr(
                Pictures.read(saved(Files.readAllBytes(file))), Pictures.read(SampleSources.original(file)));
        assertTrue(psnr >= SampleSources.leastPsnr(file), psnr + " dB");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aFileCutShortIsRefused(Path file) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int length : new int[] {19, whole.length / 3, whole.length * 4 / 5}) {
            assertRefused(Arrays.copyOf(whole, length), "");
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void damageGivesAPictureOrAWordedRefusal(Path file) throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 8; trial++) {
            byte[] damaged = Files.readAllBytes(file);
            damaged[random.nextInt(trial % 2 == 0 ? 64 : damaged.length)] ^= (byte) (1 << random.nextInt(4));
            try {
                assertTrue(Pictures.read(saved(damaged)).width() > 0);
            } catch (BadFileException refusal) {
                assertTrue(refusal.getMessage().contains("; "), refusal.getMessage());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "tif", "webp"})
    void aProfileAppliesToColourAndNeverToData(String extension) throws IOException {
        Path file = SampleSources.file("linear-profile." + extension);
        assertEquals(188, 255 * Pictures.read(file, ReadOptions.color()).get(3, 3, 1), 1);
        assertEquals(128, 255 * Pictures.read(file, ReadOptions.data()).get(3, 3, 1), 0.01);
    }

    @Test
    void anSrgbProfileChangesNothing() throws IOException {
        assertEquals(
                128, 255 * Pictures.read(SampleSources.file("srgb-profile.png")).get(3, 3, 1), 0.001);
    }

    @ParameterizedTest
    @CsvSource({"png, 8", "png, 16", "tiff, 8", "tiff, 16", "bmp, 8", "tga, 8", "jpeg, 8"})
    void greyIsNotLightenedAndKeepsItsBits(String format, int depth) throws IOException {
        BufferedImage image =
                new BufferedImage(1, 1, depth == 8 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_USHORT_GRAY);
        image.getRaster().setSample(0, 0, 0, depth == 8 ? 128 : 0x8001);
        Path file = folder.resolve("grey");
        assertTrue(ImageIO.write(image, format, file.toFile()));
        assertEquals(depth == 8 ? 0x8080 : 0x8001, 0xFFFF * Pictures.read(file).get(0, 0, 2), 0.1);
    }

    @Test
    void heightsInMetresAreScaledToTheirRange() throws IOException {
        List<String> warnings = new ArrayList<>();
        Picture picture = Pictures.read(
                SampleSources.file("metres.tif"), ReadOptions.data().withWarnings(warnings::add));
        for (int x = 0; x < 4; x++) {
            assertEquals(new double[] {0, 0.25, 1, 0}[x], picture.get(x, 0, 0), 1e-4);
        }
        assertEquals(List.of("its values run from 100.0 to 400.0, which are taken as black and white"), warnings);
    }

    @ParameterizedTest
    @CsvSource({"palette-alpha.tif, 1, 0, 20, 60, 128", "unmatted.psd, 6, 35, 20, 63, 65"})
    void aSoftEdgeKeepsItsColour(String name, int x, int y, int red, int blue, int alpha) throws IOException {
        Picture picture = Pictures.read(SampleSources.file(name));
        assertEquals(red, 255 * picture.get(x, y, 0), 0.01);
        assertEquals(blue, 255 * picture.get(x, y, 2), 0.01);
        assertEquals(alpha, 255 * picture.get(x, y, 3), 0.01);
    }

    @Test
    void aGreyTgaKeepsItsAlpha() throws IOException {
        Picture picture = Pictures.read(SampleSources.file("grey-alpha.tga"));
        assertEquals(128, 255 * picture.get(50, 15, 0), 0.01);
        assertEquals(255, 255 * picture.get(50, 15, 3), 0.01);
        assertEquals(128, 255 * picture.get(50, 38, 3), 0.01);
    }

    @ParameterizedTest
    @CsvSource({"8, 0, 255", "0, 0, 255", "0, 90, 90", "8, 90, 90"})
    void aTgaHasAlphaWhereItsFourthByteIsUsed(byte declaredBits, byte stored, int expected) throws IOException {
        byte[] tga = {0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 32, declaredBits, 10, 20, 30, stored};
        Picture picture = Pictures.read(saved(tga));
        assertEquals(30, 255 * picture.get(0, 0, 0), 0.01);
        assertEquals(expected, 255 * picture.get(0, 0, 3), 0.01);
    }

    @ParameterizedTest
    @CsvSource({"16385, 1", "8193, 8192", "2000000000, 2000000000"})
    void aPicturePastTheLimitsIsRefusedFromItsHeader(int width, int height) throws IOException {
        ByteBuffer png = ByteBuffer.wrap(Files.readAllBytes(SampleSources.file("opaque.png")));
        CRC32 checksum = new CRC32();
        checksum.update(png.putInt(16, width).putInt(20, height).array(), 12, 17);
        assertRefused(
                png.putInt(29, (int) checksum.getValue()).array(), width + "x" + height + " it is past the limit");
        ByteBuffer bmp = ByteBuffer.wrap(Files.readAllBytes(SampleSources.file("opaque.bmp")));
        bmp.putInt(18, Integer.reverseBytes(width)).putInt(22, Integer.reverseBytes(height));
        assertRefused(bmp.array(), "");
    }

    @Test
    void aPsdWithNoMergedPictureIsRefused() throws IOException {
        String psd = Files.readString(SampleSources.file("opaque.psd"), ISO_8859_1);
        String resources = "\0\0\0\22" + "8BIM\4!\0\0" + "\0\0\0\6" + "\0\0\0\1\0\0";
        assertRefused((psd.substring(0, 30) + resources + psd.substring(34)).getBytes(ISO_8859_1), "Maximize");
    }

    @ParameterizedTest
    @CsvSource({
        "'', the file is empty",
        "some notes, not a picture in a known format",
        "BMW is a make of car, not a picture in a known format",
        "%PDF-1.5, a PDF or Illustrator file",
        "version https://git-lfs.github.com/spec/v1, git lfs pull",
        "<html></html>, a <html> document"
    })
    void saysWhatAFileIsWhenItIsNoPicture(String contents, String cause) throws IOException {
        assertRefused(contents.getBytes(ISO_8859_1), cause);
    }
}
