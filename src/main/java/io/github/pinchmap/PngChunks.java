package io.github.pinchmap;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;

/** The chunks of a PNG file that its pixels depend on, with their checksums verified. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves PngImage.
record PngChunks(byte[] header, byte[] palette, byte[] transparency, byte[] data) {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int HEADER_BYTES = 13;
    private static final Set<String> KEPT = Set.of("IHDR", "PLTE", "tRNS", "IDAT");

    static PngChunks read(InputStream stream) throws IOException {
        DataInputStream input = new DataInputStream(stream);
        Map<String, ByteArrayOutputStream> chunks = new HashMap<>();
        try {
            if (input.readLong() != SIGNATURE) {
                throw new IOException("it is not a PNG file");
            }
            while (true) {
                int length = input.readInt();
                byte[] type = new byte[4];
                input.readFully(type);
                String name = new String(type, StandardCharsets.US_ASCII);
                if (name.equals("IEND")) {
                    break;
                }
                byte[] body = body(input, length);
                int checksum = input.readInt();
                if (KEPT.contains(name)) {
                    verify(type, body, checksum);
                    chunks.computeIfAbsent(name, unused -> new ByteArrayOutputStream())
                            .write(body);
                }
            }
        } catch (EOFException end) {
            throw new IOException("it is cut short", end);
        }
        if (joined(chunks, "IHDR").length != HEADER_BYTES) {
            throw new IOException("its header is damaged");
        }
        return new PngChunks(
                joined(chunks, "IHDR"), joined(chunks, "PLTE"), joined(chunks, "tRNS"), joined(chunks, "IDAT"));
    }

    /** Grows with what is there, so that a damaged length asks for no memory. */
    private static byte[] body(InputStream input, int length) throws IOException {
        if (length < 0) {
            throw new IOException("it is damaged");
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] buffer = new byte[8192];
        while (body.size() < length) {
            int count = input.read(buffer, 0, Math.min(buffer.length, length - body.size()));
            if (count < 0) {
                throw new EOFException();
            }
            body.write(buffer, 0, count);
        }
        return body.toByteArray();
    }

    private static void verify(byte[] type, byte[] body, int checksum) throws IOException {
        CRC32 actual = new CRC32();
        actual.update(type);
        actual.update(body);
        if ((int) actual.getValue() != checksum) {
            throw new IOException("it is damaged (a checksum does not match)");
        }
    }

    private static byte[] joined(Map<String, ByteArrayOutputStream> chunks, String name) {
        return chunks.getOrDefault(name, new ByteArrayOutputStream()).toByteArray();
    }
}
