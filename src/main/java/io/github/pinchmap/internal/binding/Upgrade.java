package io.github.pinchmap.internal.binding;

import com.jme3.asset.AssetManager;
import com.jme3.effect.ParticleEmitter;
import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import io.github.pinchmap.Pinchmaps;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;

/** Swaps stock materials for their Pinchmap twins. */
public final class Upgrade {
    private static final Logger LOG = Logger.getLogger(Pinchmaps.class.getName());
    private static final Map<String, String> TWINS = Map.of(
            "Common/MatDefs/Misc/Unshaded.j3md",
            Pinchmaps.UNSHADED,
            "Common/MatDefs/Light/Lighting.j3md",
            Pinchmaps.LIGHTING,
            "Common/MatDefs/Light/PBRLighting.j3md",
            Pinchmaps.PBR,
            "Common/MatDefs/Gui/Gui.j3md",
            Pinchmaps.GUI,
            "Common/MatDefs/Misc/Particle.j3md",
            Pinchmaps.PARTICLE);

    private Upgrade() {}

    /** See {@link Pinchmaps#upgrade(AssetManager, Material)}. */
    public static Material material(AssetManager assets, Material stock) {
        String definition = definition(stock);
        if (MaterialNames.isOurs(stock.getMaterialDef())) {
            TunedTechnique.install(stock.getMaterialDef());
            return stock;
        }
        String twinDefinition = TWINS.get(definition);
        if (twinDefinition == null) {
            throw new IllegalArgumentException(noTwin(definition));
        }
        Material twin = new Material(assets, twinDefinition);
        TunedTechnique.install(twin.getMaterialDef());
        copyParameters(stock, twin);
        twin.getAdditionalRenderState().copyFrom(stock.getAdditionalRenderState());
        twin.setName(stock.getName());
        twin.setTransparent(stock.isTransparent());
        twin.setReceivesShadows(stock.isReceivesShadows());
        return twin;
    }

    /** See {@link Pinchmaps#upgrade(AssetManager, Spatial)}. */
    public static void scene(AssetManager assets, Spatial scene) {
        IdentityHashMap<Material, Material> twins = new IdentityHashMap<>();
        for (Geometry geometry : Scenes.geometries(scene)) {
            dress(geometry, twins.computeIfAbsent(geometry.getMaterial(), stock -> {
                String definition = definition(stock);
                if (TWINS.containsKey(definition) || MaterialNames.isOurs(stock.getMaterialDef())) {
                    return material(assets, stock);
                }
                LOG.warning("'" + geometry.getName() + "' keeps its material: " + noTwin(definition));
                return stock;
            }));
        }
    }

    /** Gives a geometry its material's twin. */
    static void dress(Geometry geometry, Material twin) {
        geometry.setMaterial(twin);
        if (geometry instanceof ParticleEmitter emitter) {
            describeSheet(emitter);
        }
    }

    static boolean hasTwin(MaterialDef definition) {
        return TWINS.containsKey(MaterialNames.of(definition));
    }

    /** What to do about a definition that lacks a bake's parameter. */
    public static String remedy(MaterialDef definition) {
        if (hasTwin(definition)) {
            return "use a Pinchmap material, or convert this one with Pinchmaps.upgrade";
        }
        return MaterialNames.isOurs(definition)
                ? "apply the bake to another material"
                : "use a Pinchmap material, or declare the parameter and call the bake's lookup in its shader";
    }

    private static void describeSheet(ParticleEmitter emitter) {
        if (definition(emitter.getMaterial()).equals(Pinchmaps.PARTICLE)
                && emitter.getImagesX() * emitter.getImagesY() > 1) {
            emitter.getMaterial().setVector2("SheetSize", new Vector2f(emitter.getImagesX(), emitter.getImagesY()));
        }
    }

    private static void copyParameters(Material stock, Material twin) {
        for (MatParam declared : stock.getMaterialDef().getMaterialParams()) {
            String name = declared.getName();
            MatParam set = stock.getParam(name);
            MatParam place = twin.getMaterialDef().getMaterialParam(name);
            if (set == null || set.getValue() == null) {
                // A default that was cleared stays cleared.
                Parameters.clear(twin, List.of(name));
            } else if (place != null && place.getVarType() == declared.getVarType()) {
                twin.setParam(name, set.getVarType(), set.getValue());
            } else {
                LOG.warning("The parameter " + name + " of " + stock + " has no place in " + definition(twin)
                        + ", and is left out");
            }
        }
    }

    private static String definition(Material material) {
        return MaterialNames.of(material.getMaterialDef());
    }

    private static String noTwin(String definition) {
        return definition
                + " has no Pinchmap twin; only the engine's Unshaded, Lighting, PBRLighting, Gui and Particle do";
    }
}
