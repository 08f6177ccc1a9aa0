package io.github.pinchmap.released;

import com.jme3.asset.AssetKey;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.material.MatParam;
import com.jme3.material.MatParamTexture;
import com.jme3.material.MaterialDef;
import com.jme3.texture.image.ColorSpace;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.TreeSet;

/** The parameters and techniques of a material definition as the engine reads it, one a line. */
final class MaterialListing {
    private MaterialListing() {}

    static Set<String> of(String j3md) {
        MaterialDef definition = new DesktopAssetManager(true)
                .loadAssetFromStream(
                        new AssetKey<MaterialDef>("listed.j3md"),
                        new ByteArrayInputStream(j3md.getBytes(StandardCharsets.UTF_8)));
        Set<String> facts = new TreeSet<>();
        for (MatParam parameter : definition.getMaterialParams()) {
            boolean linear =
                    parameter instanceof MatParamTexture texture && texture.getColorSpace() == ColorSpace.Linear;
            facts.add(parameter.getVarType() + " " + parameter.getName() + (linear ? " -LINEAR" : "")
                    + (parameter.getValue() == null ? "" : " : " + parameter.getValueAsString()));
        }
        for (String name : definition.getTechniqueDefsNames()) {
            definition
                    .getTechniqueDefs(name)
                    .forEach(technique -> facts.add("Technique " + name + ", LightMode " + technique.getLightMode()));
        }
        return facts;
    }
}
