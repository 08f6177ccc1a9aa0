package io.github.pinchmap.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.pinchmap.raster.Picture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A white disc on black, above and left of the centre, in each format of texture. */
final class TextureSamples {
    static final int SIDE = 32;

    private static final String[] FOUR_LETTERS = {"DXT1", "DXT3", "DXT5", "ATI1", "ATI2"};
    private static final int[] DXGI_FORMATS = {71, 74, 77, 80, 83};

    private TextureSamples() {}

    /** The share of a square, given in texels, that the disc covers. */
    static float cover(double left, double top, double side) {
        int inside = 0;
        for (int y = 0; y < 16; y++) {
            for (int x = 0; x < 16; x++) {
                double distance = Math.hypot(left + side * (x + 0.5) / 16 - 14, top + side * (y + 0.5) / 16 - 12);
                inside += distance < 8.3 ? 1 : 0;
            }
        }
        return inside / 256f;
    }

    static Picture disc(int width, int height, float[] outside, float[] inside) {
        return Picture.painted(width, height, (x, y, rgba) -> {
            for (int channel = 0; channel < 4; channel++) {
                rgba[channel] = outside[channel] + cover(x, y, 1) * (inside[channel] - outside[channel]);
            }
        });
    }

    static Picture disc(int width, int height) {
        return disc(width, height, new float[] {0, 0, 0, 1}, new float[] {1, 1, 1, 1});
    }

    /** Takes one of BufferedImage's types. Progressive is interlaced for a PNG. */
    static byte[] imageIo(String format, int type, boolean isProgressive) throws IOException {
        BufferedImage image = new BufferedImage(SIDE, SIDE, type);
        for (int at = 0; at < SIDE * SIDE; at++) {
            int grey = Math.round(255 * cover(at % SIDE, at / SIDE, 1));
            if (type == BufferedImage.TYPE_BYTE_GRAY) {
                image.getRaster().setSample(at % SIDE, at / SIDE, 0, grey);
            } else {
                image.setRGB(at % SIDE, at / SIDE, 0xFF000000 | 0x010101 * grey);
            }
        }
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        if (isProgressive) {
            settings.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        }
        if (format.equals("jpeg")) {
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(0.98f);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        return bytes.toByteArray();
    }

    /** Type 2 is plain, 10 has run lengths, and 3 is grey. */
    static byte[] tga(int type, boolean isTopFirst) {
        ByteBuffer file = ByteBuffer.allocate(18 + 4 * SIDE * SIDE).order(ByteOrder.LITTLE_ENDIAN);
        int channels = type == 3 ? 1 : 3;
        file.put(2, (byte) type).position(12);
        file.putShort((short) SIDE)
                .putShort((short) SIDE)
                .put((byte) (8 * channels))
                .put((byte) (isTopFirst ? 32 : 0));
        for (int at = 0; at < SIDE * SIDE; at++) {
            if (type == 10) {
                file.put((byte) 0x80);
            }
            for (int channel = 0; channel < channels; channel++) {
                file.put((byte) Math.round(255 * cover(at % SIDE, isTopFirst ? at / SIDE : SIDE - 1 - at / SIDE, 1)));
            }
        }
        return Arrays.copyOf(file.array(), file.position());
    }

    /** BC1 to BC5. Every lower mip level is white, which no filter would make of the disc. */
    static byte[] dds(int bc, boolean isDx10, boolean hasLevels, int width, int height) {
        int levels = hasLevels ? Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height)) : 1;
        ByteBuffer file = ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN);
        file.put("DDS ".getBytes(US_ASCII)).putInt(124).putInt(hasLevels ? 0x21007 : 0x1007);
        file.putInt(height).putInt(width).putInt(28, levels).position(76);
        file.putInt(32).putInt(4).put((isDx10 ? "DX10" : FOUR_LETTERS[bc - 1]).getBytes(US_ASCII));
        file.putInt(108, hasLevels ? 0x401008 : 0x1000).position(128);
        if (isDx10) {
            file.putInt(DXGI_FORMATS[bc - 1]).putInt(3).putInt(0).putInt(1).putInt(0);
        }
        for (int level = 0; level < levels; level++) {
            for (int top = 0; top < Math.max(1, height >> level); top += 4) {
                for (int left = 0; left < Math.max(1, width >> level); left += 4) {
                    float[] block = new float[16];
                    for (int at = 0; at < 16; at++) {
                        block[at] = level > 0 ? 1 : cover(left + at % 4, top + at / 4, 1);
                    }
                    putBlock(file, bc, block);
                }
            }
        }
        return Arrays.copyOf(file.array(), file.position());
    }

    private static void putBlock(ByteBuffer file, int bc, float[] block) {
        long colour = 0xFFFF | indices(2, at -> "1320".charAt(Math.round(3 * block[at])) - '0') << 32;
        long ramp = 0xFF | indices(3, at -> "17654320".charAt(Math.round(7 * block[at])) - '0') << 16;
        if (bc != 1 && bc != 4) {
            file.putLong(bc == 2 ? -1 : bc == 3 ? 0xFF : ramp);
        }
        file.putLong(bc < 4 ? colour : ramp);
    }

    private static long indices(int bits, IntUnaryOperator index) {
        long all = 0;
        for (int at = 0; at < 16; at++) {
            all |= (long) index.applyAsInt(at) << (bits * at);
        }
        return all;
    }

    /** The sample of a format that a name's ending asks for. */
    static byte[] named(String name) throws IOException {
        String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return switch (ending) {
            case "dds" -> dds(1, false, true, SIDE, SIDE);
            case "tga" -> tga(2, false);
            default -> imageIo(ending, BufferedImage.TYPE_3BYTE_BGR, false);
        };
    }
}
