package io.github.pinchmap.internal.offscreen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.scene.shape.Box;
import io.github.pinchmap.testing.Gl;
import org.junit.jupiter.api.Test;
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

    @Test
    void drawsASceneAfterAnInstancedOneHasBeenCollected() {
        Material material = new Material(Gl.assets(true), "Common/MatDefs/Misc/Unshaded.j3md");
        drawInstanced(material.clone());
        System.gc();
        assertEquals(1, Gl.quad(material, 8, 8).get(3, 3, 3));
    }

    private static void drawInstanced(Material material) {
        material.setBoolean("UseInstancing", true);
        InstancedNode boxes = new InstancedNode("boxes");
        Geometry box = new Geometry("box", new Box(1, 1, 1));
        box.setMaterial(material);
        boxes.attachChild(box);
        boxes.instance();
        Camera camera = new Camera(8, 8);
        camera.setFrustumPerspective(40, 1, 1, 20);
        camera.setLocation(new Vector3f(0, 0, -4));
        assertEquals(1, Gl.engine(true).render(boxes, camera, view -> {}).get(3, 3, 3));
    }
}
