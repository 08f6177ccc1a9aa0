package io.github.pinchmap.bake.vector.paint;

import io.github.pinchmap.bake.vector.map.TooIntricate;
import io.github.pinchmap.internal.vector.VectorImage;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The words of a vector image, as they are added. Equal runs are stored once. */
public final class WordPool {
    /** 16 MiB, in an image that every OpenGL ES 3 device can hold. */
    static final int MOST = 2048 * 2048;

    private static final String TOO_LARGE = "it needs over " + 4 * MOST / (1 << 20) + " MiB";

    private final Map<IntBuffer, Integer> addresses = new HashMap<>();
    private int[] words = new int[1024];
    private int size;

    /** Refuses a drawing that needs so many words, if no image holds them. */
    public static void requireRoom(double count) {
        TooIntricate.unless(count <= MOST, TOO_LARGE);
    }

    /** Makes room for so many words, and gives their address. */
    public int reserve(int count) {
        requireRoom((double) size + count);
        size += count;
        if (size > words.length) {
            words = Arrays.copyOf(words, 2 * size);
        }
        return size - count;
    }

    /** Fills a reserved word. */
    public void set(int address, int word) {
        words[address] = word;
    }

    /** The address of a run of words, which must not be changed afterward. */
    public int add(int[] run) {
        return addresses.computeIfAbsent(IntBuffer.wrap(run), unused -> {
            int address = reserve(run.length);
            System.arraycopy(run, 0, words, address, run.length);
            return address;
        });
    }

    /** How many there are. */
    public int size() {
        return size;
    }

    /** The words so far, shared. */
    public VectorImage soFar() {
        return new VectorImage(words);
    }

    /** A copy of exactly the words. */
    public VectorImage image() {
        return new VectorImage(Arrays.copyOf(words, size));
    }
}
