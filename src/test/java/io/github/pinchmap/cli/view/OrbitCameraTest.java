package io.github.pinchmap.cli.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Plane;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import org.junit.jupiter.api.Test;

/** The camera alone, with no engine. */
class OrbitCameraTest {
    private final Camera camera = new Camera(800, 600);
    private final OrbitCamera orbit = new OrbitCamera(camera);
    private final Geometry wall = new Geometry("wall", new Box(2, 2, 0.3f));

    OrbitCameraTest() {
        camera.setViewPort(0.25f, 1, 0, 1);
        wall.updateGeometricState();
        orbit.setHome(new OrbitCamera.Pose(Vector3f.ZERO, 1, 0.4f, 0.3f));
    }

    private void assertShows(Vector3f point, Vector2f pixel, float tolerance) {
        Vector3f shown = camera.getScreenCoordinates(point);
        assertEquals(pixel.x, shown.x, tolerance);
        assertEquals(pixel.y, shown.y, tolerance);
    }

    @Test
    void deepZoomKeepsThePointUnderThePointerAndStaysOutside() {
        Vector2f pixel = new Vector2f(620, 410);
        Vector3f point = new Vector3f();
        orbit.ray(pixel).intersectsWherePlane(new Plane(Vector3f.UNIT_Z, 0.3f), point);
        for (int step = 0; step < 60; step++) {
            orbit.zoomAt(pixel, 1.3f, wall);
        }
        assertEquals(2000, orbit.zoom(), 1);
        assertShows(point, pixel, 5);
        assertTrue(camera.getLocation().z > 0.3f);
        orbit.reset();
        assertShows(point, pixel, 0.1f);
    }

    @Test
    void panningCarriesTheTargetWithThePointer() {
        orbit.pan(40, -25);
        assertShows(Vector3f.ZERO, new Vector2f(540, 275), 0.1f);
    }

    @Test
    void aTallWindowStillHoldsTheSubjectUndistorted() {
        camera.resize(400, 900, true);
        orbit.update();
        assertShows(camera.getLeft(), new Vector2f(100, 450), 0.1f);
        assertShows(camera.getUp(), new Vector2f(250, 600), 0.1f);
    }
}
