package io.github.pinchmap.internal.binding;

import com.jme3.material.Material;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.method.Placement;
import io.github.pinchmap.internal.method.Slot;
import io.github.pinchmap.internal.method.StretchDescription;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Warns of an ordinary texture in a slot that still holds a bake, where it is flipped, distorted or not drawn at all.
 */
public final class SwappedTextures {
    private static final Logger LOG = Logger.getLogger(Pinchmaps.class.getName());
    private static final List<SwappedTextures> SLOTS =
            Arrays.stream(Slot.values()).map(SwappedTextures::new).collect(Collectors.toList());

    /** The image that each sharpened slot began with, by its pinchmap or else its texture. Clones share both. */
    private static final Map<Texture, Image> SHARPENED = Collections.synchronizedMap(new WeakHashMap<>());

    private static final Map<Texture, Boolean> REPORTED = Collections.synchronizedMap(new WeakHashMap<>());

    private final Slot slot;
    private final String transform;
    private final String sharpened;
    private final String pinch;

    private SwappedTextures(Slot slot) {
        this.slot = slot;
        transform = slot.transformParameter();
        sharpened = slot.sharpenedParameter();
        pinch = Slots.pinchParameter(slot);
    }

    /** Takes what a slot holds now to be right. */
    public static void accept(Slot slot, Material material) {
        SwappedTextures watch = new SwappedTextures(slot);
        Texture signal = watch.signal(material);
        if (signal != null && material.getParam(watch.sharpened) != null) {
            SHARPENED.put(watch.key(material, signal), signal.getImage());
        }
    }

    /** The engine has no word of a changed parameter, so this is called for each draw. It warns once of a texture. */
    static void check(@Nullable Material material) {
        for (int at = 0; material != null && at < SLOTS.size(); at++) {
            SLOTS.get(at).checkSlot(material);
        }
    }

    private void checkSlot(Material material) {
        Texture signal = material.getParam(transform) == null ? null : signal(material);
        if (signal != null && isSwapped(material, signal) && REPORTED.put(signal, true) == null) {
            LOG.warning("The " + Slots.signalParameter(slot, material.getMaterialDef()) + " of the material "
                    + MaterialNames.title(material) + " was set to an ordinary texture while its slot holds a bake,"
                    + " so it is drawn wrongly or not at all. Call Pinchmaps.clear(material, Kind." + slot.kind()
                    + ") before setTexture.");
        }
    }

    @SuppressWarnings("ReferenceEquality") // Images are equal by their bytes, which are slow to compare.
    private boolean isSwapped(Material material, Texture signal) {
        if (material.getParam(sharpened) == null) {
            // A game may set a transform by hand, to place a texture of its own.
            return !Slots.isBaked(signal)
                    && (Slots.holdsImages(slot, material) || material.getParam(StretchDescription.OWNERS) != null);
        }
        Image first = SHARPENED.get(key(material, signal));
        if (first != null) {
            return first != signal.getImage();
        }
        // Nothing is known yet of a saved material, but that two flips are one too many.
        if (KeptTextures.isFlipped(signal)
                && !Placements.inSlot(slot, material, new Placement(false, Wrap.CLAMP, Wrap.CLAMP))
                        .flipY()) {
            return true;
        }
        accept(slot, material);
        return false;
    }

    private Texture key(Material material, Texture signal) {
        return material.getParamValue(pinch) instanceof Texture map ? map : signal;
    }

    private @Nullable Texture signal(Material material) {
        for (int at = 0; at < slot.signals().size(); at++) {
            if (material.getParamValue(slot.signals().get(at).parameter()) instanceof Texture texture) {
                return texture;
            }
        }
        return null;
    }
}
