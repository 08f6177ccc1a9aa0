package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import io.github.pinchmap.testing.Gl;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OffscreenEngineTest {
    @ParameterizedTest
    @CsvSource({"true, 188", "false, 128"})
    void encodesHalfGreyAsAWindowWould(boolean gamma, int expected) {
        Material material = new Material(Gl.assets(gamma), "Common/MatDefs/Misc/Unshaded.j3md");
        material.setColor("Color", new ColorRGBA(0.5f, 0.5f, 0.5f, 1));
        assertEquals(expected, Gl.quad(material, 8, 8).get(3, 3, 0) * 255, 1.01);
    }
}
