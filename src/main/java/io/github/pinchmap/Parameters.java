package io.github.pinchmap;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector4f;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The material parameters that stand for a bake, by name, for {@link BakedTexture} and {@link MaterialText} alike. A
 * value is a {@link Layer}, standing for its texture, or what the engine takes for the parameter.
 */
final class Parameters {
    private Parameters() {}

    /** Those of the bake's slot. */
    static Map<String, Object> ofSlot(Layout layout, Set<Layer> layers, Vector4f transform, String signalParameter) {
        Slot slot = Slot.of(layout.kind());
        List<Slot.Port> ports = slot.ports(layout.method());
        if (ports.isEmpty() && layout.method() != Method.STRETCH) {
            throw new IllegalArgumentException("a " + Keys.of(layout.method()) + " bake cannot fill the "
                    + Keys.of(layout.kind()) + " slot; bake it with another method");
        }
        Map<String, Object> values = new LinkedHashMap<>();
        if (layers.contains(Layer.SIGNAL)) {
            values.put(signalParameter, Layer.SIGNAL);
        }
        for (Slot.Port port : ports) {
            if (!layers.contains(port.layer())) {
                throw new IllegalArgumentException("the key '" + Keys.of(port.layer()) + "' is missing");
            }
            values.put(port.parameter(), port.layer());
        }
        values.put(slot.transformParameter(), transform);
        if (layout.wrap() == Wrap.REPEAT) {
            values.put(slot.repeatsParameter(), true);
        }
        if (layout.method() == Method.BILEVEL) {
            values.put("BakedForeground", linear(layout.setting(Setting.FOREGROUND)));
            values.put("BakedBackground", linear(layout.setting(Setting.BACKGROUND)));
        }
        if (layout.method() == Method.CURVES) {
            values.put("CurveWidth", layout.setting(Setting.CURVE_WIDTH).get(0));
            values.put("CurvesOverNormalMap", layers.contains(Layer.SIGNAL));
        }
        return values;
    }

    /** Those of the bake's stretch layer, which has no margin. */
    static Map<String, Object> ofStretch(Layout layout, boolean flipY) {
        List<Float> range = layout.settings().getOrDefault(Setting.STRETCH_RANGE, List.of(0f, 0f, 0f, 0f));
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("StretchMap", Layer.STRETCH);
        values.put("StretchRange", new Vector4f(range.get(0), range.get(1), range.get(2), range.get(3)));
        values.put("StretchTransform", flip(flipY));
        if (layout.wrap() == Wrap.REPEAT) {
            values.put("StretchRepeats", true);
        }
        return values;
    }

    /** The transform of an image that has no margin. */
    static Vector4f flip(boolean flipY) {
        return flipY ? new Vector4f(1, -1, 0, 1) : new Vector4f(1, 1, 0, 0);
    }

    /** The scale and offset from a mesh's UV to the content rectangle of a grid layer of this size. */
    static Vector4f transform(Layout layout, Size grid, boolean flipY) {
        float width = (float) layout.content().width() / grid.width();
        float height = (float) layout.content().height() / grid.height();
        float left = (float) layout.content().x() / grid.width();
        float top = (float) layout.content().y() / grid.height();
        return flipY ? new Vector4f(width, -height, left, top + height) : new Vector4f(width, height, left, top);
    }

    /** Clears those of the parameters that the material has. */
    static void clear(Material material, List<String> names) {
        names.stream().filter(name -> material.getParam(name) != null).forEach(material::clearParam);
    }

    /** By the sRGB curve that textures get; {@link ColorRGBA#setAsSrgb} only comes near it. */
    private static ColorRGBA linear(List<Float> srgb) {
        return new ColorRGBA(linear(srgb.get(0)), linear(srgb.get(1)), linear(srgb.get(2)), srgb.get(3));
    }

    private static float linear(float srgb) {
        return (float) (srgb <= 0.04045 ? srgb / 12.92 : StrictMath.pow((srgb + 0.055) / 1.055, 2.4));
    }
}
