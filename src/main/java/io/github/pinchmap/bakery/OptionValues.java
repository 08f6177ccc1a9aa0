package io.github.pinchmap.bakery;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Every option by name, to print or compare. */
final class OptionValues {
    private OptionValues() {}

    /** Those that differ from the defaults. */
    static Map<String, @Nullable Object> given(BakeryOptions options) {
        Map<String, @Nullable Object> usual = of(BakeryOptions.defaults());
        Map<String, @Nullable Object> given = of(options);
        given.entrySet().removeIf(option -> Objects.equals(option.getValue(), usual.get(option.getKey())));
        return given;
    }

    private static Map<String, @Nullable Object> of(BakeryOptions options) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put("method", options.method);
        values.put("kind", options.kind);
        values.put("wrap", options.wrap);
        values.put("maps", options.maps);
        values.put("size", options.size);
        values.put("longerSide", options.longerSide);
        values.put("maxBytes", options.maxBytes);
        values.put("svgSide", options.svgSide);
        values.put("mask", options.mask);
        values.put("maskFile", options.maskFile);
        values.put("signalScale", options.signalScale);
        values.put("singleFetch", options.singleFetch);
        values.put("heightDepth", options.heightDepth);
        values.put("greenFlipped", options.greenFlipped);
        values.put("profile", options.profile);
        values.put("profileFile", options.profileFile);
        values.put("width", options.width);
        values.put("base", options.base);
        values.put("straight", options.straight);
        values.put("measured", options.measured);
        values.put("font", options.font);
        values.put("rigid", options.rigid);
        values.put("stretchModel", options.stretchModel);
        values.put("stretchSize", options.stretchSize);
        return values;
    }
}
