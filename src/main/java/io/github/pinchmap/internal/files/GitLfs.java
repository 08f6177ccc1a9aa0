package io.github.pinchmap.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;

/** A checkout without Git LFS holds a few lines of text in place of each large file. */
public final class GitLfs {
    private static final byte[] POINTER = "version https://git-lfs".getBytes(ISO_8859_1);

    private GitLfs() {}

    /** Refuses a file that starts as such a pointer does. {@code what} is what it should have held. */
    public static void check(byte[] start, String what) throws IOException {
        if (Arrays.equals(Arrays.copyOf(start, POINTER.length), POINTER)) {
            throw new IOException("it is a Git LFS pointer, not the " + what + "; run git lfs pull");
        }
    }
}
