package io.github.pinchmap.demo;

import com.jme3.material.Materials;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import io.github.pinchmap.StretchControl;
import io.github.pinchmap.VertexStretchControl;

/** Variable stretch, from a geometry's scale and from its vertices. */
final class StretchScenes {
    private static final int COLUMNS = 72;
    private static final int ROWS = 32;
    private static final float LIMB_LENGTH = 4.4f;
    private static final float LIMB_RADIUS = 0.42f;
    private static final float ELBOW_LENGTH = 1.7f;

    private StretchScenes() {}

    static void hatch(Stage stage) {
        Geometry hatch = stage.add(Meshes.sheet(1, 1, 0), stage.pair(Materials.UNSHADED, "panel", "ColorMap"));
        StretchControl control = new StretchControl();
        hatch.addControl(control);
        stage.look(1.2f, 0, 0);
        Vector3f scale = new Vector3f(1, 1, 1);
        stage.slider("Width", 0.75f, 3, 2.6f, width -> hatch.setLocalScale(scale.setX(width)));
        stage.slider("Height", 0.75f, 3, 1.5f, height -> hatch.setLocalScale(scale.setY(height)));
        stage.toggle("Rigid rivets", true, control::setEnabled);
    }

    static void limb(Stage stage) {
        Mesh mesh = Meshes.surface(COLUMNS, ROWS, bent(0, 1));
        mesh.scaleTextureCoordinates(new Vector2f(4.4f, 3));
        Pair skin = stage.pair(Materials.LIGHTING, "scales", "DiffuseMap");
        Geometry limb = stage.add(mesh, skin);
        VertexStretchControl control = new VertexStretchControl();
        limb.addControl(control);
        limb.move(0, 0.6f, 0);
        stage.daylight();
        stage.look(2.1f, 0, 0.25f);
        Vector2f reach = new Vector2f();
        stage.slider("Bend, degrees", 0, 130, 95, degrees -> reach.setX(degrees * FastMath.DEG_TO_RAD));
        stage.slider("Pull at the elbow", 1, 2.5f, 1.6f, reach::setY);
        stage.toggle("Rigid scales", true, control::setEnabled);
        stage.animations.add(time -> {
            float amount = 0.5f + 0.5f * FastMath.cos(time);
            Meshes.pose(mesh, COLUMNS, ROWS, bent(amount * reach.x, 1 + amount * (reach.y - 1)));
            limb.updateModelBound();
        });
    }

    /** A tube with rounded ends along X, whose middle is pulled longer and bent into an arch. */
    private static Meshes.Shape bent(float angle, float pull) {
        return (u, v) -> {
            float along = (u - 0.5f) * LIMB_LENGTH;
            float inElbow = FastMath.clamp(along, -ELBOW_LENGTH / 2, ELBOW_LENGTH / 2);
            float curvature = Math.max(angle, 0.02f) / (ELBOW_LENGTH * pull);
            float turn = inElbow * pull * curvature;
            float sin = FastMath.sin(turn);
            float cos = FastMath.cos(turn);
            float halfSin = FastMath.sin(turn / 2);
            float tip = Math.max(0, Math.abs(along) - LIMB_LENGTH / 2 + LIMB_RADIUS) / LIMB_RADIUS * 1.55f;
            float straight = along - inElbow + Math.signum(along) * LIMB_RADIUS * (FastMath.sin(tip) - tip / 1.55f);
            float radius = LIMB_RADIUS * FastMath.cos(tip);
            float out = -radius * FastMath.cos(v * FastMath.TWO_PI);
            return new Vector3f(
                    sin / curvature + straight * cos + out * sin,
                    -2 * halfSin * halfSin / curvature - straight * sin + out * cos,
                    radius * FastMath.sin(v * FastMath.TWO_PI));
        };
    }
}
