package io.github.pinchmap.internal.binding;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;

/** What a material and its definition are called. */
public final class MaterialNames {
    private MaterialNames() {}

    /** A definition's asset name, without the slash that some files put before it. */
    public static String of(MaterialDef definition) {
        return String.valueOf(definition.getAssetName()).replaceFirst("^/", "");
    }

    /** Whether a definition is one of Pinchmap's. */
    public static boolean isOurs(MaterialDef definition) {
        return of(definition).startsWith("MatDefs/Pinchmap/");
    }

    /** What a message calls a material. */
    static String title(Material material) {
        return material.getName() != null ? material.getName() : of(material.getMaterialDef());
    }
}
