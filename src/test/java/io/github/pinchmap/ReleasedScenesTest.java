package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.jme3.scene.Geometry;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A .j3m or .j3o that a release saved still draws what that release drew. */
class ReleasedScenesTest {
    /** In steps of 1/255: room for a driver's rounding. */
    private static final int TOLERANCE = 3;

    @ParameterizedTest
    @MethodSource("io.github.pinchmap.ReleasedScenes#names")
    void aSavedFileDrawsAsItDid(String name) throws IOException {
        assertEquals(0, changedPixels(name, ReleasedScenes.load(name), true), name + ", near");
        assertEquals(0, changedPixels(name, ReleasedScenes.load(name), false), name + ", far");
    }

    @ParameterizedTest
    @MethodSource("io.github.pinchmap.VersionTwoScenes#names")
    void aFileOfVersionTwoDrawsAsItDid(String name) throws IOException {
        for (boolean near : new boolean[] {true, false}) {
            Picture then = Pictures.read(VersionTwoScenes.picture(name, near));
            assertEquals(0, Pixels.differing(then, VersionTwoScenes.draw(name, near), TOLERANCE), name + " " + near);
        }
    }

    @Test
    void aLostPinchIsNoticed() throws IOException {
        String name = "pinchmap.Unshaded.j3m";
        Geometry quad = ReleasedScenes.load(name);
        quad.getMaterial().setFloat("PinchStrength", 0);
        assertNotEquals(0, changedPixels(name, quad, true));
    }

    @Test
    void aLostControlIsNoticed() throws IOException {
        String name = "stretch.Unshaded.j3o";
        Geometry quad = ReleasedScenes.load(name);
        quad.removeControl(StretchControl.class);
        assertNotEquals(0, changedPixels(name, quad, false));
    }

    private static int changedPixels(String name, Geometry quad, boolean near) throws IOException {
        return Pixels.differing(
                Pictures.read(ReleasedScenes.picture(name, near)), ReleasedScenes.draw(quad, near), TOLERANCE);
    }
}
