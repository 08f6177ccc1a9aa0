package io.github.pinchmap.internal.method;

import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Wrap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Variable stretch. As a method it is an ordinary texture with a stretch map. A bake of any other method may have such
 * a map too, so the map belongs to the material and not to a slot.
 */
public final class StretchDescription implements MethodDescription {
    /** The parameter that records what brought the map. */
    public static final String OWNERS = "StretchOwners";

    /** The parameters that come and go with the map. */
    public static final List<Parameter> OF_MAP = List.of(
            Parameter.baked("Texture2D", "StretchMap").inEveryPass("STRETCH_MAP"),
            Parameter.baked("Vector4", "StretchRange"),
            Parameter.baked("Vector4", "StretchTransform"),
            Parameter.baked("Boolean", "StretchRepeats").inEveryPass("STRETCH_REPEATS"),
            Parameter.baked("Int", "StretchFold").inEveryPass("STRETCH_FOLD"),
            Parameter.baked("Int", OWNERS));

    StretchDescription() {}

    /** The values for a bake's stretch map, which has no margin. */
    public static Map<String, Object> mapValues(Layout layout, Placement placement) {
        List<Float> range = layout.settings().getOrDefault(Setting.STRETCH_RANGE, List.of(0f, 0f, 0f, 0f));
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("StretchMap", Layer.STRETCH);
        values.put("StretchRange", ParameterValues.Vector4.of(range));
        values.put("StretchTransform", ParameterValues.Vector4.flip(placement.flipY()));
        if (layout.wrap() == Wrap.REPEAT) {
            values.put("StretchRepeats", true);
        }
        if (placement.fold(layout) != 0) {
            values.put("StretchFold", placement.fold(layout));
        }
        return values;
    }

    @Override
    public String title() {
        return "a stretch bake";
    }

    @Override
    public String summary() {
        return "an ordinary texture with --rigid parts.";
    }

    @Override
    public boolean isAutomatic() {
        return false;
    }

    @Override
    public List<LayerUse> layers() {
        return List.of(LayerUse.SIGNAL, LayerUse.data(Layer.STRETCH, null));
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.style("Vector2", "Stretch").initially("1.0 1.0"),
                Parameter.style("Boolean", "VertexStretch").inEveryPass("VERTEX_STRETCH"));
    }

    @Override
    public Optional<ShaderGlue> glue() {
        return Optional.empty();
    }
}
