package io.github.pinchmap;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import java.util.List;

/** A material's place for one bake, and the table of the parameters that each method's images go in. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
enum Slot {
    COLOR(
            "Color",
            List.of("ColorMap", "DiffuseMap", "BaseColorMap"),
            List.of("BakedForeground", "BakedBackground", MaterialText.LEVEL_FAR_MAP),
            List.of(
                    new Port(Method.PINCHMAP, Layer.PINCH, "PinchMap"),
                    new Port(Method.SILMAP, Layer.SILHOUETTE, "SilhouetteMap"),
                    new Port(Method.BILEVEL, Layer.LEVEL, "LevelMap"))),
    NORMAL(
            "Normal",
            List.of("NormalMap"),
            List.of("CurveWidth", "CurvesOverNormalMap"),
            List.of(
                    new Port(Method.PINCHMAP, Layer.PINCH, "NormalPinchMap"),
                    new Port(Method.SILMAP, Layer.SILHOUETTE, "NormalSilhouetteMap"),
                    new Port(Method.CURVES, Layer.CURVES, "CurveMap"),
                    new Port(Method.CURVES, Layer.PROFILE, "CurveProfile"),
                    new Port(Method.CURVES, Layer.FAR, "CurveFarMap")));

    /** The parameter that takes one layer of one method. */
    record Port(Method method, Layer layer, String parameter) {}

    private final String prefix;
    private final List<String> signalParameters;
    private final List<String> settingParameters;
    private final List<Port> ports;

    Slot(String prefix, List<String> signalParameters, List<String> settingParameters, List<Port> ports) {
        this.prefix = prefix;
        this.signalParameters = signalParameters;
        this.settingParameters = settingParameters;
        this.ports = ports;
    }

    static Slot of(Kind kind) {
        return kind == Kind.COLOR ? COLOR : NORMAL;
    }

    String transformParameter() {
        return prefix + "Transform";
    }

    String onlyFlippedParameter() {
        return prefix + "OnlyFlipped";
    }

    String repeatsParameter() {
        return prefix + "Repeats";
    }

    /** The stock parameter that takes the signal. Each stock material has its own name for it. */
    String signalParameter(MaterialDef definition) {
        return signalParameters.stream()
                .filter(name -> definition.getMaterialParam(name) != null)
                .findFirst()
                .orElse(signalParameters.get(0));
    }

    List<Port> ports(Method method) {
        return ports.stream().filter(port -> port.method() == method).toList();
    }

    /** Removes all that any bake may have put in this slot. */
    void clear(Material material) {
        Parameters.clear(material, signalParameters);
        Parameters.clear(material, settingParameters);
        Parameters.clear(material, ports.stream().map(Port::parameter).toList());
        Parameters.clear(material, List.of(transformParameter(), onlyFlippedParameter(), repeatsParameter()));
        Parameters.clear(material, Shortcuts.PARAMETERS);
        StretchOwner.of(this).release(material);
    }
}
