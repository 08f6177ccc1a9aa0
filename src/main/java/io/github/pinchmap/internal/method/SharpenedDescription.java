package io.github.pinchmap.internal.method;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A game's own texture, kept as it is, with a free pinchmap if it has anything to gain. */
final class SharpenedDescription implements MethodDescription {
    @Override
    public String title() {
        return "a sharpened texture";
    }

    @Override
    public String summary() {
        return "the texture as it is, and a pinchmap.";
    }

    @Override
    public int version() {
        return 3;
    }

    @Override
    public Input input() {
        return Input.TEXTURE;
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.allOf(Kind.class);
    }

    @Override
    public boolean takes(MethodOption choice) {
        return choice == MethodOption.FURTHER_MAPS;
    }

    @Override
    public boolean isAutomatic() {
        return false;
    }

    @Override
    public List<LayerUse> layers() {
        return List.of(LayerUse.SIGNAL, PinchDescription.PINCH);
    }

    @Override
    public List<Layer> requiredLayers() {
        return List.of(Layer.SIGNAL);
    }

    @Override
    public boolean isKept(Layer layer) {
        return layer == Layer.SIGNAL || FurtherMap.of(layer).isPresent();
    }

    @Override
    public int channels(Layout layout, Layer layer) {
        return 4;
    }

    @Override
    public void check(Layout layout, Function<Layer, Size> sizes) {
        require(
                layout.content().equals(Content.whole(sizes.apply(Layer.SIGNAL))),
                "a sharpened texture cannot have a margin");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.EXACT_FETCH);
    }

    /** Its pinchmap has the paper's parameter, for games' own shaders, and a parameter has only one define. */
    @Override
    public String derivedDefines() {
        return """
                #if defined($SLOT_SHARPENED) && defined($SLOT_PINCHMAP)
                    #undef $SLOT_PINCHMAP
                    #ifdef $signal
                        #define $SLOT_FREE_PINCH
                        uniform vec3 m_$SlotPinchReach;
                    #endif
                    #if defined($SLOT_MAY_FOLD)
                        uniform bool m_$SlotHasMargin;
                    #elif defined($SLOT_HAS_MARGIN)
                        const bool m_$SlotHasMargin = true;
                    #else
                        const bool m_$SlotHasMargin = false;
                    #endif
                    #if defined($SLOT_SMALL_PINCH) || defined($SLOT_MAY_FOLD) || defined(EXACT_FETCH)
                        #define $SLOT_EXACTLY true
                    #else
                        #define $SLOT_EXACTLY false
                    #endif
                #endif
                """;
    }

    @Override
    public Optional<ShaderGlue> glue() {
        return Optional.of(new ShaderGlue(
                "FREE_PINCH",
                "SharpenedSlot.glsllib",
                slot -> "",
                """
                SlotSharpened $slotSharp = slots_sharpened(
                        $maps, $SLOT_SIZE($signal), $at, $place,
                        m_$SlotHasMargin, m_$SlotPinchReach, $SLOT_EXACTLY);
                slots.$slotTap = $slotSharp.tap;
                vec4 $slotSharpValue = slots_sharpenedAlong(
                        slots_far$Slot(slots_filtered($signal, slots.$slotTap), $at), $maps, $signal,
                        $SLOT_SIZE($signal), $slotSharp, m_$SlotPinchReach, $SLOT_EXACTLY);
                slots_fill$Slot(slots, $slotSharpValue, $slotSharp.onEdge);""",
                "slots.color = slots_overlaid(slots.color, $maps, $slotSharp);"));
    }
}
