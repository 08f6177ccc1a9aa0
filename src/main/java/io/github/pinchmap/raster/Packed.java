package io.github.pinchmap.raster;

/** RGBA of eight bits a channel in the four 16-bit lanes of a long, so that hot loops blend all channels at once. */
public final class Packed {
    private static final long LANES = 0x00FF00FF00FF00FFL;
    private static final long HALVES = 0x0080008000800080L;
    private static final long SIGNS = 0x8000800080008000L;
    private static final int ALPHA = 48;

    private Packed() {}

    /** From four values in 0..1. */
    public static long of(float[] rgba, int offset) {
        long colour = 0;
        for (int channel = 0; channel < 4; channel++) {
            colour |= (long) (int) (255 * rgba[offset + channel] + 0.5f) << (16 * channel);
        }
        return colour;
    }

    /** From four bytes. */
    public static long of(byte[] rgba, int offset) {
        return (rgba[offset] & 0xFFL)
                | (rgba[offset + 1] & 0xFFL) << 16
                | (rgba[offset + 2] & 0xFFL) << 32
                | (rgba[offset + 3] & 0xFFL) << ALPHA;
    }

    /** One channel, in 0..255. */
    public static int channel(long colour, int channel) {
        return (int) (colour >>> (16 * channel)) & 0xFF;
    }

    /** Fills {@code rgba[0..3]} with values in 0..1. */
    public static void unpack(long colour, float[] rgba) {
        for (int channel = 0; channel < 4; channel++) {
            rgba[channel] = channel(colour, channel) * (1f / 255);
        }
    }

    /** The same colour in half the memory. */
    public static int folded(long colour) {
        return (int) (colour | colour >>> 24);
    }

    /** The reverse of {@link #folded}. */
    public static long unfolded(int colour) {
        return (colour & 0x00FF00FFL) | (colour & 0xFF00FF00L) << 24;
    }

    /** Linear interpolation, by a share from 0 to 256. */
    public static long mix(long from, long to, int share) {
        return (from * (256 - share) + to * share + HALVES) >>> 8 & LANES;
    }

    /** The colour multiplied by its alpha. */
    public static long premultiplied(long straight) {
        long alpha = straight >>> ALPHA;
        if (alpha == 255) {
            return straight;
        }
        long product = (straight & ((1L << ALPHA) - 1)) * alpha + HALVES;
        return ((product + (product >>> 8 & LANES)) >>> 8 & LANES) | alpha << ALPHA;
    }

    /** In each channel, how far the first is above the second, or 0. */
    static long above(long first, long second) {
        long difference = (first | SIGNS) - second;
        return difference & ((difference & SIGNS) >>> 15) * 0xFF;
    }

    /** The least of each channel. */
    static long min(long first, long second) {
        return first - above(first, second);
    }

    /** The greatest of each channel. */
    static long max(long first, long second) {
        return second + above(first, second);
    }

    /** The least of each channel over the three by three round a pixel, in rows of this width. */
    public static long minAround(long[] pixels, int at, int width) {
        long least = pixels[at];
        for (int row = at - width; row <= at + width; row += width) {
            least = min(min(least, pixels[row - 1]), min(pixels[row], pixels[row + 1]));
        }
        return least;
    }

    /** The greatest, likewise. */
    public static long maxAround(long[] pixels, int at, int width) {
        long most = pixels[at];
        for (int row = at - width; row <= at + width; row += width) {
            most = max(max(most, pixels[row - 1]), max(pixels[row], pixels[row + 1]));
        }
        return most;
    }

    /** In each channel, how far a colour lies outside a range. */
    public static long outside(long colour, long least, long most) {
        return above(least, colour) | above(colour, most);
    }

    /** In each channel, how far apart two colours are. */
    public static long gaps(long first, long second) {
        return outside(first, second, second);
    }

    /** The greatest channel. */
    public static int greatest(long colour) {
        long pairs = max(colour, colour >>> 32);
        return Math.max(channel(pairs, 0), channel(pairs, 1));
    }

    /** The squared distance, in steps of eight bits. */
    public static int squaredDistance(long first, long second) {
        long gaps = gaps(first, second);
        int red = channel(gaps, 0);
        int green = channel(gaps, 1);
        int blue = channel(gaps, 2);
        int alpha = channel(gaps, 3);
        return red * red + green * green + blue * blue + alpha * alpha;
    }
}
