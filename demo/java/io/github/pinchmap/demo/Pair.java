package io.github.pinchmap.demo;

import com.jme3.material.Material;
import java.util.function.Consumer;

/** A surface's two materials: Pinchmap's, and the engine's own with ordinary textures. */
record Pair(Material ours, Material ordinary) {
    Pair both(Consumer<Material> change) {
        change.accept(ours);
        change.accept(ordinary);
        return this;
    }

    /** For PBR materials. */
    Pair finish(int colour, float metallic, float roughness) {
        return both(material -> {
            material.setColor("BaseColor", Palette.srgb(colour));
            material.setFloat("Metallic", metallic);
            material.setFloat("Roughness", roughness);
        });
    }
}
