package io.github.pinchmap.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.jme3.asset.TextureKey;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.PinchmapKey;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.png.PngWriter;
import io.github.pinchmap.internal.binding.KeptTextures;
import io.github.pinchmap.internal.binding.LayerTextures;
import io.github.pinchmap.internal.binding.Scenes;
import io.github.pinchmap.internal.method.FurtherMap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Turns a model and its maps' new forms into a .j3o and the files beside it. The model is left as it was. */
public final class ModelWriter {
    private final LoadedModel model;
    private final Path j3o;
    private final String assetFolder;
    private final Map<Path, byte[]> files = new LinkedHashMap<>();
    private final Set<String> stems = new HashSet<>(Set.of("compare"));
    private final IdentityHashMap<Material, Material> copies = new IdentityHashMap<>();

    private ModelWriter(LoadedModel model, ModelOutput output) {
        this.model = model;
        j3o = output.j3o();
        assetFolder = output.assetFolder();
    }

    /**
     * A bake's files, with the .j3o last.
     *
     * @param forms one for each of the model's maps
     */
    public static Map<Path, byte[]> baked(LoadedModel model, ModelOutput output, List<MapForm> forms)
            throws BadFileException {
        ModelWriter writer = new ModelWriter(model, output);
        synchronized (model.scene()) {
            model.assets().clearCache();
            writer.putAll(forms);
            writer.files.put(writer.j3o, writer.export());
        }
        return writer.files;
    }

    /** The same for a model whose maps stay as they are, and some of whose materials have sharpened twins. */
    static Map<Path, byte[]> sharpened(
            LoadedModel model,
            ModelOutput output,
            IdentityHashMap<Material, Material> twins,
            List<SharpenedModel.Pinch> pinches)
            throws BadFileException {
        ModelWriter writer = new ModelWriter(model, output);
        twins.values().forEach(twin -> twin.setKey(null));
        writer.copies.putAll(twins);
        model.maps().forEach(map -> writer.putOrdinary(map, new MapForm.Original(map.bytes())));
        pinches.forEach(writer::putPinch);
        writer.files.put(writer.j3o, writer.export());
        return writer.files;
    }

    /** Gives a map an ordinary texture's texels, in the loaded scene itself. */
    public static void replaceInScene(ModelMap map, Texels texels) {
        Image image = ImageTexels.image(texels, map);
        map.uses().forEach(use -> use.texture().setImage(image));
    }

    /** Bakes go in last, so that what they work out from a material's other maps holds. */
    private void putAll(List<MapForm> forms) throws BadFileException {
        List<ModelMap> maps = model.maps();
        for (int at = 0; at < maps.size(); at++) {
            if (!(forms.get(at) instanceof MapForm.Baked || forms.get(at) instanceof MapForm.Following)) {
                putOrdinary(maps.get(at), forms.get(at));
            }
        }
        for (MapFamily family : MapFamily.of(maps)) {
            if (forms.get(maps.indexOf(family.leader())) instanceof MapForm.Baked baked) {
                Map<Layer, Texels> images = new EnumMap<>(baked.bake().images());
                for (ModelMap map : family.maps()) {
                    if (forms.get(maps.indexOf(map)) instanceof MapForm.Following following) {
                        images.put(following.role().layer(), following.texels());
                    }
                }
                putBake(family.leader(), new Bake(baked.bake().layout(), images));
            }
        }
    }

    private void putOrdinary(ModelMap map, MapForm form) {
        if (form instanceof MapForm.Smaller smaller) {
            ModelAssets.Encoded png =
                    new ModelAssets.Encoded("png", PngWriter.encode(smaller.texels()), Optional.empty());
            putTexture(map, ImageTexels.image(smaller.texels(), map), Optional.of(png));
        } else if (form instanceof MapForm.LowerMip lower) {
            putTexture(map, ImageTexels.fromLevel(map.image(), lower.level()), Optional.empty());
        } else {
            putTexture(map, map.image(), model.assets().encoded(map.image()));
        }
    }

    /** The file holds the rows as the image does, so it is never flipped. */
    private void putPinch(SharpenedModel.Pinch pinch) {
        byte[] png = PngWriter.encode(KeptTextures.texels(pinch.texture().getImage(), false));
        String name = stemFor(pinch.map(), ".pinch", List.of(png)) + ".png";
        files.put(j3o.resolveSibling(name), png);
        pinch.texture().setKey(LayerTextures.key(assetFolder + name));
        pinch.texture().setName(assetFolder + name);
    }

    /** A shared map is named by its contents, so that models that make the same of it write one file. */
    private String stemFor(ModelMap map, String suffix, Collection<byte[]> contents) {
        String plain = map.name().replaceFirst("\\.[^.]*$", "").replaceAll("[^A-Za-z0-9_-]+", "_");
        String wanted = plain.isEmpty() ? "map" : plain.substring(0, Math.min(plain.length(), 64));
        if (map.isShared()) {
            String hashes = contents.stream()
                    .map(bytes -> UUID.nameUUIDFromBytes(bytes).toString())
                    .collect(Collectors.joining("", map.isLinear() ? "linear" : "", ""));
            // The engine keeps one colour space for a file. A UUID's last group is twelve hexadecimal digits.
            return wanted + "."
                    + UUID.nameUUIDFromBytes(hashes.getBytes(UTF_8)).toString().substring(24) + suffix;
        }
        String stem = wanted;
        for (int count = 2; !stems.add((stem + suffix).toLowerCase(Locale.ROOT)); count++) {
            stem = wanted + "-" + count;
        }
        return BakeFiles.stem(j3o) + "." + stem + suffix;
    }

    /** An image with no file, or one that a file would put in another colour space, is embedded. */
    private void putTexture(ModelMap map, Image image, Optional<ModelAssets.Encoded> file) {
        TextureKey key = null;
        if (file.isPresent() && (map.suitsPng() || file.get().extension().matches("hdr|pfm"))) {
            String name = stemFor(map, "", List.of(file.get().contents())) + "."
                    + file.get().extension();
            files.put(j3o.resolveSibling(name), file.get().contents());
            key = new TextureKey(assetFolder + name, map.isFlipped());
            key.setGenerateMips(true);
            key.setTextureTypeHint(map.texture().getType());
        }
        for (MapUse use : map.uses()) {
            Texture texture = use.texture().clone();
            texture.setImage(image);
            texture.setKey(key);
            texture.setName(key == null ? map.name() : key.getName());
            copyOf(use.material()).setTexture(use.parameter(), texture);
        }
    }

    /** Loading the bake from its files gives its textures the keys by which a .j3o refers to them. */
    private void putBake(ModelMap map, Bake bake) throws BadFileException {
        Collection<byte[]> hashed = map.isShared()
                ? BakeFiles.encode(bake, Path.of("map." + Descriptor.EXTENSION)).values()
                : List.of();
        String name = stemFor(map, "", hashed) + "." + Descriptor.EXTENSION;
        Map<Path, byte[]> encoded = BakeFiles.encode(bake, j3o.resolveSibling(name));
        encoded.forEach((file, contents) -> model.assets().offer(assetFolder + file.getFileName(), contents));
        files.putAll(encoded);
        Pinchmaps.register(model.assets());
        BakedTexture texture = model.assets().loadAsset(new PinchmapKey(assetFolder + name, map.isFlipped()));
        for (MapUse use : map.leadingUses()) {
            Material twin = Pinchmaps.upgrade(model.assets(), copyOf(use.material()));
            texture.replace(twin);
            copies.put(use.material(), twin);
            for (MapUse echo : map.uses()) {
                if (echo.canEcho(use)) {
                    twin.setTexture(echo.parameter(), twin.getParamValue(use.parameter()));
                    twin.setBoolean(
                            FurtherMap.ofParameter(echo.parameter())
                                    .orElseThrow()
                                    .followsParameter(),
                            true);
                }
            }
        }
    }

    private Material copyOf(Material material) {
        return copies.computeIfAbsent(material, original -> {
            Material copy = original.clone();
            // With a key, loading would prefer the .j3m that it names.
            copy.setKey(null);
            return copy;
        });
    }

    private byte[] export() throws BadFileException {
        List<Geometry> geometries = Scenes.geometries(model.scene());
        List<Material> originals =
                geometries.stream().map(Geometry::getMaterial).toList();
        try {
            geometries.forEach(geometry -> geometry.setMaterial(copyOf(geometry.getMaterial())));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new BinaryExporter().save(model.scene(), bytes);
            return bytes.toByteArray();
        } catch (IOException | RuntimeException failure) {
            throw new BadFileException(
                    model.source(),
                    "the engine cannot save it as a .j3o (" + ModelRefusal.reason(failure) + "); export it again",
                    failure);
        } finally {
            for (int at = 0; at < geometries.size(); at++) {
                geometries.get(at).setMaterial(originals.get(at));
            }
        }
    }
}
