package io.github.pinchmap;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.Vector4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.binding.BakeSource;
import io.github.pinchmap.internal.binding.LayerTextures;
import io.github.pinchmap.internal.binding.Parameters;
import io.github.pinchmap.internal.binding.Shortcuts;
import io.github.pinchmap.internal.binding.Slots;
import io.github.pinchmap.internal.binding.StretchOwner;
import io.github.pinchmap.internal.binding.TextureUnits;
import io.github.pinchmap.internal.binding.TunedTechnique;
import io.github.pinchmap.internal.binding.Upgrade;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.Slot;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** A bake of any method as engine textures. It never changes, and any number of materials may share it. */
public final class BakedTexture {
    private final Bake bake;
    private final boolean flipY;
    private final Map<Layer, Texture2D> textures = new EnumMap<>(Layer.class);

    BakedTexture(Bake bake, boolean flipY, Map<Layer, String> paths) {
        this(bake, flipY, "", paths);
    }

    /** The paths are the assets' that a saved material may refer to. */
    BakedTexture(Bake bake, boolean flipY, String descriptor, Map<Layer, String> paths) {
        this.bake = bake;
        this.flipY = flipY;
        BakeSource source = new BakeSource(descriptor, paths);
        bake.images().keySet().forEach(layer -> textures.put(layer, LayerTextures.of(bake, layer, source, this)));
    }

    /**
     * Fills a material's colour slot or normal slot, as the bake's kind says, in place of whatever was there. Logs a
     * warning if that leaves few texture units for the engine's shadows and light probes.
     *
     * @throws IllegalArgumentException if the material lacks the slot's parameters; it is then left unchanged
     */
    public void applyTo(Material material) {
        Slot slot = Slot.of(bake.layout().kind());
        Map<String, Object> values = checkedSlotValues(material.getMaterialDef());
        Slots.clear(slot, material);
        set(material, values);
        if (textures.containsKey(Layer.STRETCH)) {
            applyStretch(material, StretchOwner.of(slot));
        }
        Shortcuts.update(material);
        finish(material);
    }

    /**
     * Applies the bake to the material of every geometry in a scene; see {@link Pinchmaps#upgrade}.
     *
     * @throws IllegalArgumentException if any material lacks the slot's parameters; all are then left unchanged
     */
    public void applyTo(Spatial scene) {
        Set<Material> materials = new LinkedHashSet<>();
        for (Geometry geometry : Upgrade.geometries(scene)) {
            checkedSlotValues(geometry.getMaterial().getMaterialDef());
            materials.add(geometry.getMaterial());
        }
        materials.forEach(this::applyTo);
    }

    /**
     * Gives a material the bake's stretch map alone, for the textures that it has.
     *
     * @throws IllegalArgumentException if the bake has no stretch map, or the material no place for one
     */
    public void applyStretchTo(Material material) {
        if (!textures.containsKey(Layer.STRETCH)) {
            throw new IllegalArgumentException("this bake has no stretch map; bake it with --rigid");
        }
        check(material.getMaterialDef(), Parameters.ofStretch(bake.layout(), flipY));
        applyStretch(material, StretchOwner.MATERIAL);
        finish(material);
    }

    /** The bake as plain data, which must not be written to. */
    public Bake bake() {
        return bake;
    }

    /**
     * A new texture on one layer's shared image, with the filters and wrap mode that its shader library expects.
     *
     * @throws IllegalArgumentException if the bake has no such layer
     */
    public Texture texture(Layer layer) {
        Texture2D texture = textures.get(layer);
        if (texture == null) {
            throw new IllegalArgumentException("this bake has no " + Keys.of(layer) + " image");
        }
        return texture.clone();
    }

    /** A new vector for {@code textureUv = meshUv * transform.xy + transform.zw}: the flip and the margin. */
    public Vector4f transform() {
        return Parameters.transform(bake.layout(), bake.size(), flipY);
    }

    /** Whether the bake tiles. */
    public boolean repeats() {
        return bake.layout().wrap() == Wrap.REPEAT;
    }

    /**
     * Frees the video memory now, without waiting for the garbage collector, as a game that rebakes every frame
     * should. Call it on the render thread. If the bake is drawn again, it is uploaded again.
     */
    public void dispose() {
        textures.values().forEach(texture -> texture.getImage().dispose());
    }

    private Map<String, Object> checkedSlotValues(MaterialDef definition) {
        String signal = Slots.signalParameter(Slot.of(bake.layout().kind()), definition);
        MethodDescription method = MethodDescription.of(bake.layout().method());
        Set<Layer> bound = EnumSet.copyOf(textures.keySet());
        bound.removeIf(layer -> method.use(layer).lowerMipsOf() != null);
        Map<String, Object> values = Parameters.ofSlot(bake.layout(), bound, transform(), signal);
        check(definition, values);
        if (textures.containsKey(Layer.STRETCH)) {
            check(definition, Parameters.ofStretch(bake.layout(), flipY));
        }
        return values;
    }

    private static void check(MaterialDef definition, Map<String, Object> values) {
        for (String name : values.keySet()) {
            if (definition.getMaterialParam(name) == null) {
                throw new IllegalArgumentException(
                        definition.getAssetName() + " has no parameter " + name + "; " + Upgrade.remedy(definition));
            }
        }
    }

    private static void finish(Material material) {
        TunedTechnique.install(material.getMaterialDef());
        TextureUnits.check(material);
    }

    private void applyStretch(Material material, StretchOwner owner) {
        owner.claim(material);
        set(material, Parameters.ofStretch(bake.layout(), flipY));
    }

    private void set(Material material, Map<String, Object> values) {
        values.forEach((name, value) -> material.setParam(
                name,
                material.getMaterialDef().getMaterialParam(name).getVarType(),
                value instanceof Layer layer ? texture(layer) : value));
    }
}
