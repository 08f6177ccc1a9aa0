package io.github.pinchmap.bench;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import io.github.pinchmap.internal.offscreen.Quads;

/**
 * A floor that fills a square picture at a grazing angle. Its pixels are from 2 to 30 times as long as they are wide.
 */
final class Floor {
    private static final float SIDE = 32;

    private Floor() {}

    /** Its texture lies on it so many times across the view, and along it. */
    static Geometry of(Material material, float across, float along) {
        Geometry floor = new Geometry("floor", new Quad(SIDE, SIDE), material);
        Quads.show(floor.getMesh(), 0, 0, across, along);
        floor.rotate(-FastMath.HALF_PI, 0, 0).move(-SIDE / 2, 0, 0);
        return floor;
    }

    /** From a height of 1, it sees the floor from 2 to 30 ahead. */
    static void look(Camera camera) {
        camera.setParallelProjection(false);
        camera.setFrustum(1, 2 * SIDE, -7 / 30f, 7 / 30f, -1 / 30f, -1 / 2f);
        camera.setLocation(new Vector3f(0, 1, 0));
        camera.lookAtDirection(new Vector3f(0, 0, -1), Vector3f.UNIT_Y);
    }
}
