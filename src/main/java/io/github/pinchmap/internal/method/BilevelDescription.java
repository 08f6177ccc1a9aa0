package io.github.pinchmap.internal.method;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Mipmaps;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Bi-level textures. */
final class BilevelDescription implements MethodDescription {
    private static final String FOREGROUND = "BakedForeground";
    private static final String BACKGROUND = "BakedBackground";

    @Override
    public String title() {
        return "a bi-level texture";
    }

    @Override
    public String summary() {
        return "two-colour signs and lettering, at a byte a texel.";
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.COLOR);
    }

    @Override
    public int usualBytesPerTexel() {
        return 1;
    }

    @Override
    public List<LayerUse> layers() {
        return List.of(
                new LayerUse(Layer.LEVEL, 1, LayerUse.Reading.DATA, "LevelMap", null),
                new LayerUse(Layer.FAR, 1, LayerUse.Reading.LINEAR_PICTURE, "LevelFarMap", Layer.LEVEL));
    }

    @Override
    public List<Setting> settings() {
        return List.of(Setting.FOREGROUND, Setting.BACKGROUND);
    }

    @Override
    public void check(Layout layout, Function<Layer, Size> sizes) {
        Size level = sizes.apply(Layer.LEVEL);
        Size far = sizes.apply(Layer.FAR);
        require(
                far.equals(Mipmaps.halved(level)),
                "a " + far + " far image is not half of a " + level + " level image");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.EDGE_SOFTNESS,
                Parameter.EXACT_FETCH,
                Parameter.FOREGROUND,
                Parameter.style("Color", "Background").inEveryPass("HAS_BACKGROUND"),
                Parameter.baked("Color", FOREGROUND),
                Parameter.baked("Color", BACKGROUND));
    }

    @Override
    public Map<String, Object> values(Layout layout, Set<Layer> layers) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put(FOREGROUND, ParameterValues.LinearColor.ofSrgb(layout.setting(Setting.FOREGROUND)));
        values.put(BACKGROUND, ParameterValues.LinearColor.ofSrgb(layout.setting(Setting.BACKGROUND)));
        return values;
    }

    @Override
    public Optional<ShaderGlue> glue() {
        return Optional.of(new ShaderGlue(
                "BILEVEL", "BilevelSlot.glsllib", "slots.color = slots_bilevel($SLOT_SIZE($maps), $at);"));
    }
}
