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
import io.github.pinchmap.internal.binding.TextureSharpening.Contents;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.Placement;
import io.github.pinchmap.internal.method.Slot;
import io.github.pinchmap.internal.sharpen.SharedEdges;
import io.github.pinchmap.internal.sharpen.Source;
import io.github.pinchmap.internal.texture.EngineImages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.logging.Logger;
import java.util.stream.Collectors;

/** Gives the textures of a scene their pinchmaps. The textures themselves stay where they are, untouched. */
public final class SceneSharpening {
    private static final Logger LOG = Logger.getLogger(Pinchmaps.class.getName());

    /** The blend modes that multiply a colour by its alpha. */
    private static final Set<RenderState.BlendMode> HIDING = EnumSet.of(
            RenderState.BlendMode.Alpha, RenderState.BlendMode.AlphaAdditive, RenderState.BlendMode.AlphaSumA);

    /**
     * How to sharpen.
     *
     * @param maxBytes the most that all pinchmaps may take together
     * @param skipped tells the textures to leave out
     * @param progress hears of the share that is done, on any thread
     */
    public record Terms(
            long maxBytes, Predicate<Texture> skipped, DoubleConsumer progress, Consumer<String> warnings) {}

    /** A texture as it is drawn. Textures are equal if they have one image, and the same filters and wrap. */
    private record Use(Texture2D texture, boolean isBlended) {}

    /** A slot of a material that holds a texture which might gain. */
    private record Place(Slot slot, Texture2D signal, Contents contents) {}

    /** A picture, and all that shows it. Loaders may make several images of one picture. */
    private record Atlas(Texture2D texture, Contents contents, List<Geometry> geometries) {}

    /** A map that might be read by a texture's pinchmap. */
    private record Following(MapRole role, Texture2D map, Texture2D signal, Texture2D pinch) {}

    /** What a slot gains. */
    private record Gain(Slot slot, Texture2D signal, Texture2D pinch, List<FurtherMap> followers) {}

    private final Terms terms;
    private final IdentityHashMap<Image, List<Map.Entry<Use, Optional<Contents>>>> read = new IdentityHashMap<>();
    private final IdentityHashMap<Material, List<Place>> places = new IdentityHashMap<>();
    private final Map<Contents, Atlas> atlases = new LinkedHashMap<>();
    private final Map<Contents, Texture2D> pinchMaps = new HashMap<>();
    private final Map<Following, Boolean> judged = new HashMap<>();

    private SceneSharpening(Terms terms) {
        this.terms = terms;
    }

    /** See {@link Pinchmaps#sharpen(AssetManager, Spatial)}. Nothing changes until every fit is done. */
    public static void sharpen(AssetManager assets, Spatial scene) {
        IdentityHashMap<Material, Material> twins =
                twins(assets, scene, new Terms(Long.MAX_VALUE, texture -> false, fraction -> {}, LOG::warning));
        for (Geometry geometry : Scenes.geometries(scene)) {
            Material twin = twins.get(geometry.getMaterial());
            if (twin != null) {
                Upgrade.dress(geometry, twin);
            }
        }
    }

    /** The sharpened twin of each of a scene's materials that gains. One of ours is its own twin, and is changed. */
    public static IdentityHashMap<Material, Material> twins(AssetManager assets, Spatial scene, Terms terms) {
        SceneSharpening sharpening = new SceneSharpening(terms);
        Scenes.geometries(scene).forEach(sharpening::survey);
        sharpening.fitAll();
        IdentityHashMap<Material, List<Gain>> gains = new IdentityHashMap<>();
        sharpening.places.forEach((material, places) -> gains.put(material, sharpening.gains(material, places)));
        gains.values().removeIf(List::isEmpty);
        IdentityHashMap<Material, Material> twins = new IdentityHashMap<>();
        gains.forEach((material, own) -> {
            Material twin = Upgrade.material(assets, material);
            own.forEach(gain -> fill(twin, gain));
            Shortcuts.update(twin);
            TextureUnits.check(twin);
            twins.put(material, twin);
        });
        return twins;
    }

    private void survey(Geometry geometry) {
        for (Place place : places.computeIfAbsent(geometry.getMaterial(), this::placesOf)) {
            atlases.computeIfAbsent(place.contents, contents -> new Atlas(place.signal, contents, new ArrayList<>()))
                    .geometries
                    .add(geometry);
        }
    }

    private List<Place> placesOf(Material material) {
        List<Place> found = new ArrayList<>();
        MaterialDef definition = material.getMaterialDef();
        if (!Upgrade.hasTwin(definition) && !MaterialNames.isOurs(definition)) {
            return found;
        }
        for (Slot slot : Slot.values()) {
            if (!Slots.holdsBake(slot, material)
                    && material.getParamValue(Slots.signalParameter(slot, definition)) instanceof Texture2D signal
                    && TextureSharpening.hasPixels(signal)
                    && signal.getMagFilter() != Texture.MagFilter.Nearest
                    && !terms.skipped.test(signal)) {
                contents(new Use(signal, slot == Slot.COLOR && usesAlpha(material)))
                        .ifPresent(contents -> found.add(new Place(slot, signal, contents)));
            }
        }
        return found;
    }

    private Optional<Contents> contents(Use use) {
        List<Map.Entry<Use, Optional<Contents>>> uses =
                read.computeIfAbsent(use.texture.getImage(), image -> new ArrayList<>());
        for (Map.Entry<Use, Optional<Contents>> earlier : uses) {
            if (earlier.getKey().equals(use)) {
                return earlier.getValue();
            }
        }
        Optional<Contents> contents = Optional.empty();
        try {
            contents = Optional.of(TextureSharpening.contents(use.texture, use.isBlended));
        } catch (IllegalArgumentException refusal) {
            terms.warnings.accept("A texture is left as it is. " + refusal.getMessage());
        }
        uses.add(Map.entry(use, contents));
        return contents;
    }

    private void fitAll() {
        double first = terms.maxBytes == Long.MAX_VALUE ? 1 : 0.5;
        double all = atlases.keySet().stream()
                .mapToLong(contents -> contents.size().area())
                .sum();
        double done = 0;
        for (Atlas atlas : atlases.values()) {
            double share = first * atlas.contents.size().area() / all;
            fit(atlas, Long.MAX_VALUE, done, share);
            done += share;
        }
        List<Atlas> gaining = atlases.values().stream()
                .filter(atlas -> bytes(atlas) > 0)
                .sorted(Comparator.comparingLong(this::bytes).reversed())
                .collect(Collectors.toList());
        long wanted = gaining.stream().mapToLong(this::bytes).sum();
        if (wanted > terms.maxBytes) {
            shrink(gaining, wanted);
            terms.warnings.accept("the budget leaves some edges softer; the best pinchmaps take " + wanted + " bytes");
        }
    }

    /** Each has its share of what is left. The largest go first, since what they cannot use is worth most. */
    private void shrink(List<Atlas> gaining, long wanted) {
        long left = terms.maxBytes;
        double waiting = (double) wanted;
        for (Atlas atlas : gaining) {
            long best = bytes(atlas);
            long share = (long) (left * (best / waiting));
            if (share < best) {
                fit(atlas, share, 1 - 0.5 * waiting / wanted, 0.5 * best / wanted);
            }
            left -= bytes(atlas);
            waiting -= best;
        }
    }

    private void fit(Atlas atlas, long maxBytes, double done, double share) {
        pinchMaps.remove(atlas.contents);
        TextureSharpening.pinchMap(
                        atlas.texture,
                        atlas.contents,
                        MeshIslands.of(atlas.texture, atlas.geometries),
                        maxBytes,
                        fraction -> terms.progress.accept(done + share * fraction))
                .ifPresent(pinch -> pinchMaps.put(atlas.contents, pinch));
    }

    private long bytes(Atlas atlas) {
        Texture2D pinch = pinchMaps.get(atlas.contents);
        return pinch == null ? 0 : EngineImages.length(pinch.getImage());
    }

    private List<Gain> gains(Material material, List<Place> own) {
        List<Gain> gains = new ArrayList<>();
        for (Place place : own) {
            Texture2D pinch = pinchMaps.get(place.contents);
            if (pinch != null) {
                gains.add(new Gain(
                        place.slot,
                        place.signal,
                        pinch,
                        place.slot == Slot.COLOR ? followers(material, place.signal, pinch) : List.of()));
            }
        }
        return gains;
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
        SwappedTextures.accept(slot, material);
    }
}
