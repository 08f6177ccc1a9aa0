package io.github.pinchmap;

import com.jme3.material.MatParamOverride;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.Control;
import org.jspecify.annotations.Nullable;

/** What {@link StretchControl} and {@link VertexStretchControl} do alike. */
final class StretchControls {
    private StretchControls() {}

    static Vector3f checkedRestScale(Vector3f restScale) {
        if (!Vector3f.isValidVector(restScale) || restScale.x == 0 || restScale.y == 0 || restScale.z == 0) {
            throw new IllegalArgumentException("restScale must be finite with no zero component, not " + restScale);
        }
        return restScale.clone();
    }

    static void checkGeometry(Control control, @Nullable Spatial target) {
        if (target != null && !(target instanceof Geometry)) {
            throw new IllegalArgumentException("a " + control.getClass().getSimpleName()
                    + " needs a Geometry; add one to each geometry under '" + target.getName() + "'");
        }
    }

    static void moveOverride(MatParamOverride override, @Nullable Spatial from, @Nullable Spatial to) {
        if (from != null) {
            from.removeMatParamOverride(override);
        }
        if (to != null) {
            to.addMatParamOverride(override);
        }
    }
}
