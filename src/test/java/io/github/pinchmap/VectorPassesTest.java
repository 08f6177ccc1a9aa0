package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Sketches;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A vector bake in the lit materials' passes, beside a normal bake. */
class VectorPassesTest {
    private static final Bake DISC =
            Sketches.bake(Sketches.of(Sketches.fill(Sketches.circle(0.5, 0.5, 0.3), Sketches.RED)), Wrap.CLAMP);

    private static Picture drawn(String definition, String technique, Bake... bakes) {
        Stage stage = new Stage(128);
        stage.faceUnitSquare();
        stage.technique = technique;
        Material material = Samples.material(stage.assets, definition, bakes);
        material.setFloat("AlphaDiscardThreshold", 0.5f);
        material.setColor(
                definition.equals(Pinchmaps.PBR) ? "Emissive" : "GlowColor",
                technique == null ? ColorRGBA.Black : ColorRGBA.White);
        stage.add(Stage.quad(), material);
        return stage.render();
    }

    @Test
    void everyMaterialCutsTheDiscOutOfItsColourAndItsGlow() {
        for (String definition : Samples.DEFINITIONS) {
            for (String technique : new String[] {null, "Glow", "PreNormalPass"}) {
                Picture picture = drawn(definition, technique, DISC);
                assertEquals(
                        Math.PI * 38.4 * 38.4,
                        Pixels.differing(picture, new Picture(128, 128), 100),
                        25,
                        definition + technique);
            }
        }
    }

    @Test
    void aNormalBakeShadesIt() {
        for (String definition : List.of(Pinchmaps.LIGHTING, Pinchmaps.PBR)) {
            Picture creased = drawn(definition, null, DISC, Samples.CREASE_BAKE);
            assertTrue(Pixels.differing(drawn(definition, null, DISC), creased, 4) > 1500, definition);
            assertEquals(0, Pixels.at(creased, 5, 5, 3));
        }
    }

    @Test
    void itsShadowIsTheDisc() {
        Stage stage = new Stage(128);
        stage.faceUnitSquare();
        stage.sun.setDirection(new Vector3f(0.5f, 0, -1).normalizeLocal());
        stage.camera.setFrustum(1, 6, -0.5f, 0.5f, 0.5f, -0.5f);
        stage.camera.setLocation(new Vector3f(0.5f, 0.5f, 3));
        Material caster = Samples.material(stage.assets, Pinchmaps.LIGHTING, DISC);
        caster.setFloat("AlphaDiscardThreshold", 0.5f);
        stage.add(Stage.quad(), caster).move(-0.85f, 0, 1.7f);
        stage.add(Stage.quad(), Samples.material(stage.assets, Pinchmaps.LIGHTING));
        Picture lit = stage.render();
        stage.addSunShadows(1024);
        assertEquals(Math.PI * 38.4 * 38.4, Pixels.differing(lit, stage.render(), 30), 200);
    }
}
