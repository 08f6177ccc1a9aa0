package io.github.pinchmap.internal.model;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Stops a loader that trusts a damaged length, and would ask for billions of bytes after a file's last. */
final class EndingStream extends FilterInputStream {
    /** Sound loaders meet the end a few times, through their buffers. */
    private static final int MAX_READS_PAST_END = 1000;

    private int readsPastEnd;

    EndingStream(InputStream stream) {
        super(stream);
    }

    @Override
    public int read() throws IOException {
        return counted(super.read());
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return counted(super.read(bytes, offset, length));
    }

    private int counted(int result) {
        if (result < 0 && ++readsPastEnd > MAX_READS_PAST_END) {
            throw new ModelRefusal("it ends too soon, so it is cut short or damaged; export it again");
        }
        return result;
    }
}
