package io.github.pinchmap.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.texture.Texture;
import io.github.pinchmap.cli.view.OrbitCamera;
import io.github.pinchmap.cli.view.OrbitControls;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Draws each scene through the engine, and works each of its knobs. */
class ScenesTest {
    private final Camera camera = new Camera(240, 180);

    static List<String> ids() {
        return Scene.ALL.stream().map(Scene::id).toList();
    }

    private Stage built(String id) {
        Stage stage = new Stage(Gl.assets(true), new OrbitCamera(camera));
        Scene.ALL.get(ids().indexOf(id)).builder().accept(stage);
        // Close enough for bakes to be magnified.
        stage.camera.zoomAt(stage.camera.centre(), 1.6f, new Node());
        return stage;
    }

    private Picture frame(Stage stage) {
        stage.animations.forEach(animation -> animation.set(0));
        return Gl.engine(true).render(stage.node, camera, view -> {});
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everySliderAndChoiceChangesThePicture(String id) {
        Stage stage = built(id);
        assertTrue(stage.bytes > 0);
        Picture first = frame(stage);
        for (Knob knob : stage.knobs) {
            if (knob instanceof Knob.Range range) {
                range.setter().set(range.first() > (range.least() + range.most()) / 2 ? range.least() : range.most());
                assertTrue(Difference.psnr(first, frame(stage)) < 70, range.label());
                range.setter().set(range.first());
            } else if (knob instanceof Knob.Choice choice) {
                choice.setter().accept(1);
                assertTrue(Difference.psnr(first, frame(stage)) < 70, choice.label());
                choice.setter().accept(0);
            }
        }
        assertTrue(Difference.psnr(first, frame(stage)) > 70, "the knobs do not go back");
    }

    @Test
    void theKartComesFirstAndCountsOnlyThePinchmapsThatItGained() {
        assertEquals("kart", ids().get(0));
        Stage stage = built("kart");
        Material paint = ((Geometry) stage.node.getChild(0)).getMaterial();
        long added = 0;
        for (String name : List.of("PinchMap", "NormalPinchMap")) {
            added += paint.<Texture>getParamValue(name).getImage().getData(0).capacity();
        }
        assertTrue(stage.sharpened);
        assertEquals(added, stage.bytes);
    }

    @Test
    void draggingThePointOfImpactMovesItAndRebakesInTheSameMemory() {
        Stage stage = built("glass");
        long bytes = stage.bytes;
        Picture before = frame(stage);
        OrbitControls.Grip impact = stage.grips.get(0);
        Vector2f pixel = new Vector2f(170, 130);
        assertFalse(impact.isAt(pixel));
        impact.dragTo(pixel);
        assertTrue(impact.isAt(pixel));
        assertTrue(Difference.psnr(before, frame(stage)) < 35);
        assertEquals(bytes, stage.bytes);
    }
}
