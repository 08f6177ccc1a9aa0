package io.github.pinchmap.format.png;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Stands in for {@code InputStream.readNBytes}, which Android lacks before API 33. */
public final class Streams {
    private Streams() {}

    /** Reads up to so many bytes. Memory grows with what is there, and not with what a damaged file claims. */
    public static byte[] read(InputStream stream, int most) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] buffer = new byte[Math.min(most, 8192)];
        while (bytes.size() < most) {
            int count = stream.read(buffer, 0, Math.min(buffer.length, most - bytes.size()));
            if (count < 0) {
                break;
            }
            bytes.write(buffer, 0, count);
        }
        return bytes.toByteArray();
    }
}
