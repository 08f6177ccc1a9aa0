package io.github.pinchmap.internal.method;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Silhouette maps. */
final class SilmapDescription implements MethodDescription {
    @Override
    public String title() {
        return "a silhouette map";
    }

    @Override
    public String summary() {
        return "art with corners and junctions.";
    }

    @Override
    public boolean takes(MethodOption choice) {
        return choice == MethodOption.FURTHER_MAPS || MethodDescription.super.takes(choice);
    }

    @Override
    public List<LayerUse> layers() {
        return List.of(LayerUse.SIGNAL, LayerUse.data(Layer.SILHOUETTE, "SilhouetteMap"));
    }

    @Override
    public boolean takesFarSignal() {
        return true;
    }

    /** A silhouette texel packs two cells. */
    @Override
    public void check(Layout layout, Function<Layer, Size> sizes) {
        Size grid = sizes.apply(Layer.SIGNAL);
        Size silhouette = sizes.apply(Layer.SILHOUETTE);
        require(
                silhouette.equals(new Size((grid.width() + 1) / 2, grid.height())),
                "a " + silhouette + " silhouette image does not go with a " + grid + " signal");
        require(
                layout.wrap() == Wrap.REPEAT || !layout.content().equals(Content.whole(grid)),
                "a clamped silhouette map must have a margin");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.EDGE_SOFTNESS,
                Parameter.style("Boolean", "SilhouetteNearest").inEveryPass("SILMAP_NEAREST"));
    }

    @Override
    public Optional<ShaderGlue> glue() {
        return Optional.of(new ShaderGlue("SILMAP", "SilmapSlot.glsllib", """
                SlotSignal $slotSignal;
                vec2 $slotSize = $SLOT_SIZE($signal);
                if (long_isLong($at.dx * m_$SlotTransform.xy, $at.dy * m_$SlotTransform.xy, $slotSize)) {
                    $slotSignal = slots_silmapAlong($maps, $signal, $slotSize, $at, $place);
                } else {
                    $slotSignal = slots_silmap($maps, $signal, $slotSize, $at, $place);
                    $slotSignal.value = slots_far$Slot($slotSignal.value, $at);
                }
                slots.$slotTap = $slotSignal.tap;
                slots_fill$Slot(slots, $slotSignal.value, $slotSignal.onEdge);"""));
    }
}
