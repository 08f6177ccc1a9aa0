package io.github.pinchmap.internal.binding;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.method.FreeForm;
import io.github.pinchmap.internal.method.LayerUse;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.ParameterValues;
import io.github.pinchmap.internal.method.Placement;
import io.github.pinchmap.internal.method.Slot;
import io.github.pinchmap.internal.method.StretchDescription;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The material parameters that stand for a bake, by name, for a material in memory and a .j3m alike. A value is a
 * {@link Layer}, standing for its texture, or what the engine takes for the parameter.
 */
public final class Parameters {
    private Parameters() {}

    /** Those of the bake's slot, for the layers that are textures of their own. */
    public static Map<String, Object> ofSlot(
            Layout layout, Map<Layer, Size> sizes, Placement placement, String signalParameter) {
        Set<Layer> layers = sizes.keySet();
        Size grid = Objects.requireNonNull(sizes.get(layout.method().gridLayer()));
        Slot slot = Slot.of(layout.kind());
        MethodDescription method = MethodDescription.of(layout.method());
        Map<String, Object> values = new LinkedHashMap<>();
        if (layers.contains(Layer.SIGNAL)) {
            values.put(signalParameter, Layer.SIGNAL);
        }
        if (layers.contains(Layer.FAR) && method.takesFarSignal()) {
            values.put(slot.farParameter(), Layer.FAR);
        }
        for (LayerUse use : method.layers()) {
            if (use.parameter() != null && use.lowerMipsOf() == null && layers.contains(use.layer())) {
                values.put(slot.parameter(method, use), use.layer());
            }
        }
        if (method.isKept(Layer.SIGNAL)) {
            values.put(slot.sharpenedParameter(), true);
            values.put(slot.reachParameter(), reach(FreeForm.SHARPENED));
            if (!sizes.getOrDefault(Layer.PINCH, grid).equals(grid)) {
                values.put(slot.smallPinchParameter(), true);
            }
        }
        FreeForm.of(layout).ifPresent(form -> {
            values.put(slot.sharpenedParameter(), true);
            values.put(slot.reachParameter(), reach(form));
            if (!layout.content().equals(Content.whole(grid))) {
                values.put(slot.marginParameter(), true);
            }
            // The least pinchmap under a finer signal is one that moves nothing.
            boolean isSmaller = !grid.equals(sizes.get(Layer.SIGNAL)) && grid.width() > Layout.MIN_SIDE;
            if (form == FreeForm.COARSE || isSmaller) {
                values.put(slot.smallPinchParameter(), true);
            }
        });
        values.put(slot.transformParameter(), transform(layout, grid, placement.flipY()));
        if (layout.wrap() == Wrap.REPEAT) {
            values.put(slot.repeatsParameter(), true);
        }
        if (placement.fold(layout) != 0) {
            values.put(slot.foldParameter(), placement.fold(layout));
        }
        values.putAll(forEngine(method.values(layout, layers)));
        return values;
    }

    private static Vector3f reach(FreeForm form) {
        return new Vector3f(form.lasting(), form.fading(), form.sideways());
    }

    /** Those that a .j3m needs besides, since a PNG has no mip levels. */
    public static Map<String, Object> ofLowerMips(Layout layout) {
        MethodDescription method = MethodDescription.of(layout.method());
        Map<String, Object> values = new LinkedHashMap<>();
        for (LayerUse use : method.layers()) {
            if (use.parameter() != null && use.lowerMipsOf() != null) {
                values.put(Slot.of(layout.kind()).parameter(method, use), use.layer());
            }
        }
        return values;
    }

    /** Those of the bake's stretch layer. */
    public static Map<String, Object> ofStretch(Layout layout, Placement placement) {
        return forEngine(StretchDescription.mapValues(layout, placement));
    }

    /** The scale and offset from a mesh's UV to the content rectangle of a grid layer of this size. */
    public static Vector4f transform(Layout layout, Size grid, boolean flipY) {
        float width = (float) layout.content().width() / grid.width();
        float height = (float) layout.content().height() / grid.height();
        float left = (float) layout.content().x() / grid.width();
        float top = (float) layout.content().y() / grid.height();
        return flipY ? new Vector4f(width, -height, left, top + height) : new Vector4f(width, height, left, top);
    }

    /** Sets a parameter that the material's definition has. */
    public static void set(Material material, String name, Object value) {
        material.setParam(name, material.getMaterialDef().getMaterialParam(name).getVarType(), value);
    }

    /** Clears those of the parameters that the material has. */
    static void clear(Material material, List<String> names) {
        names.stream().filter(name -> material.getParam(name) != null).forEach(material::clearParam);
    }

    static Object forEngine(Object value) {
        if (value instanceof ParameterValues.Vector4 vector) {
            return new Vector4f(vector.x(), vector.y(), vector.z(), vector.w());
        }
        if (value instanceof ParameterValues.LinearColor color) {
            return new ColorRGBA(color.red(), color.green(), color.blue(), color.alpha());
        }
        return value;
    }

    private static Map<String, Object> forEngine(Map<String, Object> described) {
        Map<String, Object> values = new LinkedHashMap<>();
        described.forEach((name, value) -> values.put(name, forEngine(value)));
        return values;
    }
}
