package io.github.pinchmap.format.png;

import io.github.pinchmap.format.Size;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Reads a PNG of any colour type and depth, interlaced or not: first its header, then its rows. */
public final class PngReader {
    private static final Set<String> KEPT = Set.of("IHDR", "PLTE", "tRNS", "iCCP", "eXIf", "acTL", "tEXt");
    private static final int LONGEST_KEPT = 16 << 20;
    private static final byte[] ABSENT = {};

    /** Each pass is its first column and row, and its steps across and down. */
    private static final int[][] ONE_PASS = {{0, 0, 1, 1}};

    private static final int[][] ADAM7 = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    private final Map<String, byte[]> kept = new HashMap<>();
    private final Chunks chunks;
    private final Size size;
    private final PixelFormat format;
    private final boolean interlaced;

    /** Takes the pixels, a row at a time. */
    @FunctionalInterface
    public interface Rows {
        /** Takes 16-bit RGBA for columns {@code firstX}, {@code firstX + stepX} and so on, to the row's end. */
        void accept(int y, int firstX, int stepX, char[] rgba);
    }

    /** Reads up to the pixels. The stream should be buffered, and is left open. */
    public PngReader(InputStream stream) throws IOException {
        try {
            chunks = new Chunks(stream);
            while (!chunks.type().equals("IDAT")) {
                if (chunks.type().equals("CgBI")) {
                    throw new IOException("it is a PNG that Xcode has converted, which only Apple's systems read");
                }
                if (KEPT.contains(chunks.type()) && chunks.left() <= LONGEST_KEPT) {
                    kept.putIfAbsent(chunks.type(), chunks.contents());
                }
                chunks.next();
            }
        } catch (EOFException end) {
            throw new IOException("the PNG is cut short", end);
        }
        ByteBuffer header = ByteBuffer.wrap(chunk("IHDR"));
        if (header.limit() != 13 || header.getInt(0) < 1 || header.getInt(4) < 1 || (header.get(12) & 0xFF) > 1) {
            throw new IOException("the PNG is damaged: its header is malformed");
        }
        size = new Size(header.getInt(0), header.getInt(4));
        format = new PixelFormat(header.get(9), header.get(8), chunk("PLTE"), chunk("tRNS"));
        interlaced = header.get(12) == 1;
    }

    /** The size in pixels, which the caller should check before it reads them. */
    public Size size() {
        return size;
    }

    /** The first eXIf, acTL or tEXt chunk before the pixels, or no bytes. */
    public byte[] chunk(String type) {
        return kept.getOrDefault(type, ABSENT);
    }

    /** The embedded ICC profile, or no bytes. One that is damaged comes back as it is stored. */
    public byte[] profile() {
        byte[] chunk = chunk("iCCP");
        int nameEnd = 0;
        while (nameEnd < chunk.length && chunk[nameEnd] != 0) {
            nameEnd++;
        }
        byte[] packed = Arrays.copyOfRange(chunk, Math.min(nameEnd + 2, chunk.length), chunk.length);
        try (InputStream unpacked = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return Streams.read(unpacked, LONGEST_KEPT);
        } catch (IOException damage) {
            return chunk;
        }
    }

    /** Reads the pixels, once. */
    public void read(Rows rows) throws IOException {
        Inflater inflater = new Inflater();
        try {
            DataInputStream data = new DataInputStream(new InflaterInputStream(chunks, inflater, 1 << 16));
            for (int[] pass : interlaced ? ADAM7 : ONE_PASS) {
                readPass(data, pass, rows);
            }
            while (chunks.type().equals("IDAT")) {
                chunks.next();
            }
        } catch (EOFException end) {
            throw new IOException("the PNG is cut short", end);
        } catch (ZipException damage) {
            throw new IOException("the PNG is damaged: its pixels cannot be unpacked", damage);
        } finally {
            inflater.end();
        }
    }

    private void readPass(DataInputStream data, int[] pass, Rows rows) throws IOException {
        int count = (size.width() - pass[0] + pass[2] - 1) / pass[2];
        if (count == 0) {
            return;
        }
        int step = format.bytes(1);
        byte[] row = new byte[step + format.bytes(count)];
        byte[] above = new byte[row.length];
        char[] rgba = new char[4 * count];
        for (int y = pass[1]; y < size.height(); y += pass[3]) {
            int filter = data.readUnsignedByte();
            if (filter > Filters.PAETH) {
                throw new IOException("the PNG is damaged at row " + y);
            }
            data.readFully(row, step, row.length - step);
            Filters.undo(filter, row, above, step);
            format.unpack(row, step, count, rgba);
            rows.accept(y, pass[0], pass[2], rgba);
            byte[] spare = above;
            above = row;
            row = spare;
        }
    }
}
