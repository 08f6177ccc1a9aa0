package io.github.pinchmap.internal.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The committed materials and shader glue are what the descriptions give. */
class GeneratorTest {
    @Test
    void noGeneratedFileIsStale() throws IOException {
        Map<Path, String> files = Generator.files(Path.of(""));
        assertTrue(files.containsKey(Path.of("MatDefs/Pinchmap/Unshaded.j3md")));
        for (Map.Entry<Path, String> file : files.entrySet()) {
            assertEquals(
                    file.getValue().lines().toList(),
                    Files.readAllLines(file.getKey()),
                    file.getKey() + " is stale; ./run generate rewrites it");
        }
    }
}
