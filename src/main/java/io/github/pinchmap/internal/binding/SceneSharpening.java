package io.github.pinchmap.internal.binding;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.RenderState;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.Placement;
import io.github.pinchmap.internal.method.Slot;
import io.github.pinchmap.internal.sharpen.SharedEdges;
import io.github.pinchmap.internal.sharpen.Source;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Logger;

/** Gives the textures of a scene their pinchmaps. The textures themselves stay where they are, untouched. */
public final class SceneSharpening {
    private static final Logger LOG = Logger.getLogger(Pinchmaps.class.getName());

    /** The blend modes that multiply a colour by its alpha. */
    private static final Set<RenderState.BlendMode> HIDING = EnumSet.of(
            RenderState.BlendMode.Alpha, RenderState.BlendMode.AlphaAdditive, RenderState.BlendMode.AlphaSumA);

    /** A texture as it is drawn. Textures are equal if they have one image, and the same filters and wrap. */
    private record Use(Texture2D texture, boolean isBlended) {}

    /** A map that might be read by a texture's pinchmap. */
    private record Following(MapRole role, Texture2D map, Texture2D signal, Texture2D pinch) {}

    /** What a slot gains. */
    private record Gain(Slot slot, Texture2D signal, Texture2D pinch, List<FurtherMap> followers) {}

    private final IdentityHashMap<Image, List<Map.Entry<Use, Optional<Texture2D>>>> fitted = new IdentityHashMap<>();

    private final Map<Following, Boolean> judged = new HashMap<>();

    private SceneSharpening() {}

    /** See {@link Pinchmaps#sharpen(AssetManager, Spatial)}. Nothing changes until every fit is done. */
    public static void sharpen(AssetManager assets, Spatial scene) {
        SceneSharpening sharpening = new SceneSharpening();
        IdentityHashMap<Material, List<Gain>> gains = new IdentityHashMap<>();
        List<Geometry> helped = new ArrayList<>();
        for (Geometry geometry : Scenes.geometries(scene)) {
            if (!gains.computeIfAbsent(geometry.getMaterial(), sharpening::gains)
                    .isEmpty()) {
                helped.add(geometry);
            }
        }
        IdentityHashMap<Material, Material> twins = new IdentityHashMap<>();
        for (Geometry geometry : helped) {
            Upgrade.dress(geometry, twins.computeIfAbsent(geometry.getMaterial(), material -> {
                Material twin = Upgrade.material(assets, material);
                Objects.requireNonNull(gains.get(material)).forEach(gain -> fill(twin, gain));
                Shortcuts.update(twin);
                TextureUnits.check(twin);
                return twin;
            }));
        }
    }

    private List<Gain> gains(Material material) {
        List<Gain> gains = new ArrayList<>();
        MaterialDef definition = material.getMaterialDef();
        if (!Upgrade.hasTwin(definition) && !MaterialNames.isOurs(definition)) {
            return gains;
        }
        for (Slot slot : Slot.values()) {
            if (!Slots.holdsBake(slot, material)
                    && material.getParamValue(Slots.signalParameter(slot, definition)) instanceof Texture2D signal
                    && TextureSharpening.hasPixels(signal)) {
                boolean isColor = slot == Slot.COLOR;
                pinchMap(new Use(signal, isColor && usesAlpha(material)))
                        .ifPresent(pinch -> gains.add(new Gain(
                                slot, signal, pinch, isColor ? followers(material, signal, pinch) : List.of())));
            }
        }
        return gains;
    }

    private Optional<Texture2D> pinchMap(Use use) {
        List<Map.Entry<Use, Optional<Texture2D>>> uses =
                fitted.computeIfAbsent(use.texture.getImage(), image -> new ArrayList<>());
        for (Map.Entry<Use, Optional<Texture2D>> earlier : uses) {
            if (earlier.getKey().equals(use)) {
                return earlier.getValue();
            }
        }
        Optional<Texture2D> pinch = Optional.empty();
        try {
            pinch = TextureSharpening.pinchMap(use.texture, use.isBlended);
        } catch (IllegalArgumentException refusal) {
            LOG.warning("A texture is left as it is. " + refusal.getMessage());
        }
        uses.add(Map.entry(use, pinch));
        return pinch;
    }

    /** Otherwise the colour under zero alpha shows. */
    private static boolean usesAlpha(Material material) {
        return HIDING.contains(material.getAdditionalRenderState().getBlendMode())
                || (material.getParamValue("AlphaDiscardThreshold") instanceof Float threshold && threshold > 0);
    }

    /** The material's other maps that have the colour's edges. */
    private List<FurtherMap> followers(Material material, Texture2D signal, Texture2D pinch) {
        List<FurtherMap> followers = new ArrayList<>();
        for (FurtherMap map : FurtherMap.ALL) {
            for (String name : map.parameters()) {
                if (material.getParamValue(name) instanceof Texture2D texture
                        && FollowingMaps.mayFollow(map, name, material)
                        && isReadAlike(texture, signal)
                        && judged.computeIfAbsent(
                                new Following(map.role(), texture, signal, pinch), SceneSharpening::isBetter)) {
                    followers.add(map);
                }
            }
        }
        return followers;
    }

    private static boolean isBetter(Following following) {
        try {
            TextureSharpening.check(following.map);
        } catch (IllegalArgumentException unreadable) {
            // It is drawn as before, and was not to be sharpened itself.
            return false;
        }
        Source source = TextureSharpening.source(following.map, false, false);
        Texels pinch = KeptTextures.texels(following.pinch.getImage(), false);
        return (following.role != MapRole.OCCLUSION || source.isGrey())
                && SharedEdges.gainsByFollowing(source, pinch, KeptTextures.size(following.signal.getImage()));
    }

    private static boolean isReadAlike(Texture2D map, Texture2D signal) {
        return TextureSharpening.hasPixels(map)
                && map.getMagFilter() == Texture.MagFilter.Bilinear
                && map.getWrap(Texture.WrapAxis.S) == signal.getWrap(Texture.WrapAxis.S)
                && map.getWrap(Texture.WrapAxis.T) == signal.getWrap(Texture.WrapAxis.T);
    }

    private static void fill(Material material, Gain gain) {
        Slot slot = gain.slot;
        Layout layout = TextureSharpening.layout(gain.signal, slot.kind());
        Placement placement = new Placement(
                false,
                Placements.wrap(gain.signal, Texture.WrapAxis.S),
                Placements.wrap(gain.signal, Texture.WrapAxis.T));
        Map<Layer, Texture2D> textures = Map.of(Layer.SIGNAL, gain.signal, Layer.PINCH, gain.pinch);
        Map<Layer, Size> sizes = new EnumMap<>(Layer.class);
        textures.forEach((layer, texture) -> sizes.put(layer, KeptTextures.size(texture.getImage())));
        Parameters.ofSlot(layout, sizes, placement, Slots.signalParameter(slot, material.getMaterialDef()))
                .forEach((name, value) -> Parameters.set(
                        material,
                        name,
                        value instanceof Layer layer ? Objects.requireNonNull(textures.get(layer)) : value));
        FollowingMaps.lend(material, gain.followers);
    }
}
