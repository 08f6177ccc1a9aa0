package io.github.pinchmap.format.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.pinchmap.format.Texels;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes 8-bit grey or RGBA PNGs that hold no time, gamma or profile: the same texels give the same bytes. */
public final class PngWriter {
    /** The text in a bake's images, by which a later run knows them even if this one is killed. */
    public static final String BAKED = "Software\0Pinchmap bake";

    private PngWriter() {}

    /** A small file, with the best filter for each row. */
    public static byte[] encode(Texels texels) {
        ByteArrayOutputStream file = begun(texels);
        return ended(file, packed(texels, false));
    }

    /** The same, marked as one of a bake's images. */
    public static byte[] encodeBaked(Texels texels) {
        ByteArrayOutputStream file = begun(texels);
        writeChunk(file, "tEXt", BAKED.getBytes(ISO_8859_1));
        return ended(file, packed(texels, false));
    }

    /** A larger file in a fraction of the time. Its tEXt chunk is a Latin-1 keyword, a zero and a value. */
    public static byte[] encodeQuickly(Texels texels, String text) {
        ByteArrayOutputStream file = begun(texels);
        writeChunk(file, "tEXt", text.getBytes(ISO_8859_1));
        return ended(file, packed(texels, true));
    }

    private static ByteArrayOutputStream begun(Texels texels) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        append(file, Chunks.SIGNATURE.getBytes(ISO_8859_1));
        ByteBuffer header = ByteBuffer.allocate(13)
                .putInt(texels.size().width())
                .putInt(texels.size().height())
                .put((byte) 8)
                .put((byte) (texels.channels() == 1 ? PixelFormat.GREY : PixelFormat.RGBA));
        writeChunk(file, "IHDR", header.array());
        return file;
    }

    private static byte[] ended(ByteArrayOutputStream file, byte[] pixels) {
        writeChunk(file, "IDAT", pixels);
        writeChunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static byte[] packed(Texels texels, boolean quickly) {
        int step = texels.channels();
        int length = step * texels.size().width();
        byte[] row = new byte[step + length];
        byte[] above = new byte[step + length];
        byte[] filtered = new byte[1 + length];
        byte[] buffer = new byte[1 << 16];
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(quickly ? Deflater.BEST_SPEED : Deflater.DEFAULT_COMPRESSION);
        try {
            for (int y = 0; y < texels.size().height(); y++) {
                System.arraycopy(row, 0, above, 0, row.length);
                System.arraycopy(texels.bytes(), y * length, row, step, length);
                int filter = quickly ? Filters.UP : flattest(row, above, step, filtered);
                Filters.apply(filter, row, above, step, filtered);
                deflater.setInput(filtered);
                while (!deflater.needsInput()) {
                    packed.write(buffer, 0, deflater.deflate(buffer));
                }
            }
            deflater.finish();
            while (!deflater.finished()) {
                packed.write(buffer, 0, deflater.deflate(buffer));
            }
            return packed.toByteArray();
        } finally {
            deflater.end();
        }
    }

    /** The filter that leaves the least sum of magnitudes, as the PNG standard advises. */
    private static int flattest(byte[] row, byte[] above, int step, byte[] scratch) {
        int best = Filters.NONE;
        long least = Long.MAX_VALUE;
        for (int filter = Filters.NONE; filter <= Filters.PAETH; filter++) {
            Filters.apply(filter, row, above, step, scratch);
            long sum = 0;
            for (byte value : scratch) {
                sum += Math.abs(value);
            }
            if (sum < least) {
                least = sum;
                best = filter;
            }
        }
        return best;
    }

    private static void writeChunk(ByteArrayOutputStream file, String type, byte[] contents) {
        byte[] name = type.getBytes(ISO_8859_1);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(contents);
        append(file, ByteBuffer.allocate(8).putInt(contents.length).put(name).array());
        append(file, contents);
        append(file, ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
    }

    private static void append(ByteArrayOutputStream file, byte[] bytes) {
        file.write(bytes, 0, bytes.length);
    }
}
