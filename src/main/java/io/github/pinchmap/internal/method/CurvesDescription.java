package io.github.pinchmap.internal.method;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.CurveProfile;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Feature curves. */
public final class CurvesDescription implements MethodDescription {
    /** The parameter that takes the cross-section. */
    public static final String PROFILE = "CurveProfile";

    private static final String WIDTH = "CurveWidth";
    private static final String OVER_NORMAL_MAP = "CurvesOverNormalMap";

    CurvesDescription() {}

    @Override
    public String title() {
        return "feature curves";
    }

    @Override
    public String summary() {
        return "grooves and seams from an SVG's paths.";
    }

    @Override
    public Input input() {
        return Input.PATHS;
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.NORMAL);
    }

    @Override
    public boolean takes(MethodOption choice) {
        return choice == MethodOption.PROFILE;
    }

    @Override
    public boolean isAutomatic() {
        return false;
    }

    @Override
    public List<LayerUse> layers() {
        return List.of(
                LayerUse.data(Layer.CURVES, "CurveMap"),
                LayerUse.data(Layer.PROFILE, PROFILE),
                new LayerUse(Layer.FAR, 4, LayerUse.Reading.LINEAR_PICTURE, "CurveFarMap", null));
    }

    @Override
    public List<Setting> settings() {
        return List.of(Setting.CURVE_WIDTH);
    }

    /** Each cell takes two by three texels, and there is one more row and column of them than of cells. */
    @Override
    public Size cells(Content content) {
        return new Size(content.width() / 2 - 1, content.height() / 3 - 1);
    }

    @Override
    public void check(Layout layout, Function<Layer, Size> sizes) {
        Size curves = sizes.apply(Layer.CURVES);
        Size profile = sizes.apply(Layer.PROFILE);
        require(
                curves.width() % 2 == 0 && curves.height() % 3 == 0 && curves.width() >= 4 && curves.height() >= 6,
                "a " + curves + " image cannot hold feature curves");
        require(layout.content().equals(Content.whole(curves)), "feature curves cannot have a margin");
        require(profile.equals(CurveProfile.SIZE), "a profile image must be " + CurveProfile.SIZE + ", not " + profile);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.style("Float", "CurveDepth").initially("1.0"),
                Parameter.style("Color", "CurveColor").inMainPass("CURVE_COLOR"),
                Parameter.style("Color", "CurveOuterColor").inMainPass("CURVE_OUTER_COLOR"),
                Parameter.baked("Float", WIDTH),
                Parameter.baked("Boolean", OVER_NORMAL_MAP).inMainPass("CURVES_OVER_NORMAL_MAP"));
    }

    @Override
    public Map<String, Object> values(Layout layout, Set<Layer> layers) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put(WIDTH, layout.setting(Setting.CURVE_WIDTH).get(0));
        values.put(OVER_NORMAL_MAP, layers.contains(Layer.SIGNAL));
        return values;
    }

    @Override
    public Optional<ShaderGlue> glue() {
        return Optional.of(new ShaderGlue("CURVES", "CurvesSlot.glsllib", "slots_fillCurves(slots, $at);"));
    }
}
