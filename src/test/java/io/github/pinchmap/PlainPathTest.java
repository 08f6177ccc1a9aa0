package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.material.Material;
import io.github.pinchmap.bench.PatchedShaders;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL20;

/** The pixels that skip a lookup are those that it would not have changed. */
class PlainPathTest {
    private static final String EDGE_TEST = "if \\(.*(_isNearEdge|_hasBoundary|_squares)\\(.*\\) \\{";

    @ParameterizedTest
    @ValueSource(strings = {"sign", "scales", "coin", "silmap/balloon"})
    void skippingChangesNoPixel(String name) {
        BakedTexture bake = Pinchmaps.load(Gl.assets(true), "Textures/Pinchmap/" + name + ".pinchmap");
        Material material = Gl.unshaded(bake, true);
        Material everyPixel = new Material(
                new PatchedShaders(source -> source.replaceAll(EDGE_TEST, "if (true) {")), Pinchmaps.UNSHADED);
        bake.applyTo(everyPixel);
        for (float span : new float[] {0.05f, 0.4f, 1, 2, 4}) {
            Picture expected = Gl.quad(everyPixel, 160, 160, 0.3f, 0.2f, span);
            assertEquals(0, Pixels.differing(expected, Gl.quad(material, 160, 160, 0.3f, 0.2f, span), 2), "" + span);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Branchless", "Branching", "OnLlvmpipe"})
    void aSwitchOfAnEarlierReleaseChoosesNoShader(String name) {
        Material material = Gl.unshaded(Samples.SIGN_BAKE, true);
        Picture usual = Gl.quad(material, 32, 32);
        int program = program();
        material.setBoolean(name, true);
        assertEquals(0, Pixels.worst(usual, Gl.quad(material, 32, 32)));
        assertEquals(program, program());
    }

    private static int program() {
        return Gl.engine(true).call(() -> GL20.glGetInteger(GL20.GL_CURRENT_PROGRAM));
    }

    @ParameterizedTest
    @ValueSource(strings = {"octopus", "silmap/balloon"})
    void aCustomShadersQuickReadMatchesItsLookup(String name) {
        Material material = new Material(Gl.assets(true), "Examples/Lookups.j3md");
        Pinchmaps.load(Gl.assets(true), "Textures/Pinchmap/" + name + ".pinchmap")
                .applyTo(material);
        Picture expected = Gl.quad(material, 200, 200);
        material.setBoolean("Quick", true);
        assertEquals(0, Pixels.differing(expected, Gl.quad(material, 200, 200), 2));
    }
}
