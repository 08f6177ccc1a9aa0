package io.github.pinchmap.format;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All there is to know about a bake except its images. */
public record Layout(Method method, Kind kind, Wrap wrap, Content content, Map<Setting, List<Float>> settings) {
    /** The least side of a grid layer. */
    public static final int MIN_SIDE = 4;

    /** The greatest side of a grid layer. */
    public static final int MAX_SIDE = 2048;

    /** Checks and copies the settings. */
    public Layout {
        Map<Setting, List<Float>> copy = new TreeMap<>();
        settings.forEach((setting, values) -> {
            setting.check(values);
            copy.put(setting, List.copyOf(values));
        });
        settings = Collections.unmodifiableMap(copy);
    }

    /** A layout with no settings. */
    public Layout(Method method, Kind kind, Wrap wrap, Content content) {
        this(method, kind, wrap, content, Map.of());
    }

    /** This layout with one setting added or replaced. */
    public Layout with(Setting setting, Float... values) {
        Map<Setting, List<Float>> more = new TreeMap<>(settings);
        more.put(setting, List.of(values));
        return new Layout(method, kind, wrap, content, more);
    }

    /** The picture's width over its height. */
    public float aspect() {
        List<Float> stated = settings.get(Setting.ASPECT);
        Size cells = method.cells(content);
        return stated == null ? (float) cells.width() / cells.height() : stated.get(0);
    }

    /** The values of a setting that must be there. */
    public List<Float> setting(Setting setting) {
        List<Float> values = settings.get(setting);
        if (values == null) {
            throw new IllegalArgumentException("the key '" + Keys.of(setting) + "' is missing");
        }
        return values;
    }
}
