package io.github.pinchmap.format;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An 8-bit grey or RGBA image, exactly as a GPU gets it. Row 0 is the top of the picture. */
public final class Texels {
    private final Size size;
    private final int channels;
    private final byte[] bytes;

    /** An image of zeros, with 1 or 4 channels. */
    public Texels(Size size, int channels) {
        if (channels != 1 && channels != 4) {
            throw new IllegalArgumentException("channels must be 1 or 4, not " + channels);
        }
        this.size = size;
        this.channels = channels;
        this.bytes = new byte[Math.toIntExact(size.area() * channels)];
    }

    /** The size in texels. */
    public Size size() {
        return size;
    }

    /** The bytes per texel: 1 or 4. */
    public int channels() {
        return channels;
    }

    /** The live storage: rows from the top, channels interleaved. */
    public byte[] bytes() {
        return bytes;
    }

    /** One value, in 0..255. */
    public int get(int x, int y, int channel) {
        return bytes[(y * size.width() + x) * channels + channel] & 0xFF;
    }

    /** Sets one value, held in 0..255. */
    public void set(int x, int y, int channel, int value) {
        bytes[(y * size.width() + x) * channels + channel] = (byte) Math.max(0, Math.min(255, value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Texels that && size.equals(that.size) && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return 31 * size.hashCode() + Arrays.hashCode(bytes);
    }
}
