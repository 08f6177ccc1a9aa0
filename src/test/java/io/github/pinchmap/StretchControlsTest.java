package io.github.pinchmap;

import static io.github.pinchmap.StretchScenes.SIDE;
import static io.github.pinchmap.StretchScenes.assets;
import static io.github.pinchmap.StretchScenes.camera;
import static io.github.pinchmap.StretchScenes.draw;
import static io.github.pinchmap.StretchScenes.lit;
import static io.github.pinchmap.StretchScenes.material;
import static io.github.pinchmap.StretchScenes.panel;
import static io.github.pinchmap.StretchScenes.reloaded;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.control.AbstractControl;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Rivets;
import io.github.pinchmap.testing.Rivets.Ink;
import java.awt.Color;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What both controls must do for a scaled panel. */
class StretchControlsTest {
    private static final List<Supplier<AbstractControl>> CONTROLS =
            List.of(StretchControl::new, VertexStretchControl::new);

    private static final Rivets RIVETS = Rivets.CLAMPED;
    private static final Bake BAKE = RIVETS.bake();
    private static final Bake CUT_OUT =
            RIVETS.withStretchMap(Rivets.ordinary(RIVETS.picture(Color.RED, new Color(0, true)), Wrap.CLAMP));

    @Test
    void thePanelFollowsItsScale() {
        Geometry panel = panel(material(Pinchmaps.UNSHADED, BAKE), 1, 1);

        panel.addControl(new StretchControl());
        panel.setLocalScale(2.5f, 1, 1);

        RIVETS.assertKept(draw(panel, 2.5f, 1), SIDE, Ink.RED, "local scale");
        Node parent = lit(panel);
        parent.setLocalScale(0.5f, 2, 1);
        RIVETS.assertKept(draw(parent, 1.25f, 2), SIDE, Ink.RED, "parent's scale");
    }

    @Test
    void clonesThatShareAMeshAndAMaterialStretchApart() {
        for (Supplier<AbstractControl> control : CONTROLS) {
            Geometry wide = controlled(material(Pinchmaps.UNSHADED, BAKE), control);
            draw(wide, 2, 1);
            Geometry tall = wide.clone(false);
            tall.setLocalScale(1, 2, 1);
            tall.setLocalTranslation(2, 0, 0);
            Geometry plain = new Geometry("plain", wide.getMesh());
            plain.setMaterial(wide.getMaterial());
            plain.setLocalTranslation(0, 1, 0);
            Picture all = draw(lit(wide, tall, plain), 3, 2);
            RIVETS.assertKept(part(all, 0, 1, 2, 1), SIDE, Ink.RED, "the original");
            RIVETS.assertKept(part(all, 2, 0, 1, 2), SIDE, Ink.RED, "the clone");
            RIVETS.assertKept(part(all, 0, 0, 1, 1), SIDE, Ink.RED, "with no control");
        }
    }

    @Test
    void aSavedPanelCanBePreloadedAndFollowsANewScale() {
        for (Supplier<AbstractControl> control : CONTROLS) {
            Geometry panel = controlled(material(Pinchmaps.UNSHADED, BAKE), control);
            Picture before = draw(panel, 2, 1);
            // As in a new run of the game, the material's definition is loaded afresh.
            assets().clearCache();
            Geometry loaded = reloaded(panel);
            loaded.updateGeometricState();
            Gl.engine(false).call(() -> {
                Gl.engine(false).renderManager().preloadScene(loaded);
                return loaded;
            });
            assertEquals(100, Difference.psnr(before, draw(loaded, 2, 1)));
            loaded.setLocalScale(1, 3, 1);
            RIVETS.assertKept(draw(loaded, 1, 3), SIDE, Ink.RED, "loaded");
            assertEquals(1, loaded.getLocalMatParamOverrides().size());
        }
    }

    @Test
    void aDisabledOrRemovedControlLeavesTheMaterialInCharge() {
        for (Supplier<AbstractControl> supplier : CONTROLS) {
            Material material = material(Pinchmaps.UNSHADED, BAKE);
            Picture even = draw(panel(material, 2, 1), 2, 1);
            Geometry panel = controlled(material, supplier);
            AbstractControl control = panel.getControl(AbstractControl.class);
            draw(panel, 2, 1);
            control.setEnabled(false);
            assertEquals(100, Difference.psnr(even, draw(panel, 2, 1)));
            control.setEnabled(true);
            RIVETS.assertKept(draw(panel, 2, 1), SIDE, Ink.RED, "enabled again");
            panel.removeControl(control);
            assertEquals(100, Difference.psnr(even, draw(panel, 2, 1)));
        }
    }

    @Test
    void cutOutsCastAndReceiveRoundShadows() {
        Ink darkness = (picture, x, y) -> 1 - picture.get(x, y, 0);
        for (String definition : StretchScenes.MATERIALS) {
            for (Supplier<AbstractControl> control : CONTROLS) {
                Material material = material(definition, CUT_OUT);
                material.setFloat("AlphaDiscardThreshold", 0.5f);
                Geometry cutOut = controlled(material, control);
                Geometry white = panel(new Material(assets(), "Common/MatDefs/Misc/Unshaded.j3md"), 2, 1);
                RIVETS.assertKept(shadowed(cutOut, white), SIDE, darkness, definition + " casts");
                white.setLocalScale(3, 2, 1);
                // The shadow pass blackens exactly what the colour pass drew.
                RIVETS.assertKept(shadowed(white, cutOut), SIDE, darkness, definition + " receives");
            }
        }
    }

    /** The caster lies outside the view, and its shadow covers the receiver. */
    private static Picture shadowed(Geometry caster, Geometry receiver) {
        caster.setShadowMode(ShadowMode.Cast);
        caster.setLocalTranslation(0, 3, 4);
        receiver.setShadowMode(ShadowMode.Receive);
        receiver.setLocalTranslation(0, 0, 0);
        Node scene = lit(caster, receiver);
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(assets(), 1024, 1);
        shadows.setLight((DirectionalLight) scene.getLocalLightList().get(0));
        shadows.setShadowIntensity(1);
        shadows.setEnabledStabilization(false);
        return Gl.engine(false).render(scene, camera(2, 1), view -> {
            view.setBackgroundColor(ColorRGBA.White);
            view.addProcessor(shadows);
        });
    }

    @Test
    void theGlowAndNormalPassesAreStretched() {
        for (String definition : StretchScenes.MATERIALS) {
            for (String pass : List.of("Glow", "PreNormalPass")) {
                Material material = material(definition, CUT_OUT);
                material.setFloat("AlphaDiscardThreshold", 0.5f);
                material.setColor(definition.equals(Pinchmaps.PBR) ? "Emissive" : "GlowColor", ColorRGBA.Red);
                Geometry panel = controlled(material, VertexStretchControl::new);
                RenderManager manager = Gl.engine(false).renderManager();
                try {
                    Picture drawn =
                            Gl.engine(false).render(lit(panel), camera(2, 1), view -> manager.setForcedTechnique(pass));
                    RIVETS.assertKept(drawn, SIDE, (picture, x, y) -> picture.get(x, y, 0), definition + " " + pass);
                } finally {
                    manager.setForcedTechnique(null);
                }
            }
        }
    }

    @Test
    void theAxesComeFromTheMeshAndTheRestScaleCountsAsOne() {
        Geometry floor = panel(material(Pinchmaps.UNSHADED, BAKE), 1, 1);
        // U runs along Z and V along X.
        floor.getMesh().setBuffer(VertexBuffer.Type.Position, 3, new float[] {0, 0, 0, 0, 0, 5, 2, 0, 5, 2, 0, 0});
        StretchControl control = new StretchControl();
        control.setRestScale(new Vector3f(2, 1, 0.5f));
        floor.addControl(control);
        floor.setLocalScale(-3, 7, 2);
        floor.updateLogicalState(0);
        assertEquals(new Vector2f(4, 1.5f), control.getStretch());
        assertEquals(
                control.getRestScale(),
                reloaded(floor).getControl(StretchControl.class).getRestScale());
    }

    @Test
    void whatCannotBeMeasuredIsRefusedByName() {
        for (Supplier<AbstractControl> control : CONTROLS) {
            Exception onNode = assertThrows(
                    IllegalArgumentException.class, () -> control.get().setSpatial(new Node("ship")));
            assertTrue(onNode.getMessage().contains("'ship'"));
            Geometry bare = controlled(material(Pinchmaps.UNSHADED, BAKE), control);
            bare.getMesh().clearBuffer(VertexBuffer.Type.TexCoord);
            Exception noUvs = assertThrows(IllegalStateException.class, () -> bare.updateLogicalState(0));
            assertTrue(
                    noUvs.getMessage().contains("'panel'") && noUvs.getMessage().contains("TexCoord"));
        }
        assertThrows(IllegalArgumentException.class, () -> new StretchControl().setRestScale(new Vector3f(1, 0, 1)));
    }

    private static Geometry controlled(Material material, Supplier<AbstractControl> control) {
        Geometry panel = panel(material, 2, 1);
        panel.addControl(control.get());
        return panel;
    }

    private static Picture part(Picture whole, int left, int top, int width, int height) {
        return Picture.painted(
                width * SIDE, height * SIDE, (x, y, rgba) -> whole.get(left * SIDE + x, top * SIDE + y, rgba));
    }
}
