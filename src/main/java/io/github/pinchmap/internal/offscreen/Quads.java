package io.github.pinchmap.internal.offscreen;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;

/** Looks straight at the engine's stock quads. */
public final class Quads {
    private Quads() {}

    /** A camera of so many pixels that the unit square fills. */
    public static Camera camera(int width, int height) {
        Camera camera = new Camera(width, height);
        camera.setParallelProjection(true);
        camera.setFrustum(0.5f, 2, -0.5f, 0.5f, 0.5f, -0.5f);
        camera.setLocation(new Vector3f(0.5f, 0.5f, 1));
        camera.lookAtDirection(new Vector3f(0, 0, -1), Vector3f.UNIT_Y);
        return camera;
    }

    /** Makes a quad show a rectangle of UVs. */
    public static void show(Mesh quad, float left, float bottom, float right, float top) {
        quad.setBuffer(VertexBuffer.Type.TexCoord, 2, new float[] {left, bottom, right, bottom, right, top, left, top});
    }
}
