package io.github.pinchmap.cli.view;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;

/** A model with its own materials, centred, scaled to reach 1, and lit so that any stock material shows. */
public final class ModelStage {
    private static final float LAMP = 0.9f;
    private static final float AMBIENT = 0.3f;

    private ModelStage() {}

    /** A new node that holds the model and the lights. */
    public static Spatial of(Spatial model) {
        Node stage = new Node("stage");
        stage.addLight(new DirectionalLight(Vector3f.UNIT_Z.negate(), ColorRGBA.White.mult(LAMP)));
        stage.addLight(new AmbientLight(ColorRGBA.White.mult(AMBIENT)));
        stage.addLight(Studio.probe());
        stage.attachChild(Subject.fitted(model));
        stage.updateGeometricState();
        return stage;
    }

    /** Turns a stage's lamp to shine from over a camera's shoulder. */
    public static void lightFor(Spatial stage, Camera camera) {
        ((DirectionalLight) stage.getLocalLightList().get(0)).setDirection(overShoulder(camera));
    }

    static Vector3f overShoulder(Camera camera) {
        return camera.getRotation().mult(new Vector3f(-0.6f, -0.6f, 1)).normalizeLocal();
    }
}
