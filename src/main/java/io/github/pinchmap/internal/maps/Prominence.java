package io.github.pinchmap.internal.maps;

import io.github.pinchmap.internal.model.MapUse;
import io.github.pinchmap.internal.model.ModelMap;

/** How much a map's squared error shows in the lit picture, beside the same error in its colour. */
final class Prominence {
    /** A stored normal spans twice its range, and a highlight moves further than the normal that makes it. */
    private static final double NORMALS = 2;

    /** Gloss and glow each change a part of the light only. */
    private static final double FURTHER = 0.5;

    private Prominence() {}

    static double of(ModelMap map) {
        return map.uses().stream().mapToDouble(Prominence::of).max().orElse(1);
    }

    private static double of(MapUse use) {
        return switch (use.parameter()) {
            case "NormalMap" -> NORMALS;
            case "EmissiveMap" ->
                use.material().getParamValue("EmissiveIntensity") instanceof Float times ? Math.max(1, times) : 1;
            case "AlphaMap", "LightMap", "ParallaxMap", "MetallicMap", "MetallicRoughnessMap" -> 1;
            default -> use.kind().isPresent() ? 1 : FURTHER;
        };
    }
}
