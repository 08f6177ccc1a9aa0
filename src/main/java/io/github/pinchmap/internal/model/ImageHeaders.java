package io.github.pinchmap.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pinchmap.internal.files.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Refuses an image that is past the limits before the engine decodes it. */
final class ImageHeaders {
    private ImageHeaders() {}

    static void check(byte[] contents) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(contents).order(ByteOrder.LITTLE_ENDIAN);
        if (contents.length >= 20 && new String(contents, 0, 4, UTF_8).equals("DDS ")) {
            Limits.checkPicture(header.getInt(16), header.getInt(12), 0);
            return;
        }
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(contents))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (readers.hasNext()) {
                ImageReader reader = readers.next();
                try {
                    reader.setInput(stream);
                    Limits.checkPicture(reader.getWidth(0), reader.getHeight(0), 0);
                } finally {
                    reader.dispose();
                }
            }
        }
    }
}
