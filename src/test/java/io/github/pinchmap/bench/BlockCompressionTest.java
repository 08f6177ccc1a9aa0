package io.github.pinchmap.bench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The benchmark's rival must be as good as BC3 is, and no better. */
class BlockCompressionTest {
    private static double psnr(Picture picture) {
        return Difference.psnr(picture, BlockCompression.of(picture, 32 * 32).render(new Size(32, 32)));
    }

    @Test
    void aBlockHoldsOneLineOfColoursAndNotThreePrimaries() {
        assertTrue(psnr(Picture.painted(32, 32, (x, y, rgba) -> {
                    Arrays.fill(rgba, x / 31f);
                    rgba[3] = 1 - y / 62f;
                }))
                > 42);
        assertTrue(psnr(Picture.painted(32, 32, (x, y, rgba) -> {
                    Arrays.fill(rgba, 0);
                    rgba[(x + y) % 3] = 1;
                    rgba[3] = 1;
                }))
                < 15);
    }
}
