package io.github.pinchmap.internal.method;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.vector.VectorSurvey;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The vector method. */
final class VectorDescription implements MethodDescription {
    private static final String PAINTS = "VectorPaints";

    @Override
    public String title() {
        return "a vector bake";
    }

    @Override
    public String summary() {
        return "an SVG's own curves, exact at any zoom.";
    }

    @Override
    public int version() {
        return 2;
    }

    @Override
    public int version(Layout layout) {
        return paints(layout) >= VectorSurvey.SHADES ? 3 : version();
    }

    @Override
    public Input input() {
        return Input.DRAWING;
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.COLOR);
    }

    @Override
    public boolean takes(MethodOption choice) {
        return false;
    }

    @Override
    public List<LayerUse> layers() {
        return List.of(
                new LayerUse(Layer.FAR, 4, LayerUse.Reading.LINEAR_PICTURE, "VectorFarMap", null),
                LayerUse.data(Layer.VECTOR, "VectorMap"));
    }

    @Override
    public int channels(Layout layout, Layer layer) {
        return layer == Layer.FAR && paints(layout) == VectorSurvey.WHITE ? 1 : 4;
    }

    @Override
    public List<Setting> settings() {
        return List.of(Setting.ASPECT, Setting.VECTOR_PAINTS);
    }

    @Override
    public void check(Layout layout, Function<Layer, Size> sizes) {
        require(layout.content().equals(Content.whole(sizes.apply(Layer.FAR))), "a vector bake cannot have a margin");
    }

    @Override
    public void checkImages(Layout layout, Map<Layer, Texels> images) {
        VectorSurvey survey = new VectorSurvey(Objects.requireNonNull(images.get(Layer.VECTOR)));
        boolean isGrey = Objects.requireNonNull(images.get(Layer.FAR)).channels() == 1;
        require(
                survey.paints() <= Math.max(paints(layout), VectorSurvey.WHITE + 1)
                        && isGrey == (paints(layout) == VectorSurvey.WHITE),
                "its images do not go with its " + Keys.of(Setting.VECTOR_PAINTS));
        Content far = layout.content();
        require(
                far.width() * survey.grid().height()
                        == far.height() * survey.grid().width(),
                "its far image does not go with " + survey.grid() + " cells");
    }

    @Override
    public Map<String, Number> figures(Bake bake) {
        VectorSurvey survey = new VectorSurvey(bake.image(Layer.VECTOR));
        Map<String, Number> figures = new LinkedHashMap<>();
        figures.put("curves.mean", Math.round(100 * survey.meanCurves()) / 100.0);
        figures.put("curves.worst", survey.mostCurves());
        return figures;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.EDGE_SOFTNESS,
                Parameter.FOREGROUND,
                Parameter.baked("Int", PAINTS).inEveryPass("VECTOR_PAINTS"));
    }

    @Override
    public Map<String, Object> values(Layout layout, Set<Layer> layers) {
        return Map.of(PAINTS, paints(layout));
    }

    @Override
    public Optional<ShaderGlue> glue() {
        return Optional.of(
                new ShaderGlue("VECTOR", "VectorSlot.glsllib", "slots.color = slots_vector($maps, $at, $place);"));
    }

    private static int paints(Layout layout) {
        return Math.round(layout.setting(Setting.VECTOR_PAINTS).get(0));
    }
}
