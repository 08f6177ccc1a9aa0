package io.github.pinchmap.demo;

import com.jme3.asset.AssetManager;
import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.Texture;
import io.github.pinchmap.Pinchmaps;

/** A model with ordinary textures, and a clone of it that is sharpened as the scene opens. */
final class KartScene {
    private KartScene() {}

    private static Node sharpened(AssetManager assetManager, Node scene) {
        Pinchmaps.sharpen(assetManager, scene);
        return scene;
    }

    static void build(Stage stage) {
        Node before = KartModel.bodywork(stage.assets);
        Node after = sharpened(stage.assets, before.clone(false));
        Pair paint = new Pair(paint(after), paint(before));
        for (Spatial part : after.getChildren()) {
            stage.add(((Geometry) part).getMesh(), paint).setLocalTransform(part.getLocalTransform());
        }
        stage.node.attachChild(KartModel.chassis(stage.assets));
        stage.sharpened = true;
        for (MatParam parameter : paint.ours().getParams()) {
            if (parameter.getValue() instanceof Texture added
                    && paint.ordinary().getParam(parameter.getName()) == null) {
                stage.count(added);
            }
        }
        stage.studio();
        stage.look(new Vector3f(0, 0.3f, 1.485f), 0.45f, 0.28f, 0.8f);
        PinchScenes.pinchKnobs(stage, paint.ours());
    }

    /** All the bodywork shares one material, before sharpening and after. */
    private static Material paint(Node bodywork) {
        return ((Geometry) bodywork.getChild(0)).getMaterial();
    }
}
