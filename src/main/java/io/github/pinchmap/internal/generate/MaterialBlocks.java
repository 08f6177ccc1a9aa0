package io.github.pinchmap.internal.generate;

import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.LayerUse;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.Parameter;
import io.github.pinchmap.internal.method.Slot;
import io.github.pinchmap.internal.method.StretchDescription;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The lines of a .j3md that follow from the descriptions. */
final class MaterialBlocks {
    private MaterialBlocks() {}

    static List<String> styleParameters() {
        return allParameters().stream()
                .filter(parameter -> parameter.role() == Parameter.Role.STYLE)
                .map(MaterialBlocks::declaration)
                .toList();
    }

    /** A slot whose signal the stock material lacks gets one. */
    static List<String> slotParameters(Set<String> stockParameters) {
        List<String> lines = new ArrayList<>();
        for (Slot slot : Slot.values()) {
            lines.add("// The " + Keys.of(slot) + " slot, as BakedTexture.applyTo fills it.");
            if (slot.signals().stream().noneMatch(signal -> stockParameters.contains(signal.parameter()))) {
                lines.add(linearTexture(slot.signals().get(0).parameter()));
            }
            lines.add(
                    slot.kind() == Kind.COLOR
                            ? "Texture2D " + slot.farParameter()
                            : linearTexture(slot.farParameter()));
            lines.add("Vector4 " + slot.transformParameter());
            lines.add("Vector2 " + slot.sizeParameter());
            lines.add("Boolean " + slot.repeatsParameter());
            lines.add("Int " + slot.foldParameter());
            lines.add("Boolean " + slot.sharpenedParameter());
            lines.add("Vector3 " + slot.reachParameter());
            lines.add("Boolean " + slot.marginParameter());
            lines.add("Boolean " + slot.smallPinchParameter());
            slot.methods().stream()
                    .flatMap(method -> maps(method).stream().map(use -> linearTexture(slot.parameter(method, use))))
                    .distinct()
                    .forEach(lines::add);
            lines.add("");
        }
        lines.add("// What applyTo sets beside the slots' textures.");
        allParameters().stream()
                .filter(parameter -> parameter.role() != Parameter.Role.STYLE)
                .forEach(parameter -> lines.add(declaration(parameter)));
        lines.addAll(List.of("", "// Accepted, and ignored."));
        Parameter.IGNORED.forEach(parameter -> lines.add(declaration(parameter)));
        return lines;
    }

    /** A switch for each further map that the stock material has a place for. */
    static List<String> furtherParameters(Set<String> stockParameters) {
        return FurtherMap.ALL.stream()
                .filter(map -> map.parameters().stream().anyMatch(stockParameters::contains))
                .map(map -> "Boolean " + map.followsParameter())
                .toList();
    }

    static List<String> furtherDefines() {
        return FurtherMap.ALL.stream()
                .map(map -> map.role().name() + "_FOLLOWS : " + map.followsParameter())
                .toList();
    }

    /** Those that shape the outline, which every pass needs, or the rest. */
    static List<String> defines(boolean ofOutline) {
        List<String> lines = new ArrayList<>();
        for (Slot slot : Slot.values()) {
            if (slot.shapesOutline() == ofOutline) {
                lines.addAll(defines(slot));
            }
        }
        for (Parameter parameter : allParameters()) {
            if (parameter.define() != null && parameter.shapesOutline() == ofOutline) {
                lines.add(parameter.define() + " : " + parameter.name());
            }
        }
        return lines;
    }

    /** A parameter has one define, so this takes a map that has none. */
    static List<String> tangentDefines() {
        List<String> lines = new ArrayList<>();
        lines.add("// The vertex shader passes tangents only with this define, and not every bake has a signal.");
        for (MethodDescription method : Slot.NORMAL.methods()) {
            if (!method.requiredLayers().contains(Layer.SIGNAL)) {
                lines.add(Slot.NORMAL.signals().get(0).define() + " : "
                        + Slot.NORMAL.parameter(method, maps(method).get(1)));
            }
        }
        return lines;
    }

    /** The layers that have a parameter of the method's own. The first one's define says that the method is in use. */
    static List<LayerUse> maps(MethodDescription method) {
        return method.layers().stream().filter(use -> use.parameter() != null).toList();
    }

    private static List<String> defines(Slot slot) {
        List<String> lines = new ArrayList<>();
        slot.signals().forEach(signal -> lines.add(signal.define() + " : " + signal.parameter()));
        lines.add(slot.name() + "_BAKED : " + slot.transformParameter());
        lines.add(slot.name() + "_SIZED : " + slot.sizeParameter());
        lines.add(slot.name() + "_FAR_MAP : " + slot.farParameter());
        lines.add(slot.name() + "_MAY_FOLD : " + slot.foldParameter());
        lines.add(slot.name() + "_SHARPENED : " + slot.sharpenedParameter());
        lines.add(slot.name() + "_HAS_MARGIN : " + slot.marginParameter());
        lines.add(slot.name() + "_SMALL_PINCH : " + slot.smallPinchParameter());
        for (MethodDescription method : slot.methods()) {
            List<LayerUse> maps = maps(method);
            method.glue()
                    .filter(glue -> method.derivedDefines().isEmpty())
                    .ifPresent(glue ->
                            lines.add(slot.name() + "_" + glue.define() + " : " + slot.parameter(method, maps.get(0))));
            for (LayerUse use : maps) {
                if (use.lowerMipsOf() != null) {
                    String parameter = slot.parameter(method, use);
                    lines.add(
                            parameter.replaceAll("(?<=.)(?=[A-Z])", "_").toUpperCase(Locale.ROOT) + " : " + parameter);
                }
            }
        }
        return lines;
    }

    private static Set<Parameter> allParameters() {
        Set<Parameter> all = new LinkedHashSet<>();
        for (Method method : Method.values()) {
            all.addAll(MethodDescription.of(method).parameters());
        }
        all.addAll(StretchDescription.OF_MAP);
        all.addAll(List.of(Parameter.HAS_DEFAULTS, Parameter.SIZES_CHECKED, Parameter.OWN_MAPS_FOLLOW));
        return all;
    }

    private static String declaration(Parameter parameter) {
        if (parameter.type().equals("Texture2D")) {
            return linearTexture(parameter.name());
        }
        return parameter.type() + " " + parameter.name()
                + (parameter.initial() == null ? "" : " : " + parameter.initial());
    }

    private static String linearTexture(String name) {
        return "Texture2D " + name + " -LINEAR";
    }
}
