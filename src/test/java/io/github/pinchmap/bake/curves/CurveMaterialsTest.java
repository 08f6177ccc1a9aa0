package io.github.pinchmap.bake.curves;

import static io.github.pinchmap.bake.curves.CurveRenderingTest.unshaded;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.CurveProfile;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.offscreen.Quads;
import io.github.pinchmap.raster.Curves;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Feature curves as a game uses them. The line's width is 32 of 256 pixels, and it lies on top of row 100. */
class CurveMaterialsTest {
    private static final Curves LINE =
            Figures.canvas().moveTo(-9, 25).lineTo(70, 25).build();
    private static final CurveOptions WIDE = Figures.OPTIONS.withWidth(0.125f);
    private static final Vector UP = new Vector(0, -1);
    private static final Vector DOWN = new Vector(0, 1);

    @ParameterizedTest
    @CsvSource({"groove, 1, 1", "ridge, -1, -1", "round, 0.137, 0.920", "bevel, 0, 1"})
    void profilesSwitchWithNoRebake(String name, double slopeAtRow2, double slopeAtRow12) {
        Material material = unshaded(LINE, WIDE);
        Pinchmaps.setCurveProfile(material, CurveProfile.named(name).orElseThrow());
        Picture normals = Gl.quad(material, 256, 256);
        assertEquals(0, Truth.degreesOff(normals, 9, 102, DOWN, slopeAtRow2), 1);
        assertEquals(0, Truth.degreesOff(normals, 9, 112, DOWN, slopeAtRow12), 1);
        assertEquals(0, Truth.degreesOff(normals, 9, 87, UP, slopeAtRow12), 1);
        assertEquals(0, Truth.degreesOff(normals, 9, 133, DOWN, 0), 0.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {256, 12})
    void changedParametersDrawWhatARebakeDoes(int side) {
        Curves curves = Figures.named("open curve");
        Material material = unshaded(curves, Figures.OPTIONS);
        material.setFloat("CurveWidth", 0.06f);
        material.setFloat("CurveDepth", -0.5f);
        CurveOptions rebake = Figures.OPTIONS.withWidth(0.06f).withProfile(CurveProfile.ofHeights(0.5, 0));
        Picture wanted = Gl.quad(unshaded(curves, rebake), side, side);
        assertEquals(0, Shapes.worst(Gl.quad(material, side, side), wanted), side == 12 ? 0.04 : 0.005);
    }

    @ParameterizedTest
    @CsvSource({"CurveWidth", "CurveDepth"})
    void aWidthOrDepthOfZeroIsFlat(String parameter) {
        Material material = unshaded(LINE, WIDE);
        material.setFloat(parameter, 0);
        Picture normals = Gl.quad(material, 96, 96);
        for (int y = 0; y < 96; y++) {
            assertEquals(0, Truth.degreesOff(normals, 9, y, UP, 0), 0.5);
        }
    }

    @Test
    void equationOneBlendsTheWallIntoTheBaseMap() {
        Picture base = Picture.painted(4, 4, (x, y, rgba) -> {
            rgba[0] = 0.8f;
            rgba[1] = 0.5f;
            rgba[2] = 0.9f;
        });
        Picture normals = Gl.quad(unshaded(LINE, WIDE.withBase(base)), 256, 256);
        for (int y = 101; y < 140; y++) {
            double outer = Math.max(0, Math.min(1, (y + 0.5 - 100) / 16 - 1));
            double blend = outer * outer * (3 - 2 * outer);
            double z = 1 - blend + blend * Math.sqrt(2) * 0.8;
            Vector rise = new Vector(-blend * Math.sqrt(2) * 0.6 / z, (1 - blend) / z);
            assertEquals(0, Truth.degreesOff(normals, 9, y, rise, rise.length()), 1, "row " + y);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Pinchmaps.LIGHTING, Pinchmaps.PBR})
    void aLightFromAboveFallsOnTheLowerWall(String definition) {
        Material material = new Material(Gl.assets(true), definition);
        if (definition.equals(Pinchmaps.PBR)) {
            material.setFloat("Metallic", 0);
        }
        Pinchmaps.of(CurveBaker.bake(LINE, WIDE).bake()).applyTo(material);
        Picture lit = draw(material, 1, new Vector3f(0, -1, -1));
        assertTrue(lit.get(9, 108, 1) > lit.get(9, 200, 1) + 0.05, "the lower wall faces the light");
        assertTrue(lit.get(9, 92, 1) < 0.15, "the light only grazes the upper wall");
    }

    @Test
    void aHeadOnLightDrawsNoBrightLineDownTheCrease() {
        Material material = new Material(Gl.assets(true), Pinchmaps.LIGHTING);
        Curves midRow = Figures.canvas().moveTo(0, 25.125).lineTo(64, 25.125).build();
        Pinchmaps.of(CurveBaker.bake(midRow, WIDE).bake()).applyTo(material);
        Picture lit = draw(material, 1, new Vector3f(0, 0, -1));
        assertEquals(lit.get(9, 105, 1), lit.get(9, 100, 1), 0.02);
    }

    @Test
    void theDistanceTintsTheColour() {
        Material material = new Material(Gl.assets(true), Pinchmaps.LIGHTING);
        Curves curves = Curves.builder(100, 100)
                .moveTo(10, 50)
                .cubicTo(40, 10, 60, 90, 90, 50)
                .build();
        CurveBake seam = CurveBaker.bake(curves, CurveOptions.defaults().withWidth(0.03f));
        Pinchmaps.of(seam.bake()).applyTo(material);

        material.setFloat("CurveWidth", 0.05f);
        material.setFloat("CurveDepth", 0.5f);
        material.setColor("CurveColor", ColorRGBA.Brown);
        Pinchmaps.setCurveProfile(material, CurveProfile.ROUND);

        Picture lit = draw(material, 1, new Vector3f(0, 0, -1));
        assertTrue(lit.get(128, 128, 0) > lit.get(128, 128, 2) + 0.1, "brown on the curve");
        assertEquals(1, lit.get(128, 200, 2), 0.01);
    }

    @Test
    void anUnflippedBakeIsTheSameMapUpsideDown() {
        Bake bake = CurveBaker.bake(Figures.named("corners"), Figures.OPTIONS).bake();
        Picture upright = Gl.quad(unshaded(bake), 128, 128);
        Material material = Gl.unshaded(Pinchmaps.of(bake, false), true);
        Picture drawn = Gl.quad(material, 128, 128);
        Picture turned = Picture.painted(128, 128, (x, y, rgba) -> drawn.get(x, 127 - y, rgba));
        assertEquals(0, Shapes.worst(upright, turned), 2 / 255.0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void beyondTheUnitSquareABakeRepeatsOrClamps(boolean repeats) {
        Bake bake = CurveBaker.bake(LINE, WIDE.withWrap(repeats ? Wrap.REPEAT : Wrap.CLAMP))
                .bake();
        Picture normals = draw(unshaded(bake), 2, Vector3f.UNIT_Z);
        // The unit square is the lower left quarter, where the line lies on top of row 178.
        assertEquals(0, Truth.degreesOff(normals, 9, 182, DOWN, 1), 1);
        assertEquals(0, Truth.degreesOff(normals, 200, 182, DOWN, 1), 1);
        assertEquals(0, Truth.degreesOff(normals, 200, 54, DOWN, repeats ? 1 : 0), 1);
    }

    @Test
    void aDraggedPointIsRebakedEveryFrame() {
        Material material = unshaded(LINE, WIDE);
        BakedTexture shown = Pinchmaps.of(CurveBaker.bake(LINE, WIDE).bake());
        for (int y = 10; y < 60; y += 20) {
            Curves cracks =
                    Figures.canvas().moveTo(0, 32).lineTo(32, y).lineTo(64, y).build();

            CurveOptions quick = CurveOptions.defaults().withStraightSegments();
            BakedTexture next = Pinchmaps.of(CurveBaker.bake(cracks, quick).bake());
            next.applyTo(material);
            shown.dispose();
            shown = next;

            assertEquals(0, Truth.degreesOff(Gl.quad(material, 256, 256), 200, 4 * y + 1, DOWN, 1), 1);
        }
    }

    private static Picture draw(Material material, float tiles, Vector3f lightDirection) {
        Geometry quad = new Geometry("quad", new Quad(1, 1));
        quad.getMesh().scaleTextureCoordinates(new Vector2f(tiles, tiles));
        MikktspaceTangentGenerator.generate(quad);
        quad.setMaterial(material);
        quad.addLight(new DirectionalLight(lightDirection.normalize()));
        Camera camera = Quads.camera(256, 256);
        camera.setFrustum(0.5f, 20, -0.5f, 0.5f, 0.5f, -0.5f);
        camera.setLocation(new Vector3f(0.5f, 0.5f, 10));

        return Gl.engine(true).render(quad, camera, view -> {});
    }
}
