package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.material.Technique;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL11;

/** The pixels that skip a lookup are those that it would not have changed. */
class PlainPathTest {
    @ParameterizedTest
    @ValueSource(strings = {"sign", "scales", "coin", "silmap/balloon"})
    void skippingChangesNoPixel(String name) {
        Material material =
                Gl.unshaded(Pinchmaps.load(Gl.assets(true), "Textures/Pinchmap/" + name + ".pinchmap"), true);
        Material branchless = material.clone();
        branchless.setBoolean("Branchless", true);
        for (float span : new float[] {0.05f, 0.4f, 1, 2, 4}) {
            Picture expected = Gl.quad(branchless, 160, 160, 0.3f, 0.2f, span);
            assertEquals(0, Pixels.differing(expected, Gl.quad(material, 160, 160, 0.3f, 0.2f, span), 2), "" + span);
        }
    }

    /** The wide pictures have long pixels. */
    @ParameterizedTest
    @ValueSource(strings = {"octopus", "scales", "silmap/balloon", "bilevel/rosette"})
    void llvmpipesFormsDrawWhatACardsDo(String name) {
        Material material =
                Gl.unshaded(Pinchmaps.load(Gl.assets(true), "Textures/Pinchmap/" + name + ".pinchmap"), true);
        Material branching = material.clone();
        branching.setBoolean("Branching", true);
        for (int height : new int[] {300, 170, 24}) {
            assertTrue(Pixels.worst(Gl.quad(branching, 300, height), Gl.quad(material, 300, height)) <= 1);
        }
        Technique technique = material.getActiveTechnique();
        assertEquals(
                Gl.engine(true).call(() -> GL11.glGetString(GL11.GL_RENDERER)).startsWith("llvmpipe"),
                technique.getDynamicDefines().isSet(technique.getDef().getShaderParamDefineId("OnLlvmpipe")));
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
