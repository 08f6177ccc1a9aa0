package io.github.pinchmap.cli.view;

import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.input.RawInputListenerAdapter;
import com.jme3.input.event.KeyInputEvent;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import com.jme3.math.Vector2f;
import com.jme3.scene.Spatial;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The mouse and the keys. Drags go to the camera unless a grip takes them. */
public final class OrbitControls extends RawInputListenerAdapter {
    /** What the camera's controls are: an input, a tab and its effect on each line. */
    public static final String HELP = """
            Drag, arrows\tOrbit
            Right drag\tPan
            Wheel, + -\tZoom
            R\tReset the view
            Esc\tQuit""";

    private static final float RADIANS_PER_PIXEL = 0.007f;
    private static final float RADIANS_PER_KEY = 0.1f;
    private static final float ZOOM_STEP = 1.3f;

    /** Something on screen that can be dragged. */
    public interface Grip {
        /** Whether a press at this pixel takes hold of it. */
        boolean isAt(Vector2f pixel);

        /** Follows the pointer. */
        void dragTo(Vector2f pixel);
    }

    private final OrbitCamera camera;
    private final Spatial scene;
    private final Map<Integer, Runnable> keys = new HashMap<>();
    private final Vector2f pointer = new Vector2f();
    private List<Grip> grips = List.of();
    private @Nullable Consumer<Vector2f> drag;

    OrbitControls(OrbitCamera camera, Spatial scene) {
        this.camera = camera;
        this.scene = scene;
        onKey(KeyInput.KEY_R, camera::reset);
        onKey(KeyInput.KEY_LEFT, () -> camera.orbit(-RADIANS_PER_KEY, 0));
        onKey(KeyInput.KEY_RIGHT, () -> camera.orbit(RADIANS_PER_KEY, 0));
        onKey(KeyInput.KEY_UP, () -> camera.orbit(0, RADIANS_PER_KEY));
        onKey(KeyInput.KEY_DOWN, () -> camera.orbit(0, -RADIANS_PER_KEY));
        for (int key : new int[] {KeyInput.KEY_EQUALS, KeyInput.KEY_ADD}) {
            onKey(key, () -> camera.zoomAt(camera.centre(), ZOOM_STEP, scene));
        }
        for (int key : new int[] {KeyInput.KEY_MINUS, KeyInput.KEY_SUBTRACT}) {
            onKey(key, () -> camera.zoomAt(camera.centre(), 1 / ZOOM_STEP, scene));
        }
    }

    /** Binds one of {@link KeyInput}'s codes. */
    public void onKey(int code, Runnable action) {
        keys.put(code, action);
    }

    /** Replaces the grips. Where two overlap, the first wins. */
    public void setGrips(List<Grip> grips) {
        this.grips = List.copyOf(grips);
        drag = null;
    }

    @Override
    public void onKeyEvent(KeyInputEvent event) {
        Runnable action = keys.get(event.getKeyCode());
        if (action != null && (event.isPressed() || event.isRepeating())) {
            action.run();
        }
    }

    @Override
    public void onMouseButtonEvent(MouseButtonEvent event) {
        pointer.set(event.getX(), event.getY());
        drag = event.isPressed() && camera.covers(pointer) ? dragFor(event.getButtonIndex()) : null;
    }

    @Override
    public void onMouseMotionEvent(MouseMotionEvent event) {
        Vector2f pixel = new Vector2f(event.getX(), event.getY());
        if (event.getDeltaWheel() != 0 && camera.covers(pixel)) {
            camera.zoomAt(pixel, event.getDeltaWheel() > 0 ? ZOOM_STEP : 1 / ZOOM_STEP, scene);
        } else if (drag != null) {
            drag.accept(pixel);
        }
        pointer.set(pixel);
    }

    private Consumer<Vector2f> dragFor(int button) {
        if (button != MouseInput.BUTTON_LEFT) {
            return to -> camera.pan(to.x - pointer.x, to.y - pointer.y);
        }
        for (Grip grip : grips) {
            if (grip.isAt(pointer)) {
                return grip::dragTo;
            }
        }
        return to -> camera.orbit((pointer.x - to.x) * RADIANS_PER_PIXEL, (pointer.y - to.y) * RADIANS_PER_PIXEL);
    }
}
