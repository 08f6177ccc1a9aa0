package io.github.pinchmap.internal.model;

import com.jme3.material.Material;
import com.jme3.texture.Texture;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.internal.binding.MaterialNames;
import io.github.pinchmap.internal.binding.SceneSharpening;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.MethodDescription;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;

/** A model whose maps stay as they are, with the pinchmaps that {@code Pinchmaps.sharpen} would give it. */
public final class SharpenedModel {
    /** A pinchmap, and the map that it was fitted to. */
    record Pinch(ModelMap map, Texture texture) {}

    private final LoadedModel model;
    private final IdentityHashMap<Material, Material> twins;
    private final List<Pinch> pinches = new ArrayList<>();
    private final List<String> warnings;

    /** Fits the pinchmaps, which take at most so many bytes together. */
    public SharpenedModel(LoadedModel model, long maxBytes, DoubleConsumer progress) {
        this.model = model;
        warnings = new ArrayList<>(model.warnings());
        twins = SceneSharpening.twins(
                model.assets(),
                model.scene(),
                new SceneSharpening.Terms(maxBytes, model.assets()::isMissing, progress, warnings::add));
        // More definitions can be sharpened than baked.
        for (Material material : twins.keySet()) {
            String lack = MaterialNames.of(material.getMaterialDef()) + MapSurvey.NO_TWIN;
            warnings.removeIf(warning -> warning.endsWith(lack));
        }
        // Those that a material came with are among the model's maps.
        Set<Texture> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        model.maps().forEach(map -> map.uses().forEach(use -> seen.add(use.texture())));
        for (ModelMap map : model.maps()) {
            for (MapUse use : map.uses()) {
                pinchMap(use).filter(seen::add).ifPresent(texture -> pinches.add(new Pinch(map, texture)));
            }
        }
    }

    /** The contents of its files, with the .j3o last. */
    public Map<Path, byte[]> files(ModelOutput output) throws BadFileException {
        return ModelWriter.sharpened(model, output, twins, pinches);
    }

    /** What the user may want to put right. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The texture memory that a map's pinchmaps add. */
    public long addedBytes(ModelMap map) {
        return pinches.stream()
                .filter(pinch -> pinch.map.equals(map))
                .mapToLong(pinch -> ImageTexels.bytes(pinch.texture.getImage(), 0))
                .sum();
    }

    /** What a map gained, in words. */
    public String gain(ModelMap map) {
        Optional<Texture> pinch =
                map.uses().stream().flatMap(use -> pinchMap(use).stream()).findFirst();
        if (pinch.isPresent()) {
            return "pinchmap " + ImageTexels.size(pinch.get().getImage(), 0);
        }
        if (map.uses().stream().anyMatch(this::follows)) {
            return "follows the colour";
        }
        String reason = map.texture().getMagFilter() == Texture.MagFilter.Nearest
                ? "nearest filter"
                : map.uses().stream().anyMatch(use -> use.kind().isPresent())
                        ? "no edges that gain"
                        : "follows no colour";
        return "nothing (" + map.leftBecause().orElse(reason) + ")";
    }

    private Optional<Texture> pinchMap(MapUse use) {
        MethodDescription method = MethodDescription.of(Method.SHARPENED);
        return use.slot()
                .flatMap(slot -> value(use, slot.parameter(method, method.use(Layer.PINCH))))
                .map(Texture.class::cast);
    }

    private boolean follows(MapUse use) {
        return FurtherMap.ofParameter(use.parameter())
                .flatMap(further -> value(use, further.followsParameter()))
                .isPresent();
    }

    private Optional<Object> value(MapUse use, String parameter) {
        return Optional.ofNullable(twins.get(use.material())).map(twin -> twin.getParamValue(parameter));
    }
}
