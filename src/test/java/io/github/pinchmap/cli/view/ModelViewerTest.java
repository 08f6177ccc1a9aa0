package io.github.pinchmap.cli.view;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.ModelOptions;
import io.github.pinchmap.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the viewer flips between. */
class ModelViewerTest {
    @Test
    void aBakeComesWithItsOriginalThoughBothHaveMoved(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve("project/art"));
        Path source = Models.glb(folder.resolve("project/art/ship.glb"), Models.WHOLE, Models.noise(16, 1));
        Bakery.bakeModel(source, ModelOptions.defaults().withMaxBytes(256))
                .save(folder.resolve("project/assets/Models/ship.j3o"));
        Files.move(folder.resolve("project"), folder.resolve("moved"));

        List<String> warnings = new ArrayList<>();
        List<ModelViewer.Exhibit> exhibits =
                ModelViewer.read(folder.resolve("moved/assets/Models/ship.j3o"), warnings::add);
        assertEquals(
                List.of("Baked, ship.j3o: 256 bytes of maps", "Original, ship.glb: 1,024 bytes of maps"),
                exhibits.stream().map(ModelViewer.Exhibit::title).toList());
        assertEquals(List.of(), warnings);
    }
}
