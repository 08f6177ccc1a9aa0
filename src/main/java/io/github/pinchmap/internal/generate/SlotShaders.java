package io.github.pinchmap.internal.generate;

import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.ShaderGlue;
import io.github.pinchmap.internal.method.Slot;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The GLSL that declares the slots' parameters, and reads each slot by whichever method fills it. */
final class SlotShaders {
    static final String FOLDER = "Shaders/Pinchmap/Material/";

    private static final String SLOT_PARAMETERS = """
            #ifdef $signal
                uniform sampler2D $signal;
            #endif
            #if defined($SLOT_SIZED) && defined(SIZES_CHECKED)
                uniform vec2 m_$SlotSize;
                #define $SLOT_SIZE(grid) m_$SlotSize
            #else
                #define $SLOT_SIZE(grid) vec2(textureSize(grid, 0))
            #endif
            uniform bool m_$SlotRepeats;
            #define $SLOT_REPEATS m_$SlotRepeats
            #ifdef $SLOT_MAY_FOLD
                uniform int m_$SlotFold;
                #define $SLOT_FOLD m_$SlotFold
            #else
                #define $SLOT_FOLD 0
            #endif
            #ifdef $SLOT_BAKED
                uniform vec4 m_$SlotTransform;
            #else
                const vec4 m_$SlotTransform = vec4(1.0, 1.0, 0.0, 0.0);
            #endif
            #if defined($SLOT_FAR_MAP) && defined($signal)
                uniform sampler2D m_$SlotFarMap;
                #define slots_far$Slot(value, at) slots_far(value, $signal, m_$SlotFarMap, at, $place)
            #else
                #define slots_far$Slot(value, at) (value)
            #endif
            """;

    private SlotShaders() {}

    static String parameters() {
        StringBuilder text = new StringBuilder("// The slots' parameters, and the functions of the methods in use.\n");
        text.append(imported("SlotValues.glsllib"));
        for (Slot slot : Slot.values()) {
            Map<String, String> signals = new LinkedHashMap<>();
            slot.signals()
                    .forEach(name -> signals.put(defined(name.define()), "#define $signal m_" + name.parameter()));
            text.append('\n').append(named(firstOf(signals) + SLOT_PARAMETERS, slot));
            slot.methods().forEach(method -> text.append(named(method.derivedDefines(), slot)));
            for (MethodDescription method : slot.methods()) {
                String samplers = MaterialBlocks.maps(method).stream()
                        .map(use -> "uniform sampler2D m_" + slot.parameter(method, use) + ";")
                        .collect(Collectors.joining("\n"));
                method.glue().ifPresent(glue -> text.append(firstOf(Map.of(inUse(slot, glue), samplers))));
            }
        }
        text.append('\n');
        for (Method method : Method.values()) {
            MethodDescription description = MethodDescription.of(method);
            description.glue().ifPresent(glue -> {
                String inAnySlot = description.kinds().stream()
                        .map(kind -> inUse(Slot.of(kind), glue))
                        .distinct()
                        .collect(Collectors.joining(" || "));
                text.append(firstOf(Map.of(inAnySlot, imported(glue.library()))));
            });
        }
        return text.toString();
    }

    static String reading() {
        StringBuilder body = new StringBuilder("Slots slots = slots_empty();\n\n");
        Map<String, String> overlays = new LinkedHashMap<>();
        for (Slot slot : Slot.values()) {
            body.append(named("SlotUv $at = fold_uv(uv, $SLOT_FOLD);\n", slot));
            Map<String, String> fills = new LinkedHashMap<>();
            for (MethodDescription method : slot.methods()) {
                method.glue().ifPresent(glue -> {
                    String inUse = inUse(slot, glue);
                    if (!glue.lookUp().apply(slot).isEmpty()) {
                        body.append(firstOf(Map.of(inUse, named(glue.lookUp().apply(slot), slot, method))));
                    }
                    String hasSignal = method.requiredLayers().contains(Layer.SIGNAL) ? "defined($signal) && " : "";
                    fills.put(hasSignal + inUse, named(glue.fill(), slot, method));
                    if (!glue.overlay().isEmpty()) {
                        overlays.put(inUse, named(glue.overlay(), slot, method));
                    }
                });
            }
            fills.put(
                    "defined($signal) && defined($SLOT_BAKED)",
                    "slots_fill$Slot(slots, slots_plain($signal, $at, m_$SlotTransform), 0.0);");
            fills.put("defined($signal)", "slots_fill$Slot(slots, texture($signal, uv), 0.0);");
            body.append(named(firstOf(fills), slot)).append('\n');
        }
        body.append("slots_finish(slots);\n").append(firstOf(overlays)).append("return slots;\n");
        return "// Reads each slot by its own method, for every material and pass.\n"
                + "// A slot with no bake is an ordinary texture; an empty one is white, or flat.\n"
                + imported("SurfaceUv.glsllib")
                + imported("SlotParameters.glsllib")
                + "\n// Takes derivatives of uv: call it before any discard.\nSlots slots_read(vec2 uv) {\n"
                + indented(body.toString())
                + "}\n";
    }

    /** The code of the first condition that holds. */
    private static String firstOf(Map<String, String> branches) {
        StringBuilder text = new StringBuilder();
        branches.forEach((condition, code) ->
                text.append(text.isEmpty() ? "#if " : "#elif ").append(condition + "\n" + indented(code)));
        return text + "#endif\n";
    }

    private static String named(String code, Slot slot, MethodDescription method) {
        String maps = MaterialBlocks.maps(method).stream()
                .filter(use -> use.lowerMipsOf() == null)
                .map(use -> "m_" + slot.parameter(method, use))
                .collect(Collectors.joining(", "));
        return named(code.replace("$maps", maps), slot);
    }

    private static String named(String code, Slot slot) {
        return code.replace("$place", "m_$SlotTransform, bool($SLOT_REPEATS)")
                .replace("$at", "$slotUv")
                .replace("$signal", "$SLOT_SIGNAL")
                .replace("$SLOT", slot.name())
                .replace("$Slot", slot.title())
                .replace("$slot", Keys.of(slot));
    }

    private static String inUse(Slot slot, ShaderGlue glue) {
        return defined(slot.name() + "_" + glue.define());
    }

    private static String defined(String name) {
        return "defined(" + name + ")";
    }

    private static String imported(String library) {
        return "#import \"" + FOLDER + library + "\"\n";
    }

    private static String indented(String code) {
        return code.indent(4).replaceAll("(?m)^ +$", "");
    }
}
