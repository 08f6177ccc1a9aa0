package io.github.pinchmap.internal.method;

import io.github.pinchmap.format.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A material's place for one bake. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum Slot {
    /** Colour and alpha. */
    COLOR(
            Kind.COLOR,
            "Color",
            true,
            new Signal("ColorMap", "SLOT_COLOR_MAP"),
            new Signal("DiffuseMap", "SLOT_DIFFUSE_MAP"),
            new Signal("BaseColorMap", "SLOT_BASE_COLOR_MAP"),
            new Signal("Texture", "SLOT_TEXTURE")),
    /** Tangent-space normals. */
    NORMAL(Kind.NORMAL, "Normal", false, new Signal("NormalMap", "NORMALMAP"));

    /** A stock material's parameter for the slot's picture, and the define that says it is set. */
    public record Signal(String parameter, String define) {}

    private final Kind kind;
    private final String title;
    private final boolean shapesOutline;
    private final List<Signal> signals;

    Slot(Kind kind, String title, boolean shapesOutline, Signal... signals) {
        this.kind = kind;
        this.title = title;
        this.shapesOutline = shapesOutline;
        this.signals = List.of(signals);
    }

    /** The slot that bakes of a kind fill. */
    public static Slot of(Kind kind) {
        return kind == Kind.NORMAL ? NORMAL : COLOR;
    }

    /** The kind of bake that it takes. */
    public Kind kind() {
        return kind;
    }

    /** Its name as its parameters start with it. */
    public String title() {
        return title;
    }

    /** Whether it holds alpha, so that the shadow passes need it too. */
    public boolean shapesOutline() {
        return shapesOutline;
    }

    /** Each stock material has its own name for the picture. */
    public List<Signal> signals() {
        return signals;
    }

    /** The parameter for the scale and offset of the UV. */
    public String transformParameter() {
        return title + "Transform";
    }

    /** The parameter that says any pinchmap is a free one.. */
    public String sharpenedParameter() {
        return title + "Sharpened";
    }

    /** The parameter for how far off a free pinchmap acts; see {@link FreeForm#lasting}. */
    public String reachParameter() {
        return title + "PinchReach";
    }

    /** The parameter that says a free pinchmap has a hidden margin, which the UV must stay out of. */
    public String marginParameter() {
        return title + "HasMargin";
    }

    /** The parameter that says a free pinchmap is too coarse for a filtered fetch. */
    public String smallPinchParameter() {
        return title + "SmallPinch";
    }

    /** The parameter that says the bake tiles. */
    public String repeatsParameter() {
        return title + "Repeats";
    }

    /** The parameter that wraps the UV in a way that the bake's images do not; see {@link Placement#fold}. */
    public String foldParameter() {
        return title + "Fold";
    }

    /** The shortcut that holds the size of its bake's grid layer, which is quicker to read than the texture's. */
    public String sizeParameter() {
        return title + "Size";
    }

    /** The parameters that may hold its bake's grid layer; the first that is set does. */
    public List<String> gridParameters() {
        List<String> names = new ArrayList<>();
        for (MethodDescription method : methods()) {
            LayerUse grid = method.layers().get(0);
            if (grid.parameter() != null) {
                names.add(parameter(method, grid));
            }
        }
        signals.forEach(signal -> names.add(signal.parameter()));
        return names;
    }

    /** The parameter by which a .j3m gives the signal its lower mip levels. */
    public String farParameter() {
        return title + "FarMap";
    }

    /** The methods that can fill it. */
    public List<MethodDescription> methods() {
        return MethodDescription.where(method -> method.kinds().contains(kind)).stream()
                .map(MethodDescription::of)
                .collect(Collectors.toList());
    }

    /** The parameter for a layer other than the signal. It has a prefix in all but the method's first slot. */
    public String parameter(MethodDescription method, LayerUse use) {
        boolean isFirst = method.kinds().stream().allMatch(other -> of(other).compareTo(this) >= 0);
        return (isFirst ? "" : title) + Objects.requireNonNull(use.parameter());
    }
}
