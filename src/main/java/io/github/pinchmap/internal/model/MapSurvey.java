package io.github.pinchmap.internal.model;

import com.jme3.asset.TextureKey;
import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.scene.AssetLinkNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.pinchmap.internal.binding.MaterialNames;
import io.github.pinchmap.internal.binding.Scenes;
import io.github.pinchmap.internal.texture.EngineImages;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a scene's maps, and which of them must be left alone. */
final class MapSurvey {
    /** Ends the warning about a material that cannot hold a bake, after its definition's name. */
    static final String NO_TWIN = " has no Pinchmap twin";

    private static final Set<String> STOCK = Set.of(Materials.UNSHADED, Materials.LIGHTING, Materials.PBR);

    /** Loaders make several images of one file or one embedded picture. */
    private record Contents(List<ByteBuffer> data, int width, Image.Format format, ColorSpace space, boolean flipped) {}

    private final ModelAssets assets;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final IdentityHashMap<Image, ModelMap> byImage = new IdentityHashMap<>();
    private final Map<Contents, ModelMap> byContents = new HashMap<>();
    private final List<ModelMap> maps = new ArrayList<>();

    private MapSurvey(ModelAssets assets) {
        this.assets = assets;
    }

    static List<ModelMap> of(Spatial scene, ModelAssets assets, List<String> warnings) {
        MapSurvey survey = new MapSurvey(assets);
        IdentityHashMap<Material, List<Geometry>> users = new IdentityHashMap<>();
        List<Material> materials = new ArrayList<>();
        for (Geometry geometry : Scenes.geometries(scene)) {
            if (isLinked(geometry)) {
                survey.warnings.add("'" + geometry.getName() + "' is linked from another file; do that one too");
            } else if (users.containsKey(geometry.getMaterial())) {
                users.get(geometry.getMaterial()).add(geometry);
            } else {
                materials.add(geometry.getMaterial());
                users.put(geometry.getMaterial(), new ArrayList<>(List.of(geometry)));
            }
        }
        materials.forEach(material -> survey.add(material, Objects.requireNonNull(users.get(material))));
        if (survey.maps.isEmpty()) {
            survey.warnings.add("it has no texture");
        }
        warnings.addAll(survey.warnings);
        return List.copyOf(survey.maps);
    }

    private static boolean isLinked(@Nullable Spatial spatial) {
        return spatial != null && (spatial instanceof AssetLinkNode || isLinked(spatial.getParent()));
    }

    private void add(Material material, List<Geometry> geometries) {
        String definition = MaterialNames.of(material.getMaterialDef());
        boolean isStock = STOCK.contains(definition);
        boolean isBaked = MaterialNames.isOurs(material.getMaterialDef());
        if (!isStock) {
            warnings.add("the material of '" + geometries.get(0).getName() + "' is left as it was: " + definition
                    + (isBaked ? " is Pinchmap's already" : NO_TWIN));
        }
        List<MatParam> parameters = new ArrayList<>(material.getParams());
        parameters.sort(Comparator.comparing(MatParam::getName));
        for (MatParam parameter : parameters) {
            if (parameter.getValue() instanceof Texture texture
                    && texture.getImage() != null
                    && !assets.isForeign(texture)) {
                MapUse use = new MapUse(material, parameter.getName(), texture, geometries);
                ModelMap map = byImage.computeIfAbsent(texture.getImage(), image -> mapOf(use));
                map.add(use);
                if (isStock) {
                    check(map, use);
                } else {
                    map.leave(isBaked ? "baked already" : "no twin");
                }
            }
        }
    }

    private ModelMap mapOf(MapUse use) {
        Texture texture = use.texture();
        Image image = texture.getImage();
        boolean flipped = texture.getKey() instanceof TextureKey key && key.isFlipY();
        List<ByteBuffer> data = image.getData().stream()
                .map(buffer -> buffer.duplicate().clear())
                .toList();
        return byContents.computeIfAbsent(
                new Contents(data, image.getWidth(), image.getFormat(), image.getColorSpace(), flipped), contents -> {
                    String name = texture.getKey() != null
                            ? texture.getKey().getName()
                            : Objects.requireNonNullElse(texture.getName(), use.parameter());
                    ModelMap map = new ModelMap(
                            name.replaceFirst("(?s).*[/\\\\]", ""),
                            image,
                            flipped,
                            assets.encoded(image)
                                    .flatMap(ModelAssets.Encoded::file)
                                    .orElse(null));
                    maps.add(map);
                    return map;
                });
    }

    private void check(ModelMap map, MapUse use) {
        if (!(use.texture() instanceof Texture2D) || !use.isReadAtUvs()) {
            map.leave("not read at the UVs");
            return;
        }
        if (!EngineImages.canRead(map.image().getFormat())) {
            map.leave(map.image().getFormat().toString());
            warnings.add(map.name() + " is left as it was: " + map.image().getFormat() + " images cannot be read");
        }
        if (use.uvSet() == VertexBuffer.Type.TexCoord
                && assets.isOnOtherUvs(use.texture().getImage())) {
            map.leave("second UV set");
            warnings.add(
                    map.name() + " is left whole: it belongs on a second UV set, and the engine's loader puts it on"
                            + " the first; for occlusion, set SeparateTexCoord in the game");
        }
        for (Geometry geometry : use.geometries()) {
            if (geometry.getMesh().getBuffer(use.uvSet()) == null) {
                map.leave("no UVs");
                warnings.add("the mesh of '" + geometry.getName() + "' has no "
                        + (use.uvSet() == VertexBuffer.Type.TexCoord ? "UVs" : "second UV set") + ", so " + map.name()
                        + " is left as it was; unwrap the mesh, or take the texture off it");
            }
        }
    }
}
