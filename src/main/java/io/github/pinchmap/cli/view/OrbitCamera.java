package io.github.pinchmap.cli.view;

import com.jme3.collision.CollisionResults;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;

/** Circles a point, and zooms in until one texel fills the screen. */
public final class OrbitCamera {
    private static final float FIELD_OF_VIEW = 35;
    /** Much closer, and a float can no longer tell neighbouring pixels' UVs apart. */
    private static final float MOST_ZOOM = 2000;

    private static final float LEAST_ZOOM = 0.02f;
    private static final float MOST_PITCH = 1.5f;

    /** What is looked at, the radius about it that stays in view, and from where, in radians. */
    public record Pose(Vector3f target, float radius, float yaw, float pitch) {}

    private final Camera camera;
    private final Vector3f target = new Vector3f();
    private Pose home = new Pose(Vector3f.ZERO, 1, 0, 0);
    private float zoom = 1;
    private float yaw;
    private float pitch;

    /** Takes over a camera's place and frustum. */
    public OrbitCamera(Camera camera) {
        this.camera = camera;
    }

    /** Goes to a pose, and returns to it on {@link #reset}. */
    public void setHome(Pose pose) {
        home = pose;
        reset();
    }

    /** Goes back to the home pose. */
    void reset() {
        target.set(home.target());
        zoom = 1;
        yaw = home.yaw();
        pitch = home.pitch();
        update();
    }

    /** How many times closer than at home. */
    public float zoom() {
        return zoom;
    }

    /** Turns about the target, in radians. */
    void orbit(float right, float up) {
        yaw += right;
        pitch = FastMath.clamp(pitch + up, -MOST_PITCH, MOST_PITCH);
        update();
    }

    /** Slides the view so that the target moves by so many pixels. */
    void pan(float right, float up) {
        float perPixel = 2 * distance() * camera.getFrustumTop() / camera.getFrustumNear() / camera.getHeight();
        target.addLocal(camera.getLeft().mult(right * perPixel));
        target.subtractLocal(camera.getUp().mult(up * perPixel));
        update();
    }

    /** Zooms by a factor toward the surface under a pixel, which stays under that pixel. */
    public void zoomAt(Vector2f pixel, float factor, Spatial scene) {
        Ray ray = ray(pixel);
        CollisionResults hits = new CollisionResults();
        scene.collideWith(ray, hits);
        float along = ray.direction.dot(camera.getDirection());
        if (hits.size() > 0) {
            // With the target at the surface's depth, the camera nears the surface and never passes through it.
            float depth = hits.getClosestCollision().getDistance() * along;
            float atDepth = zoom * distance() / depth;
            if (atDepth < 2 * MOST_ZOOM) {
                zoom = atDepth;
                target.set(camera.getLocation()).addLocal(camera.getDirection().mult(depth));
            }
        }
        Vector3f anchor = ray.origin.add(ray.direction.mult(distance() / along));
        float next = FastMath.clamp(zoom * factor, LEAST_ZOOM, MOST_ZOOM);
        target.interpolateLocal(anchor, 1 - zoom / next);
        zoom = next;
        update();
    }

    /** The ray from the eye through a pixel of the window. */
    public Ray ray(Vector2f pixel) {
        // From the frustum: inverting the projection loses too much precision at deep zoom.
        Vector2f offset = pixel.subtract(centre()).multLocal(2 * camera.getFrustumTop() / camera.getHeight());
        Vector3f direction = camera.getDirection().mult(camera.getFrustumNear());
        direction
                .subtractLocal(camera.getLeft().mult(offset.x))
                .addLocal(camera.getUp().mult(offset.y));
        return new Ray(camera.getLocation().clone(), direction.divideLocal(direction.length()));
    }

    /** The pixel in the middle of the view. */
    public Vector2f centre() {
        float middle = (camera.getViewPortLeft() + camera.getViewPortRight()) / 2;
        return new Vector2f(middle * camera.getWidth(), camera.getHeight() / 2f);
    }

    /** Whether a pixel of the window shows the scene. */
    boolean covers(Vector2f pixel) {
        return pixel.x >= camera.getViewPortLeft() * camera.getWidth();
    }

    /** Places the camera and fits its frustum to the window, which may have been resized. */
    public void update() {
        float distance = distance();
        Quaternion turn = new Quaternion().fromAngles(pitch, yaw + FastMath.PI, 0);
        camera.setFrustumPerspective(FIELD_OF_VIEW, aspect(), distance / 20, 2 * distance + 100 * home.radius());
        camera.setFrame(target.subtract(turn.mult(Vector3f.UNIT_Z).multLocal(distance)), turn);
    }

    private float aspect() {
        float width = (camera.getViewPortRight() - camera.getViewPortLeft()) * camera.getWidth();
        return Math.max(1, width) / Math.max(1, camera.getHeight());
    }

    private float distance() {
        return home.radius() / (FastMath.tan(FIELD_OF_VIEW / 2 * FastMath.DEG_TO_RAD) * Math.min(1, aspect()) * zoom);
    }
}
