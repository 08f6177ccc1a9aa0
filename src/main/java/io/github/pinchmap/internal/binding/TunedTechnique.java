package io.github.pinchmap.internal.binding;

import com.jme3.asset.AssetManager;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;
import com.jme3.material.logic.TechniqueDefLogic;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.shader.DefineList;
import com.jme3.shader.Shader;
import com.jme3.shader.Uniform;
import com.jme3.shader.VarType;
import io.github.pinchmap.internal.method.Parameter;
import io.github.pinchmap.internal.method.Slot;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/**
 * Does for a technique what a .j3md cannot say. The materials draw without it, as a .j3m in a game that calls none of
 * this library must; they then have the stock materials' limits.
 */
public final class TunedTechnique implements TechniqueDefLogic {
    /** The engine gives the uniform of a cleared parameter 0, and not its default. */
    private static final List<String> ONE_IF_UNSET = List.of("m_EdgeSoftness", "m_PinchStrength");

    private final TechniqueDefLogic engines;
    private final SharedPrograms programs;
    private final int[] alwaysDefined;
    private final int[] batchedVertexLighting;
    private final List<String> unreadTextures;
    private final List<GridSize> sizes = new ArrayList<>();

    private TunedTechnique(MaterialDef definition, TechniqueDef technique) {
        engines = technique.getLogic();
        programs = new SharedPrograms(technique);
        alwaysDefined = defineIds(technique, List.of(Parameter.HAS_DEFAULTS.name(), Parameter.SIZES_CHECKED.name()));
        batchedVertexLighting = defineIds(
                technique,
                technique.getLightMode() == TechniqueDef.LightMode.SinglePass ? List.of("VertexLighting") : List.of());
        unreadTextures = TextureUnits.unread(definition, technique);
        for (Slot slot : Slot.values()) {
            sizes.add(new GridSize(slot));
        }
    }

    /** Tunes every technique of one of Pinchmap's definitions, once, and so every material that is made from it. */
    public static synchronized void install(MaterialDef definition) {
        EngineVersion.check();
        if (!suits(definition)) {
            return;
        }
        for (String name : definition.getTechniqueDefsNames()) {
            for (TechniqueDef technique : definition.getTechniqueDefs(name)) {
                if (!(technique.getLogic() instanceof TunedTechnique)) {
                    technique.setLogic(new TunedTechnique(definition, technique));
                }
            }
        }
    }

    static boolean suits(MaterialDef definition) {
        return definition.getMaterialParam(Parameter.SIZES_CHECKED.name()) != null;
    }

    @Override
    public Shader makeCurrent(
            AssetManager assets,
            RenderManager renderManager,
            EnumSet<Caps> caps,
            LightList lights,
            DefineList defines) {
        programs.apply(defines);
        for (int define : alwaysDefined) {
            defines.set(define, true);
        }
        Shader shader = engines.makeCurrent(assets, renderManager, caps, lights, defines);
        TextureUnits.withhold(shader, unreadTextures);
        for (int define : batchedVertexLighting) {
            if (defines.isSet(define)) {
                PaddedLights.install(shader);
            }
        }
        return shader;
    }

    @Override
    public void render(
            RenderManager renderManager, Shader shader, Geometry geometry, LightList lights, Material.BindUnits units) {
        SwappedTextures.check(geometry.getMaterial());
        for (String name : ONE_IF_UNSET) {
            Uniform uniform = shader.getUniform(name);
            if (!uniform.isSetByCurrentMaterial()) {
                uniform.setValue(VarType.Float, 1f);
            }
        }
        for (GridSize size : sizes) {
            size.correct(shader, geometry);
        }
        engines.render(renderManager, shader, geometry, lights, units);
    }

    static int[] defineIds(TechniqueDef technique, List<String> parameters) {
        return parameters.stream()
                .filter(name -> technique.getShaderParamDefineId(name) != null)
                .mapToInt(technique::getShaderParamDefineId)
                .toArray();
    }
}
