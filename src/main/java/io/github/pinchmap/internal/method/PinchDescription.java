package io.github.pinchmap.internal.method;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Pinchmaps. */
final class PinchDescription implements MethodDescription {
    static final LayerUse PINCH = LayerUse.data(Layer.PINCH, "PinchMap");
    private static final String SHARED = "SharedPinchMap";
    private static final String MATCHING = "SignalsMatchPinchMaps";
    private static final String LOOK_UP = "SlotPinch $slotPinch = slots_pinch($maps, $SLOT_SIZE($maps), $at, $place);";

    @Override
    public String title() {
        return "a pinchmap";
    }

    @Override
    public String summary() {
        return "smooth outlines between shaded regions.";
    }

    @Override
    public int version(Layout layout) {
        return FreeForm.of(layout).isPresent() || layout.kind() == Kind.DATA ? 3 : 1;
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.allOf(Kind.class);
    }

    @Override
    public boolean takes(MethodOption choice) {
        return choice != MethodOption.PROFILE;
    }

    @Override
    public List<LayerUse> layers() {
        return List.of(PINCH, LayerUse.SIGNAL);
    }

    @Override
    public boolean takesFarSignal() {
        return true;
    }

    @Override
    public void check(Layout layout, Function<Layer, Size> sizes) {
        Size grid = sizes.apply(Layer.PINCH);
        if (FreeForm.of(layout).isPresent() && layout.content().equals(Content.whole(grid))) {
            return;
        }
        Size signal = sizes.apply(Layer.SIGNAL);
        int scale = signal.width() / grid.width();
        require(
                Integer.bitCount(scale) == 1
                        && scale <= 8
                        && signal.equals(new Size(grid.width() * scale, grid.height() * scale)),
                "a " + signal + " signal is not 1, 2, 4 or 8 times a " + grid + " pinchmap");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.EDGE_SOFTNESS,
                Parameter.style("Float", "PinchStrength").initially("1.0"),
                Parameter.style("Boolean", "SingleFetch").inEveryPass("PINCHMAP_SINGLE_FETCH"),
                Parameter.style("Color", "LineColor").inEveryPass("LINE"),
                Parameter.style("Float", "LineWidth").initially("0.25"),
                Parameter.style("Boolean", "LineWidthInPixels").inEveryPass("LINE_IN_PIXELS"),
                Parameter.style("Boolean", "DebugView").inMainPass("DEBUG_VIEW"),
                Parameter.shortcut(SHARED).inMainPass("SHARED_PINCHMAP"),
                Parameter.shortcut(MATCHING));
    }

    @Override
    public List<String> shortcuts(MaterialState material) {
        List<Slot> filled = new ArrayList<>(List.of(Slot.values()));
        filled.removeIf(slot -> !material.has(pinchMap(slot)) || material.has(slot.sharpenedParameter()));
        List<String> shortcuts = new ArrayList<>();
        if (!filled.isEmpty() && filled.stream().allMatch(slot -> signalMatches(material, slot))) {
            shortcuts.add(MATCHING);
        }
        if (filled.size() > 1 && filled.stream().skip(1).allMatch(slot -> sharesColors(material, slot))) {
            shortcuts.add(SHARED);
        }
        return shortcuts;
    }

    @Override
    public Optional<ShaderGlue> glue() {
        return Optional.of(new ShaderGlue(
                "PINCHMAP",
                "PinchSlot.glsllib",
                slot -> slot == Slot.COLOR
                        ? LOOK_UP
                        : String.join(
                                "\n",
                                "#if defined(COLOR_PINCHMAP) && defined(SHARED_PINCHMAP)",
                                "    SlotPinch $slotPinch = colorPinch;",
                                "#else",
                                "    " + LOOK_UP,
                                "#endif"),
                """
                SlotSignal $slotSignal;
                if ($slotPinch.isLong) {
                    $slotSignal = slots_pinchedAlong($maps, $signal, $slotPinch.lookup, $at, $place);
                } else {
                    $slotSignal.tap = slots_pinchTap($signal, $slotPinch);
                    $slotSignal.value = slots_far$Slot(slots_filtered($signal, $slotSignal.tap), $at);
                    $slotSignal.onEdge = slots_onCrease($slotPinch);
                }
                slots.$slotTap = $slotSignal.tap;
                slots_fill$Slot(slots, $slotSignal.value, $slotSignal.onEdge);""",
                "slots.color = slots_overlaid(slots.color, $maps, $slotPinch);"));
    }

    private String pinchMap(Slot slot) {
        return slot.parameter(this, PINCH);
    }

    private boolean signalMatches(MaterialState material, Slot slot) {
        return material.width(material.signalParameter(slot)) == material.width(pinchMap(slot));
    }

    private boolean sharesColors(MaterialState material, Slot slot) {
        return material.same(Slot.COLOR.transformParameter(), slot.transformParameter())
                && material.same(Slot.COLOR.repeatsParameter(), slot.repeatsParameter())
                && material.same(Slot.COLOR.foldParameter(), slot.foldParameter())
                && material.same(pinchMap(Slot.COLOR), pinchMap(slot));
    }
}
