package io.github.pinchmap.format.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.CRC32;

/** A PNG file's chunks in turn. As a stream, it gives the contents of the run of IDAT chunks that it stands at. */
final class Chunks extends InputStream {
    static final String SIGNATURE = "\u0089PNG\r\n\u001A\n";

    private final DataInputStream file;
    private final CRC32 checksum = new CRC32();
    private String type = "";
    private int left;

    Chunks(InputStream stream) throws IOException {
        file = new DataInputStream(stream);
        if (!Arrays.equals(Streams.read(file, SIGNATURE.length()), SIGNATURE.getBytes(ISO_8859_1))) {
            throw new IOException("it is not a PNG file");
        }
        begin();
    }

    String type() {
        return type;
    }

    /** The bytes of this chunk that are still to be read. */
    int left() {
        return left;
    }

    byte[] contents() throws IOException {
        byte[] contents = Streams.read(file, left);
        if (contents.length < left) {
            throw new EOFException();
        }
        checksum.update(contents);
        left = 0;
        return contents;
    }

    /** Moves to the next chunk. Like other readers, it minds a wrong checksum only where the pixels depend on it. */
    void next() throws IOException {
        byte[] skipped = new byte[Math.min(left, 8192)];
        while (left > 0) {
            take(skipped, 0, skipped.length);
        }
        boolean vital = Character.isUpperCase(type.charAt(0)) || type.equals("tRNS");
        if (file.readInt() != (int) checksum.getValue() && vital) {
            throw new IOException("the PNG is damaged: the checksum of its " + type + " chunk is wrong");
        }
        begin();
    }

    private void begin() throws IOException {
        left = file.readInt();
        byte[] name = new byte[4];
        file.readFully(name);
        type = new String(name, ISO_8859_1);
        if (left < 0 || !type.chars().allMatch(letter -> letter < 128 && Character.isLetter(letter))) {
            throw new IOException("the PNG is damaged: one of its chunks is malformed");
        }
        checksum.reset();
        checksum.update(name);
    }

    private int take(byte[] bytes, int offset, int length) throws IOException {
        int count = file.read(bytes, offset, Math.min(length, left));
        if (count < 0) {
            throw new EOFException();
        }
        checksum.update(bytes, offset, count);
        left -= count;
        return count;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        while (left == 0 && type.equals("IDAT")) {
            next();
        }
        return type.equals("IDAT") ? take(bytes, offset, length) : -1;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
}
