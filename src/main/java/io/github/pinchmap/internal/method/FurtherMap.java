package io.github.pinchmap.internal.method;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.internal.method.LayerUse.Reading;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that the format, the baker and the materials need to know of one role of map. It takes a stock parameter's place,
 * and so also its colour space.
 *
 * @param title its name as its switch starts with it
 * @param channels the bytes per texel; one is the picture's red
 * @param inLighting the parameter that takes it in Lighting, if any does
 * @param inPbr the same in PBRLighting
 */
public record FurtherMap(
        MapRole role,
        String title,
        int channels,
        Reading reading,
        @Nullable String inLighting,
        String inPbr) {
    /** One for each role. */
    public static final List<FurtherMap> ALL = List.of(
            new FurtherMap(MapRole.METALLIC, "Metallic", 1, Reading.LINEAR_PICTURE, null, "MetallicMap"),
            new FurtherMap(MapRole.ROUGHNESS, "Roughness", 1, Reading.LINEAR_PICTURE, null, "RoughnessMap"),
            new FurtherMap(
                    MapRole.METALLIC_ROUGHNESS,
                    "MetallicRoughness",
                    4,
                    Reading.LINEAR_PICTURE,
                    null,
                    "MetallicRoughnessMap"),
            new FurtherMap(MapRole.OCCLUSION, "Occlusion", 1, Reading.PICTURE, "LightMap", "LightMap"),
            new FurtherMap(MapRole.SPECULAR, "Specular", 4, Reading.PICTURE, "SpecularMap", "SpecularMap"),
            new FurtherMap(MapRole.EMISSIVE, "Emissive", 4, Reading.PICTURE, "GlowMap", "EmissiveMap"));

    /** The description of a role. */
    public static FurtherMap of(MapRole role) {
        return of(role.layer()).orElseThrow(IllegalStateException::new);
    }

    /** The map that a layer holds, if it holds one. */
    public static Optional<FurtherMap> of(Layer layer) {
        return ALL.stream().filter(map -> map.role.layer() == layer).findFirst();
    }

    /** The map that can take a stock parameter's place, if any can. */
    public static Optional<FurtherMap> ofParameter(String name) {
        return ALL.stream().filter(map -> map.parameters().contains(name)).findFirst();
    }

    /** Those that a bake with these layers has. */
    public static List<FurtherMap> among(Set<Layer> layers) {
        return ALL.stream().filter(map -> layers.contains(map.role.layer())).collect(Collectors.toList());
    }

    /** The descriptions of some roles. */
    public static List<FurtherMap> of(Set<MapRole> roles) {
        return ALL.stream().filter(map -> roles.contains(map.role)).collect(Collectors.toList());
    }

    /** Throws {@link IllegalArgumentException} if the maps do not go together, or with such a bake. */
    public static void check(List<FurtherMap> maps, MethodDescription method, Kind kind) {
        String followed = Slot.COLOR.methods().stream()
                .filter(other -> other.takes(MethodOption.FURTHER_MAPS) && other.input() == Input.PICTURE)
                .map(MethodDescription::title)
                .collect(Collectors.joining(" or "));
        require(
                maps.isEmpty() || method.takes(MethodOption.FURTHER_MAPS),
                "further maps follow " + followed + ", not " + method.title());
        require(
                maps.isEmpty() || kind == Kind.COLOR,
                "further maps follow colours, not " + (kind == Kind.NORMAL ? "normals" : "data"));
        require(
                !maps.contains(of(MapRole.METALLIC_ROUGHNESS)) || maps.stream().noneMatch(FurtherMap::yieldsToPacked),
                "a metallic.roughness map takes the place of a metallic and a roughness map, so give it or them");
    }

    /** Whether the engine ignores it beside a packed metallic-roughness map. */
    public boolean yieldsToPacked() {
        return role == MapRole.METALLIC || role == MapRole.ROUGHNESS;
    }

    /** Whether any material reads its alpha. */
    public boolean hasAlpha() {
        return role == MapRole.EMISSIVE;
    }

    /** The stock switches that are on with it, in a material that has them. */
    public List<String> stockSwitches() {
        return role == MapRole.OCCLUSION ? List.of("LightMapAsAOMap") : List.of();
    }

    /** The stock parameters that may take it. */
    public List<String> parameters() {
        return inLighting == null || inLighting.equals(inPbr) ? List.of(inPbr) : List.of(inLighting, inPbr);
    }

    /** The switch that says that its parameter is read by the colour slot's lookup. */
    public String followsParameter() {
        return title + "Follows";
    }

    LayerUse use() {
        return new LayerUse(role.layer(), channels, reading, null, null);
    }
}
