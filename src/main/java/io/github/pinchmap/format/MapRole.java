package io.github.pinchmap.format;

/** What a further map is to a material. It lies in a colour bake, and is as sharp as the colour at its edges. */
public enum MapRole {
    /** PBR's {@code MetallicMap}. */
    METALLIC(Layer.METALLIC),
    /** PBR's {@code RoughnessMap}. */
    ROUGHNESS(Layer.ROUGHNESS),
    /** PBR's {@code MetallicRoughnessMap}: roughness in green, metallic in blue, and perhaps occlusion in red. */
    METALLIC_ROUGHNESS(Layer.METALLIC_ROUGHNESS),
    /** A grey {@code LightMap} on the colour's UVs. */
    OCCLUSION(Layer.OCCLUSION),
    /** The {@code SpecularMap}. */
    SPECULAR(Layer.SPECULAR),
    /** PBR's {@code EmissiveMap}, and Lighting's {@code GlowMap}. */
    EMISSIVE(Layer.EMISSIVE);

    private final Layer layer;

    MapRole(Layer layer) {
        this.layer = layer;
    }

    /** The layer that holds it. */
    public Layer layer() {
        return layer;
    }
}
