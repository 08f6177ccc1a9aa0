package io.github.pinchmap.internal.model;

import com.jme3.material.MatParamTexture;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture;
import com.jme3.texture.image.ColorSpace;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.LayerUse;
import io.github.pinchmap.internal.method.Slot;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One parameter of one material that holds a map, and the geometries that are drawn with it. */
public record MapUse(Material material, String parameter, Texture texture, List<Geometry> geometries) {
    /** The stock parameters, beside the slots' own, that are read at the mesh's UVs. */
    private static final Set<String> FURTHER = Set.of(
            "SpecularMap",
            "AlphaMap",
            "LightMap",
            "GlowMap",
            "ParallaxMap",
            "MetallicMap",
            "RoughnessMap",
            "MetallicRoughnessMap",
            "GlossinessMap",
            "SpecularGlossinessMap",
            "EmissiveMap");

    /** The kind of bake that can stand in the parameter, if any can. */
    public Optional<Kind> kind() {
        return slot().map(Slot::kind);
    }

    Optional<Slot> slot() {
        return Arrays.stream(Slot.values())
                .filter(slot -> slot.signals().stream()
                        .anyMatch(signal -> signal.parameter().equals(parameter)))
                .findFirst();
    }

    boolean isReadAtUvs() {
        return kind().isPresent() || FURTHER.contains(parameter);
    }

    VertexBuffer.Type uvSet() {
        return parameter.equals("LightMap") && isOn("SeparateTexCoord")
                ? VertexBuffer.Type.TexCoord2
                : VertexBuffer.Type.TexCoord;
    }

    /** Whether parallax moves the lookup off the mesh's UVs. */
    boolean isShifted() {
        return material.getParam("ParallaxMap") != null || isOn("PackedNormalParallax");
    }

    /** Whether the colour under zero alpha is never seen. */
    boolean hidesColour() {
        RenderState.BlendMode blend = material.getAdditionalRenderState().getBlendMode();
        return kind().equals(Optional.of(Kind.COLOR))
                && (blend == RenderState.BlendMode.Alpha
                        || (material.getParamValue("AlphaDiscardThreshold") instanceof Float least && least > 0));
    }

    boolean asksForLinear() {
        return material.getMaterialDef().getMaterialParam(parameter) instanceof MatParamTexture declared
                && declared.getColorSpace() == ColorSpace.Linear;
    }

    /** How many maps the material reads at its UVs, whose errors add up. */
    long mapsOnMaterial() {
        return material.getParams().stream()
                .filter(other -> other.getValue() instanceof Texture map
                        && new MapUse(material, other.getName(), map, geometries).isReadAtUvs())
                .count();
    }

    /** Whether this use could read the very texels of a bake in another, by that one's lookup. */
    boolean canEcho(MapUse leading) {
        return leading.kind().equals(Optional.of(Kind.COLOR))
                && FurtherMap.ofParameter(parameter)
                        .filter(further -> further.channels() == 4 && further.reading() == LayerUse.Reading.PICTURE)
                        .filter(further -> MapFamily.suits(this, further, leading))
                        .isPresent();
    }

    boolean isSampledAs(MapUse other) {
        return texture.getWrap(Texture.WrapAxis.S) == other.texture.getWrap(Texture.WrapAxis.S)
                && texture.getWrap(Texture.WrapAxis.T) == other.texture.getWrap(Texture.WrapAxis.T)
                && texture.getMagFilter() == other.texture.getMagFilter();
    }

    boolean isOn(String flag) {
        return Boolean.TRUE.equals(material.getParamValue(flag));
    }
}
