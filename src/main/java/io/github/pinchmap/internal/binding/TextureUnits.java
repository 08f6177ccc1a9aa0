package io.github.pinchmap.internal.binding;

import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;
import com.jme3.renderer.RenderContext;
import com.jme3.shader.Shader;
import com.jme3.shader.Uniform;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.internal.method.LayerUse;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.Slot;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Logger;
import java.util.stream.Collectors;

/** The engine gives every texture of a material one of 16 units in every pass, and fails in mid-frame without one. */
public final class TextureUnits {
    private static final Logger LOG = Logger.getLogger(Pinchmaps.class.getName());
    private static final String SHADOW_MAP = "ShadowMap";
    private static final int POINT_LIGHT_SHADOWS = 6;

    /** Three light probes, and the shadow map that the engine leaves on a material. */
    private static final int MAIN_PASS = 4;

    private TextureUnits() {}

    /** Logs a warning if the material leaves too few units for the engine's own textures. */
    public static void check(Material material) {
        List<String> textures = material.getParams().stream()
                .filter(TextureUnits::isMaterialsOwn)
                .map(MatParam::getName)
                .collect(Collectors.toList());
        int free = RenderContext.maxTextureUnits - textures.size();
        if (free >= POINT_LIGHT_SHADOWS) {
            return;
        }
        String name = MaterialNames.title(material);
        String shadows = "point-light shadows need " + POINT_LIGHT_SHADOWS + " more";
        if (TunedTechnique.suits(material.getMaterialDef())) {
            shadows = "a saved copy of it fails under point-light shadows in a game that applies no bake itself";
        }
        LOG.warning("The material " + name + " takes " + textures.size() + " of " + RenderContext.maxTextureUnits
                + " texture units " + textures + ": "
                + (free < MAIN_PASS ? "light probes and shadows need up to " + MAIN_PASS + " more, and " : "") + shadows
                + ". Pack maps together, as in MetallicRoughnessMap, or leave some out.");
    }

    /** The uniforms of the textures that a technique has no use for, if it is the one that shadow maps crowd. */
    static List<String> unread(MaterialDef definition, TechniqueDef technique) {
        if (!technique.getName().equals("PostShadow")) {
            return List.of();
        }
        Set<String> outline = new HashSet<>();
        for (Slot slot : Slot.values()) {
            for (MethodDescription method : slot.methods()) {
                for (LayerUse use : method.layers()) {
                    if (slot.shapesOutline() && use.parameter() != null) {
                        outline.add(slot.parameter(method, use));
                    }
                }
            }
        }
        return definition.getMaterialParams().stream()
                .filter(TextureUnits::isMaterialsOwn)
                .map(MatParam::getName)
                .filter(name -> technique.getShaderParamDefine(name) == null && !outline.contains(name))
                .map(name -> "m_" + name)
                .collect(Collectors.toList());
    }

    /** Keeps the engine from binding these textures for a shader. */
    static void withhold(Shader shader, List<String> uniforms) {
        if (!uniforms.isEmpty() && !(shader.getUniform(uniforms.get(0)) instanceof Withheld)) {
            for (String name : uniforms) {
                Uniform withheld = new Withheld();
                withheld.setName(name);
                shader.getUniformMap().put(name, withheld);
            }
        }
    }

    private static boolean isMaterialsOwn(MatParam parameter) {
        return parameter.getVarType().isTextureType() && !parameter.getName().startsWith(SHADOW_MAP);
    }

    /** The engine passes over a parameter whose uniform is set already, as it is after an override. */
    private static final class Withheld extends Uniform {
        @Override
        public boolean isSetByCurrentMaterial() {
            return true;
        }
    }
}
