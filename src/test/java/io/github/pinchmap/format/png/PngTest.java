package io.github.pinchmap.format.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks both directions against the JDK's codec. */
class PngTest {
    private static final int WIDTH = 13;
    private static final int HEIGHT = 11;
    private static final int AFTER_HEADER = 33;

    private static int[] decoded(byte[] file) throws IOException {
        PngReader png = new PngReader(new ByteArrayInputStream(file));
        int[] values = new int[4 * (int) png.size().area()];
        png.read((y, firstX, stepX, rgba) -> {
            for (int at = 0; at < rgba.length; at++) {
                values[4 * (y * png.size().width() + firstX + at / 4 * stepX) + at % 4] = rgba[at];
            }
        });
        return values;
    }

    private static byte[] encodedByJdk(BufferedImage image, boolean interlaced) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        return file.toByteArray();
    }

    private static BufferedImage noise(ColorModel model, int depth) {
        BufferedImage image =
                new BufferedImage(model, model.createCompatibleWritableRaster(WIDTH, HEIGHT), false, null);
        int count = WIDTH * HEIGHT * image.getRaster().getNumBands();
        image.getRaster()
                .setPixels(
                        0,
                        0,
                        WIDTH,
                        HEIGHT,
                        new Random(depth).ints(count, 0, 1 << depth).toArray());
        return image;
    }

    private static ColorModel components(int samples, int depth) {
        return new ComponentColorModel(
                ColorSpace.getInstance(samples < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
                samples % 2 == 0,
                false,
                samples % 2 == 0 ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                depth == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT);
    }

    @ParameterizedTest
    @CsvSource({"1,8", "1,16", "2,8", "2,16", "3,8", "3,16", "4,8", "4,16"})
    void readsEverySampleExactly(int samples, int depth) throws IOException {
        BufferedImage image = noise(components(samples, depth), depth);
        int[] expected = new int[4 * WIDTH * HEIGHT];
        Arrays.setAll(expected, at -> {
            if (at % 4 == 3 && samples % 2 == 1) {
                return 0xFFFF;
            }
            int band = at % 4 == 3 ? samples - 1 : samples < 3 ? 0 : at % 4;
            return image.getRaster().getSample(at / 4 % WIDTH, at / 4 / WIDTH, band) * (depth == 8 ? 257 : 1);
        });
        assertArrayEquals(expected, decoded(encodedByJdk(image, false)));
        assertArrayEquals(expected, decoded(encodedByJdk(image, true)));
    }

    /** The JDK writes an even ramp of greys as a grey PNG of that depth. */
    @ParameterizedTest
    @CsvSource({"1,true", "2,true", "4,true", "1,false", "2,false", "4,false", "8,false"})
    void readsPalettesAndPackedGreys(int depth, boolean grey) throws IOException {
        int[] colors = new Random(1).ints(1 << depth).toArray();
        if (grey) {
            Arrays.setAll(colors, at -> 0xFF000000 | 0x010101 * (at * 255 / (colors.length - 1)));
        }
        BufferedImage image =
                noise(new IndexColorModel(depth, colors.length, colors, 0, !grey, -1, DataBuffer.TYPE_BYTE), depth);
        int[] expected = new int[4 * WIDTH * HEIGHT];
        Arrays.setAll(expected, at -> {
            int rgba = Integer.rotateLeft(image.getRGB(at / 4 % WIDTH, at / 4 / WIDTH), 8);
            return 257 * ((rgba >>> (24 - 8 * (at % 4))) & 0xFF);
        });
        assertArrayEquals(expected, decoded(encodedByJdk(image, false)));
        assertArrayEquals(expected, decoded(encodedByJdk(image, true)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void makesTheKeyColourTransparent(int samples) throws IOException {
        BufferedImage image = noise(components(samples, 16), 16);
        ByteBuffer chunk =
                ByteBuffer.allocate(12 + 2 * samples).putInt(2 * samples).put("tRNS".getBytes(ISO_8859_1));
        Arrays.stream(image.getRaster().getPixel(0, 0, (int[]) null)).forEach(key -> chunk.putChar((char) key));
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + 2 * samples);
        byte[] plain = encodedByJdk(image, false);
        int[] values = decoded(ByteBuffer.allocate(plain.length + chunk.limit())
                .put(plain, 0, AFTER_HEADER)
                .put(chunk.putInt((int) checksum.getValue()).array())
                .put(plain, AFTER_HEADER, plain.length - AFTER_HEADER)
                .array());
        assertEquals(0, values[3]);
        assertEquals(0xFFFF, values[7]);
    }

    @Property(seed = "1", tries = 40)
    void writesWhatOthersRead(
            @ForAll @IntRange(min = 1, max = 40) int width,
            @ForAll @IntRange(min = 1, max = 40) int height,
            @ForAll boolean grey,
            @ForAll boolean quickly)
            throws IOException {
        Texels texels = new Texels(new Size(width, height), grey ? 1 : 4);
        Random random = new Random(width);
        int[] values = new int[texels.bytes().length];
        for (int at = 0; at < values.length; at++) {
            values[at] = (at * height + random.nextInt(width)) & 0xFF;
            texels.bytes()[at] = (byte) values[at];
        }
        byte[] file = quickly ? PngWriter.encodeQuickly(texels, "Title\0test") : PngWriter.encode(texels);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
        assertArrayEquals(values, image.getRaster().getPixels(0, 0, width, height, (int[]) null));
        assertEquals(257 * values[values.length - 1], decoded(file)[4 * width * height - (grey ? 2 : 1)]);
    }

    @Test
    void noticesEveryCutAndEveryChangedByte() throws IOException {
        byte[] file = encodedByJdk(noise(components(1, 8), 8), false);
        int endChunk = 12;
        for (int at = 0; at < file.length - endChunk; at++) {
            byte[] cut = Arrays.copyOf(file, at);
            byte[] changed = file.clone();
            changed[at] ^= 0x10;
            assertThrows(IOException.class, () -> decoded(cut));
            assertThrows(IOException.class, () -> decoded(changed));
        }
    }
}
