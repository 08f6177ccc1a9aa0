package io.github.pinchmap.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Packed colours against the same sums done a channel at a time. */
class PackedTest {
    @Test
    void everyOperationAgreesWithItsChannels() {
        Random random = new Random(1);
        byte[] bytes = new byte[8];
        for (int round = 0; round < 2000; round++) {
            random.nextBytes(bytes);
            long first = Packed.of(bytes, 0);
            long second = Packed.of(bytes, 4);
            int share = random.nextInt(257);
            int greatest = 0;
            int squared = 0;
            for (int channel = 0; channel < 4; channel++) {
                int one = bytes[channel] & 0xFF;
                int other = bytes[4 + channel] & 0xFF;
                greatest = Math.max(greatest, one);
                squared += (one - other) * (one - other);
                assertEquals(Math.min(one, other), Packed.channel(Packed.min(first, second), channel));
                assertEquals(Math.max(one, other), Packed.channel(Packed.max(first, second), channel));
                assertEquals(
                        one + (other - one) * share / 256.0,
                        Packed.channel(Packed.mix(first, second, share), channel),
                        0.5);
                double alpha = channel == 3 ? 1 : (bytes[3] & 0xFF) / 255.0;
                assertEquals(one * alpha, Packed.channel(Packed.premultiplied(first), channel), 0.5);
            }
            assertEquals(greatest, Packed.greatest(first));
            assertEquals(squared, Packed.squaredDistance(first, second));
            assertEquals(first, Packed.unfolded(Packed.folded(first)));
        }
    }
}
