package io.github.pinchmap.internal.maps;

import io.github.pinchmap.format.Texels;

/** Paints over what no UV reaches, outward from the islands, so that no filter can bring it in. */
final class Gutters {
    private static final byte UNKNOWN = 0;
    private static final byte QUEUED = 1;
    private static final byte KNOWN = 2;

    private final int width;
    private final int height;
    private final byte[] bytes;
    private final byte[] states;
    private final int[] queue;
    private int queued;

    private Gutters(Texels texels) {
        width = texels.size().width();
        height = texels.size().height();
        bytes = texels.bytes();
        states = new byte[width * height];
        queue = new int[width * height];
    }

    /** Fills the RGBA texels that are not reached, ring by ring, each with the mean of its filled neighbours. */
    static void fill(Texels texels, boolean[] reached) {
        Gutters gutters = new Gutters(texels);
        for (int at = 0; at < reached.length; at++) {
            gutters.states[at] = reached[at] ? KNOWN : UNKNOWN;
        }
        for (int at = 0; at < reached.length; at++) {
            if (reached[at]) {
                gutters.queueAround(at);
            }
        }
        gutters.spread();
    }

    private void spread() {
        for (int start = 0, end = queued; start < end; start = end, end = queued) {
            for (int at = start; at < end; at++) {
                blend(queue[at]);
            }
            for (int at = start; at < end; at++) {
                states[queue[at]] = KNOWN;
                queueAround(queue[at]);
            }
        }
    }

    private void queueAround(int texel) {
        int x = texel % width;
        offer(x > 0 ? texel - 1 : texel);
        offer(x < width - 1 ? texel + 1 : texel);
        offer(texel >= width ? texel - width : texel);
        offer(texel + width < states.length ? texel + width : texel);
    }

    private void offer(int texel) {
        if (states[texel] == UNKNOWN) {
            states[texel] = QUEUED;
            queue[queued++] = texel;
        }
    }

    private void blend(int texel) {
        int x = texel % width;
        int y = texel / width;
        int count = 0;
        // Four sums of 16 bits each.
        long sums = 0;
        for (int row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
            for (int column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
                int other = row * width + column;
                if (states[other] == KNOWN) {
                    count++;
                    for (int channel = 0; channel < 4; channel++) {
                        sums += (bytes[4 * other + channel] & 0xFFL) << (16 * channel);
                    }
                }
            }
        }
        for (int channel = 0; channel < 4; channel++) {
            bytes[4 * texel + channel] = (byte) Math.rint((sums >> (16 * channel) & 0xFFFF) / (double) count);
        }
    }
}
