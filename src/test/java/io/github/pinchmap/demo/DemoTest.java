package io.github.pinchmap.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole application, in a process of its own. */
class DemoTest {
    @Test
    void screenshotsShowTheBakeLeftOfTheSplitAndTheOrdinaryTextureRightOfIt(@TempDir Path folder)
            throws IOException, InterruptedException {
        Processes.run(0, Demo.class, "--scene=hatch", "--size=1050x720", "--screenshots=" + folder);
        assertTrue(Files.exists(folder.resolve("limb.png")));

        // The hatch is 2.6 by 1.5, and its rivets should grow by as much only on the right.
        Picture hatch = Pictures.read(folder.resolve("hatch.png"));
        assertEquals(2.6 * 1.5, brass(hatch, 800, 1050) / brass(hatch, 250, 500), 0.3);
    }

    private static double brass(Picture picture, int left, int right) {
        int count = 0;
        for (int y = 100; y < 620; y++) {
            for (int x = left; x < right; x++) {
                count += picture.get(x, y, 0) > 0.5f ? 1 : 0;
            }
        }
        return count;
    }
}
