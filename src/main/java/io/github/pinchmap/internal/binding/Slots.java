package io.github.pinchmap.internal.binding;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.texture.Texture;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.internal.method.LayerUse;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.Parameter;
import io.github.pinchmap.internal.method.Slot;
import java.util.ArrayList;
import java.util.List;

/** A material's slots, as the engine holds them. */
public final class Slots {
    private static final String SIGNAL_ENDING = "." + Keys.of(Layer.SIGNAL) + ".png";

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
        return holdsImages(slot, material) || material.getParam(slot.transformParameter()) != null;
    }

    /** Whether a slot has any of a bake's images other than its signal. */
    static boolean holdsImages(Slot slot, Material material) {
        for (MethodDescription method : slot.methods()) {
            for (LayerUse use : method.layers()) {
                if (use.parameter() != null && material.getParamValue(slot.parameter(method, use)) != null) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a texture is one of a bake's images, as our loader or a saved material gives it. */
    static boolean isBaked(Texture texture) {
        return texture.getImage() instanceof LayerImage
                || (texture.getKey() != null && texture.getKey().getName().endsWith(SIGNAL_ENDING));
    }

    /** Whether a slot's signal is a game's own texture, which was sharpened. */
    public static boolean keepsGamesTexture(Slot slot, Material material) {
        return material.getParam(slot.sharpenedParameter()) != null
                && !(material.getParamValue(signalParameter(slot, material.getMaterialDef())) instanceof Texture texture
                        && isBaked(texture));
    }

    /** The parameter for the pinchmap of a sharpened texture. */
    static String pinchParameter(Slot slot) {
        MethodDescription method = MethodDescription.of(Method.SHARPENED);
        return slot.parameter(method, method.use(Layer.PINCH));
    }

    /** Removes all that any bake may have put in a slot, its texture, and every shortcut. */
    public static void clear(Slot slot, Material material) {
        Parameters.clear(material, List.of(signalParameter(slot, material.getMaterialDef())));
        clearBake(slot, material);
    }

    /**
     * The same before a bake goes in. A game's own shader may draw its own texture beside a bake that has no signal.
     */
    public static void makeRoom(Slot slot, Material material) {
        MaterialDef definition = material.getMaterialDef();
        boolean isGames = !MaterialNames.isOurs(definition)
                && material.getParamValue(pinchParameter(slot)) == null
                && material.getParamValue(signalParameter(slot, definition)) instanceof Texture texture
                && !isBaked(texture);
        if (isGames) {
            clearBake(slot, material);
        } else {
            clear(slot, material);
        }
    }

    /** A new list of the parameters for a slot's textures but the signal, and for how they lie. */
    static List<String> bakeParameters(Slot slot) {
        List<String> names = new ArrayList<>(List.of(
                slot.transformParameter(),
                slot.repeatsParameter(),
                slot.foldParameter(),
                slot.sharpenedParameter(),
                slot.smallPinchParameter(),
                slot.reachParameter(),
                slot.marginParameter(),
                slot.farParameter(),
                slot.sizeParameter()));
        for (MethodDescription method : slot.methods()) {
            for (LayerUse use : method.layers()) {
                if (use.parameter() != null) {
                    names.add(slot.parameter(method, use));
                }
            }
        }
        return names;
    }

    private static void clearBake(Slot slot, Material material) {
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
