package io.github.pinchmap.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Notices when Textures/Kart no longer shows its art. */
class KartTest {
    @Test
    void theTexturesAreTheArtAt512(@TempDir Path scratch) throws IOException {
        KartRecipe.write(scratch);
        for (String name : List.of(KartRecipe.LIVERY, KartRecipe.NORMALS)) {
            Picture kept = Pictures.read(Path.of(name));
            assertEquals(new Size(512, 512), Sizes.of(kept));
            double psnr = Difference.psnr(kept, Pictures.read(scratch.resolve(name)));
            assertTrue(psnr > 50, name + " is " + psnr + " dB from its art; run ./run rebake kart");
        }
    }
}
