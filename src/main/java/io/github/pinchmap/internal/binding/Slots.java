package io.github.pinchmap.internal.binding;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import io.github.pinchmap.internal.method.LayerUse;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.Parameter;
import io.github.pinchmap.internal.method.Slot;
import java.util.ArrayList;
import java.util.List;

/** A material's slots, as the engine holds them. */
public final class Slots {
    private Slots() {}

    /** The stock parameter that takes a slot's signal in a definition. */
    public static String signalParameter(Slot slot, MaterialDef definition) {
        return slot.signals().stream()
                .map(Slot.Signal::parameter)
                .filter(name -> definition.getMaterialParam(name) != null)
                .findFirst()
                .orElse(slot.signals().get(0).parameter());
    }

    /** Whether a slot has a bake's transform or any of its images. A .j3m written by hand may lack the first. */
    static boolean holdsBake(Slot slot, Material material) {
        for (MethodDescription method : slot.methods()) {
            for (LayerUse use : method.layers()) {
                if (use.parameter() != null && material.getParamValue(slot.parameter(method, use)) != null) {
                    return true;
                }
            }
        }
        return material.getParam(slot.transformParameter()) != null;
    }

    /** A new list of the parameters for a slot's textures, and for how they lie. */
    static List<String> bakeParameters(Slot slot) {
        List<String> names = new ArrayList<>(List.of(
                slot.transformParameter(),
                slot.repeatsParameter(),
                slot.foldParameter(),
                slot.sharpenedParameter(),
                slot.smallPinchParameter(),
                slot.farParameter(),
                slot.sizeParameter()));
        slot.signals().forEach(signal -> names.add(signal.parameter()));
        for (MethodDescription method : slot.methods()) {
            for (LayerUse use : method.layers()) {
                if (use.parameter() != null) {
                    names.add(slot.parameter(method, use));
                }
            }
        }
        return names;
    }

    /** Removes all that any bake may have put in a slot, and every shortcut. */
    public static void clear(Slot slot, Material material) {
        List<String> names = bakeParameters(slot);
        for (MethodDescription method : slot.methods()) {
            for (Parameter parameter : method.parameters()) {
                if (parameter.role() != Parameter.Role.STYLE) {
                    names.add(parameter.name());
                }
            }
        }
        Parameters.clear(material, names);
        if (slot == Slot.COLOR) {
            FollowingMaps.clear(material);
        }
        StretchOwner.of(slot).release(material);
    }
}
