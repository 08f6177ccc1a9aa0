package io.github.pinchmap.demo;

import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture;

/** A whole model, baked with one command. */
final class CrateScene {
    private CrateScene() {}

    static void build(Stage stage) {
        Geometry crate = (Geometry) stage.assets.loadModel(CrateRecipe.FOLDER + CrateRecipe.NAME + ".j3o");
        Material baked = crate.getMaterial();
        for (MatParam parameter : baked.getParams()) {
            if (parameter.getValue() instanceof Texture texture) {
                stage.count(texture);
            }
        }
        Pair pair = new Pair(baked, CrateRecipe.material(stage.assets, CrateRecipe::ordinary));
        stage.add(crate.getMesh(), pair);
        stage.studio();
        stage.look(1.85f, 0.55f, 0.42f);
        stage.slider("Roughness", 0.2f, 1.6f, 1, times -> pair.both(material -> material.setFloat("Roughness", times)));
    }
}
