package io.github.pinchmap.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.testing.Gl;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FetchCountsTest {
    private static final String SAVED = "released/0.2.0/saved/";

    @Test
    void anOrdinaryTextureTakesOne() {
        AssetManager assets = FetchCounts.assets();
        Material material = new Material(assets, Pinchmaps.UNSHADED);
        material.setTexture("ColorMap", assets.loadTexture(SAVED + "pinchmap.signal.png"));
        assertEquals(1, FetchCounts.worst(Gl.engine(true), material));
    }

    /** A .j3m takes the most, since it reads its lower mip levels from a second texture. */
    @ParameterizedTest
    @ValueSource(strings = {"pinchmap", "silmap", "bilevel"})
    void theWorstPixelStaysUnderTheBar(String method) {
        Material material = FetchCounts.assets().loadMaterial(SAVED + method + ".Unshaded.j3m");
        for (String added : List.of("HasDefaults", "ColorRepeats", "ExactFetch")) {
            material.setBoolean(added, true);
            int worst = FetchCounts.worst(Gl.engine(true), material);
            assertTrue(worst > 16 && worst < FetchCounts.BAR, worst + " with " + added);
        }
    }
}
