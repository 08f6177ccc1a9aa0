package io.github.pinchmap.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.material.Material;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.baker.FurtherMaps;
import io.github.pinchmap.testing.Gl;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Games ship sharpened textures, so these must never be made again: a change that fails here needs a new format
 * version. Each is a disc whose edge crosses row 22.5 at 40. Plain filtering gives a blend at the places tried.
 */
class VersionThreeTest {
    private static final float V = 22.5f / 64;

    @ParameterizedTest(name = "{0} at {1}")
    @CsvSource({
        "disc, 39.75, 230, 140, 20",
        "disc, 40.25, 30, 60, 200",
        "blocks, 39.7, 230, 140, 20",
        "blocks, 40.3, 30, 60, 200"
    })
    void theEdgeIsSharp(String name, float x, int red, int green, int blue) throws IOException {
        String asset = "version3/" + name + ".pinchmap";
        Path descriptor = Path.of("src/test/resources", asset);
        float[] expected = {red / 255f, green / 255f, blue / 255f, 1};
        float[] rgba = new float[4];
        Baker.decoder(BakeFiles.load(descriptor)).decode(x / 64, V, 1e-4f, 1e-4f, rgba);
        assertArrayEquals(expected, rgba, 0.05f);
        Material material = Gl.unshaded(Pinchmaps.load(Gl.assets(false), asset), false);
        Gl.quad(material, 3, 3, x / 64 - 1.5e-4f, V - 1.5e-4f, 3e-4f).get(1, 1, rgba);
        assertArrayEquals(expected, rgba, 0.05f);
        assertEquals(Optional.empty(), KeptChecksum.warning(descriptor));
    }

    @ParameterizedTest(name = "at {0}")
    @CsvSource({"39.75, 0.8", "40.25, 0.2"})
    void aFurtherMapHasTheColoursEdge(float x, float expected) throws IOException {
        Bake bake = BakeFiles.load(Path.of("src/test/resources/version3/disc.pinchmap"));
        float[] rgba = new float[4];
        FurtherMaps.decoder(bake, MapRole.ROUGHNESS).decode(x / 64, V, 1e-4f, 1e-4f, rgba);
        assertEquals(expected, rgba[0], 0.04f);
        Material material = new Material(Gl.assets(false), Pinchmaps.PBR);
        Pinchmaps.load(Gl.assets(false), "version3/disc.pinchmap").applyTo(material);
        material.setInt("DebugValuesMode", 2);
        assertEquals(
                expected,
                Gl.quad(material, 3, 3, x / 64 - 1.5e-4f, V - 1.5e-4f, 3e-4f).get(1, 1, 0),
                0.04f);
    }
}
