package io.github.pinchmap.internal.binding;

import com.jme3.material.TechniqueDef;
import com.jme3.shader.DefineList;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.Slot;
import io.github.pinchmap.internal.method.StretchDescription;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The engine compiles a program for each set of defines and values. This gives the same set to materials that one
 * program can draw. No picture changes.
 */
final class SharedPrograms {
    private static final String CUT_OUT = "AlphaDiscardThreshold";

    /** The stock floats of which a shader only asks whether they are set. */
    private static final List<String> SET_OR_NOT = List.of(
            CUT_OUT,
            "AoStrength",
            "DesaturationValue",
            "ExpFog",
            "ExpSqFog",
            "NormalScale",
            "PointSize",
            "SpecularAAKappa",
            "SpecularAASigma",
            "StaticSunIntensity");

    /** The passes that read the slots only for a cut-out. */
    private static final List<String> OUTLINE_PASSES = List.of("PreShadow", "PostShadow", "PreNormalPass");

    private static final String PAINTS = "VectorPaints";

    /** Of VECTOR_PAINTS. A flat drawing that is folded shares the program for gradients. */
    private static final int FLAT = 2;

    /** The same. Few drawings hold a picture, so they share the program that draws every paint. */
    private static final int WITH_PICTURES = 4;

    private final TechniqueDef technique;
    private final List<Consumer<DefineList>> rules = new ArrayList<>();

    SharedPrograms(TechniqueDef technique) {
        this.technique = technique;
        for (String name : SET_OR_NOT) {
            forSet(name, (defines, id) -> defines.set(id, 1f));
        }
        Integer fold = id(Slot.COLOR.foldParameter());
        forSet(PAINTS, (defines, id) -> {
            if (defines.getInt(id) == WITH_PICTURES || (defines.getInt(id) == FLAT && isSet(defines, fold))) {
                defines.set(id, defines.getInt(id) + 1);
            }
        });
        for (Slot slot : Slot.values()) {
            shareFolds(slot);
        }
        if (OUTLINE_PASSES.contains(technique.getName())) {
            shareSolidOutlines();
        }
    }

    void apply(DefineList defines) {
        for (int at = 0; at < rules.size(); at++) {
            rules.get(at).accept(defines);
        }
    }

    /**
     * The code for folds costs a few instructions where it is idle. Only the lightest lookups are worth sparing that.
     */
    private void shareFolds(Slot slot) {
        MethodDescription sharpening = MethodDescription.of(Method.SHARPENED);
        Integer fold = id(slot.foldParameter());
        Integer sharpened = id(slot.sharpenedParameter());
        Integer pinchMap = id(slot.parameter(sharpening, sharpening.use(Layer.PINCH)));
        Integer smallPinch = id(slot.smallPinchParameter());
        Integer paints = slot == Slot.COLOR ? id(PAINTS) : null;
        Integer margin = id(slot.marginParameter());
        forSet(slot.transformParameter(), (defines, baked) -> {
            boolean isFree = isSet(defines, sharpened) && isSet(defines, pinchMap);
            boolean isFlat = paints != null && defines.getInt(paints) == FLAT;
            if (fold != null && (defines.isSet(fold) || !(isFree || isFlat) || isSet(defines, smallPinch))) {
                defines.set(fold, 1);
                // One program reads every other free pinchmap: exactly, and with its margin as a uniform.
                if (isFree && smallPinch != null && margin != null) {
                    defines.set(smallPinch, true);
                    defines.unset(margin);
                }
            }
        });
    }

    private void shareSolidOutlines() {
        List<String> unread = Slots.bakeParameters(Slot.COLOR);
        Slot.COLOR.signals().forEach(signal -> unread.add(signal.parameter()));
        for (Method method : Method.values()) {
            MethodDescription.of(method).parameters().forEach(parameter -> unread.add(parameter.name()));
        }
        StretchDescription.OF_MAP.forEach(parameter -> unread.add(parameter.name()));
        int[] ids = TunedTechnique.defineIds(technique, unread);
        Integer cutOut = id(CUT_OUT);
        rules.add(defines -> {
            if (!isSet(defines, cutOut)) {
                for (int id : ids) {
                    defines.unset(id);
                }
            }
        });
    }

    /** Adds a rule that holds where a parameter's define is set. */
    private void forSet(String parameter, ObjIntConsumer<DefineList> rule) {
        Integer id = id(parameter);
        if (id != null) {
            rules.add(defines -> {
                if (defines.isSet(id)) {
                    rule.accept(defines, id);
                }
            });
        }
    }

    private @Nullable Integer id(String parameter) {
        return technique.getShaderParamDefineId(parameter);
    }

    private static boolean isSet(DefineList defines, @Nullable Integer id) {
        return id != null && defines.isSet(id);
    }
}
