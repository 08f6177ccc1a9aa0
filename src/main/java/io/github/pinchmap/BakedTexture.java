package io.github.pinchmap;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.Vector4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.binding.BakeParts;
import io.github.pinchmap.internal.binding.FollowingMaps;
import io.github.pinchmap.internal.binding.KeptTextures;
import io.github.pinchmap.internal.binding.LayerImage;
import io.github.pinchmap.internal.binding.Parameters;
import io.github.pinchmap.internal.binding.Placements;
import io.github.pinchmap.internal.binding.Scenes;
import io.github.pinchmap.internal.binding.Shortcuts;
import io.github.pinchmap.internal.binding.Slots;
import io.github.pinchmap.internal.binding.StretchOwner;
import io.github.pinchmap.internal.binding.SwappedTextures;
import io.github.pinchmap.internal.binding.TextureSharpening;
import io.github.pinchmap.internal.binding.TextureUnits;
import io.github.pinchmap.internal.binding.TunedTechnique;
import io.github.pinchmap.internal.binding.Upgrade;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.Placement;
import io.github.pinchmap.internal.method.Slot;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A bake of any method as engine textures. It never changes, and any number of materials may share it. */
public final class BakedTexture {
    private final BakeParts parts;
    private final Layout layout;
    private final Map<Layer, Texture2D> textures;
    private @Nullable Bake bake;

    /** The function is given what the images must keep from the garbage collector. */
    BakedTexture(Function<Object, BakeParts> ofOwner) {
        parts = ofOwner.apply(this);
        layout = parts.layout();
        textures = parts.textures();
    }

    /**
     * Fills a material's colour slot or normal slot, as the bake's kind says, in place of whatever was there. Further
     * maps go where the material has a place for them. Logs a warning if the texture that was there had another flip
     * or wrap, which {@link #replace(Material)} would keep, or if few texture units are left for the engine's shadows
     * and light probes.
     *
     * @throws IllegalArgumentException if the material lacks the slot's parameters; it is then left unchanged
     */
    public void applyTo(Material material) {
        checkedSlotValues(material.getMaterialDef(), own());
        Placements.warnOfChange(slot(), material, own(), parts.tellsFlip());
        fill(material, own());
    }

    /**
     * Applies the bake to the material of every geometry in a scene; see {@link Pinchmaps#upgrade}.
     *
     * @throws IllegalArgumentException if any material lacks the slot's parameters; all are then left unchanged
     */
    public void applyTo(Spatial scene) {
        checkedMaterials(scene, material -> own()).forEach(this::applyTo);
    }

    /**
     * As {@link #applyTo(Material)}, but with the flip of the texture or bake that is in the slot, and its wrap along
     * each axis. The bake keeps its own in an empty slot, and its own flip in place of a texture that has no key.
     *
     * @throws IllegalArgumentException if the material lacks the slot's parameters; it is then left unchanged
     */
    public void replace(Material material) {
        fill(material, inherited(material));
    }

    /**
     * Does {@link #replace(Material)} for the material of every geometry in a scene.
     *
     * @throws IllegalArgumentException if any material lacks the slot's parameters; all are then left unchanged
     */
    public void replace(Spatial scene) {
        checkedMaterials(scene, this::inherited).forEach(this::replace);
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
        check(material.getMaterialDef(), Parameters.ofStretch(layout, own()));
        applyStretch(material, StretchOwner.MATERIAL, own());
        finish(material);
    }

    /** The bake as plain data, which must not be written to. A sharpened texture is copied for it, the first time. */
    public synchronized Bake bake() {
        if (bake == null) {
            bake = parts.data().get();
        }
        return bake;
    }

    /**
     * A new texture on one layer's shared image, with the filters and wrap mode that its shader library expects. A
     * sharpened texture that had nothing to gain gives a pinchmap that moves nothing.
     *
     * @throws IllegalArgumentException if the bake has no such layer
     */
    public Texture texture(Layer layer) {
        Texture2D texture = textures.get(layer);
        if (texture == null && layer == Layer.PINCH && parts.isSharpened()) {
            return TextureSharpening.idlePinchMap(texture(Layer.SIGNAL));
        }
        if (texture == null) {
            throw new IllegalArgumentException("this bake has no " + Keys.of(layer) + " image");
        }
        return texture.clone();
    }

    /** A new vector for {@code textureUv = meshUv * transform.xy + transform.zw}: the flip and the margin. */
    public Vector4f transform() {
        return Parameters.transform(layout, parts.size(), parts.ofImages(own()).flipY());
    }

    /** Whether the bake tiles. One that mirrors does not: its shader folds the UV into 0..1. */
    public boolean repeats() {
        return layout.wrap() == Wrap.REPEAT;
    }

    /**
     * Frees the video memory now, without waiting for the garbage collector, as a game that rebakes every frame
     * should. Call it on the render thread. If the bake is drawn again, it is uploaded again. The game's own
     * textures in a sharpened one are left alone.
     */
    public void dispose() {
        textures.values().stream()
                .map(Texture::getImage)
                .filter(LayerImage.class::isInstance)
                .forEach(Image::dispose);
    }

    private Slot slot() {
        return Slot.of(layout.kind());
    }

    private Placement own() {
        return parts.own();
    }

    private Placement inherited(Material material) {
        return Placements.inSlot(slot(), material, own());
    }

    private void fill(Material material, Placement placement) {
        Map<String, Object> values = checkedSlotValues(material.getMaterialDef(), placement);
        Slots.makeRoom(slot(), material);
        set(material, values, placement);
        if (textures.containsKey(Layer.STRETCH)) {
            applyStretch(material, StretchOwner.of(slot()), placement);
        }
        Shortcuts.update(material);
        FollowingMaps.check(material);
        SwappedTextures.accept(slot(), material);
        finish(material);
    }

    private Set<Material> checkedMaterials(Spatial scene, Function<Material, Placement> placement) {
        Set<Material> materials = new LinkedHashSet<>();
        for (Geometry geometry : Scenes.geometries(scene)) {
            Material material = geometry.getMaterial();
            checkedSlotValues(material.getMaterialDef(), placement.apply(material));
            materials.add(material);
        }
        return materials;
    }

    private Map<String, Object> checkedSlotValues(MaterialDef definition, Placement placement) {
        String signal = Slots.signalParameter(slot(), definition);
        MethodDescription method = MethodDescription.of(layout.method());
        Map<Layer, Size> bound = new EnumMap<>(Layer.class);
        textures.forEach((layer, texture) -> bound.put(layer, KeptTextures.size(texture.getImage())));
        bound.keySet().removeIf(method::isLowerMips);
        // A game's own shader cannot be told that there is no pinchmap, and tells a free one by its texels.
        boolean isTold = definition.getMaterialParam(slot().sharpenedParameter()) != null;
        if (parts.isSharpened() && !isTold) {
            bound.put(Layer.PINCH, parts.size());
        }
        Map<String, Object> values = Parameters.ofSlot(layout, bound, parts.ofImages(placement), signal);
        if (!isTold) {
            values.keySet()
                    .removeAll(List.of(
                            slot().sharpenedParameter(),
                            slot().reachParameter(),
                            slot().marginParameter(),
                            slot().smallPinchParameter()));
        }
        values.putAll(FollowingMaps.values(bound.keySet(), definition));
        check(definition, values);
        if (textures.containsKey(Layer.STRETCH)) {
            check(definition, Parameters.ofStretch(layout, placement));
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

    private void applyStretch(Material material, StretchOwner owner, Placement placement) {
        owner.claim(material);
        set(material, Parameters.ofStretch(layout, placement), placement);
    }

    private void set(Material material, Map<String, Object> values, Placement placement) {
        values.forEach((name, value) ->
                Parameters.set(material, name, value instanceof Layer layer ? placed(layer, placement) : value));
    }

    private Texture placed(Layer layer, Placement placement) {
        return parts.isSharpened()
                ? Placements.wrapped(texture(layer), placement)
                : Placements.placed(texture(layer), layer, placement);
    }
}
