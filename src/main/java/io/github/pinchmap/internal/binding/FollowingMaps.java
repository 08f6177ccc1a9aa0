package io.github.pinchmap.internal.binding;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.ColorRGBA;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Puts a bake's further maps in the stock parameters of a material, and takes them out. */
public final class FollowingMaps {
    private static final Logger LOG = Logger.getLogger(Pinchmaps.class.getName());

    private FollowingMaps() {}

    /** The values for those among a bake's layers that a definition has a place for, as in {@link Parameters}. */
    public static Map<String, Object> values(Set<Layer> layers, MaterialDef definition) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (FurtherMap map : FurtherMap.among(layers)) {
            if (definition.getMaterialParam(map.followsParameter()) != null) {
                map.parameters().forEach(name -> values.put(name, map.role().layer()));
                map.stockSwitches().forEach(name -> values.put(name, true));
                values.put(map.followsParameter(), true);
            }
        }
        values.keySet().removeIf(name -> definition.getMaterialParam(name) == null);
        return values;
    }

    /** The same for a .j3m, which also gets the settings without which a specular map would not show. */
    public static Map<String, Object> savedValues(Set<Layer> layers, String definition) {
        boolean isPbr = definition.equals(Pinchmaps.PBR);
        Map<String, Object> values = new LinkedHashMap<>();
        for (FurtherMap map : shownBy(layers, definition)) {
            values.put(isPbr ? map.inPbr() : map.parameters().get(0), map.role().layer());
            values.put(map.followsParameter(), true);
            if (isPbr) {
                map.stockSwitches().forEach(name -> values.put(name, true));
            }
        }
        if (values.containsValue(Layer.SPECULAR)) {
            values.put(isPbr ? "UseSpecGloss" : "UseMaterialColors", true);
            if (!isPbr) {
                List.of("Ambient", "Diffuse", "Specular").forEach(name -> values.put(name, ColorRGBA.White));
                values.put("Shininess", 32f);
            }
        }
        return values;
    }

    /** The maps among a bake's layers that its .j3m has. PBR takes a specular map or the metallic workflow's. */
    public static List<FurtherMap> shownBy(Set<Layer> layers, String definition) {
        List<FurtherMap> maps = new ArrayList<>(FurtherMap.among(layers));
        if (!definition.equals(Pinchmaps.PBR)) {
            maps.removeIf(map -> map.inLighting() == null || !definition.equals(Pinchmaps.LIGHTING));
        } else if (maps.stream().anyMatch(map -> map.inLighting() == null)) {
            maps.remove(FurtherMap.of(MapRole.SPECULAR));
        }
        return maps;
    }

    /** Logs a warning for each following map that the material's packed map hides. */
    public static void check(Material material) {
        String packed = FurtherMap.of(MapRole.METALLIC_ROUGHNESS).inPbr();
        for (FurtherMap map : FurtherMap.ALL) {
            if (map.yieldsToPacked() && follows(material, map) && material.getParamValue(packed) != null) {
                LOG.warning("The bake's " + map.inPbr() + " does not show, because the material has a " + packed
                        + ". Clear that, or bake it as the metallic.roughness map.");
            }
        }
    }

    /** Whether a material reads the map in one of its parameters at the colour's UV, and could do so by its lookup. */
    static boolean mayFollow(FurtherMap map, String parameter, Material material) {
        boolean isPbr = material.getMaterialDef().getMaterialParam("BaseColorMap") != null;
        boolean isLighting = material.getMaterialDef().getMaterialParam("DiffuseMap") != null;
        boolean hasUvOfItsOwn = map.role() == MapRole.OCCLUSION
                && Stream.of("SeparateTexCoord", "ParallaxMap", "PackedNormalParallax")
                        .map(material::<Object>getParamValue)
                        .anyMatch(value -> value != null && !value.equals(false));
        return !hasUvOfItsOwn
                && (isPbr ? parameter.equals(map.inPbr()) : isLighting && parameter.equals(map.inLighting()));
    }

    /** Lets maps that a material has already follow its colour. They stay when the colour slot is cleared. */
    static void lend(Material material, List<FurtherMap> maps) {
        for (FurtherMap map : maps) {
            material.setBoolean(map.followsParameter(), true);
            material.setBoolean(Parameter.OWN_MAPS_FOLLOW.name(), true);
        }
    }

    static void clear(Material material) {
        boolean areOwn = material.getParam(Parameter.OWN_MAPS_FOLLOW.name()) != null;
        Parameters.clear(material, List.of(Parameter.OWN_MAPS_FOLLOW.name()));
        for (FurtherMap map : FurtherMap.ALL) {
            if (follows(material, map)) {
                Parameters.clear(material, areOwn ? List.of() : map.parameters());
                Parameters.clear(material, areOwn ? List.of() : map.stockSwitches());
                material.clearParam(map.followsParameter());
            }
        }
    }

    private static boolean follows(Material material, FurtherMap map) {
        return Boolean.TRUE.equals(material.getParamValue(map.followsParameter()));
    }
}
