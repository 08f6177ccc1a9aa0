package io.github.pinchmap.internal.binding;

import com.jme3.asset.TextureKey;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector4f;
import com.jme3.texture.Texture;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.method.Placement;
import io.github.pinchmap.internal.method.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;

/** Reads the flip and the wrap of what a slot holds, and gives them to a bake's textures. */
public final class Placements {
    private static final Logger LOG = Logger.getLogger(Pinchmaps.class.getName());

    private Placements() {}

    /** Those of the bake or the texture in a slot, or else {@code own}. Only a texture's key tells its flip. */
    public static Placement inSlot(Slot slot, Material material, Placement own) {
        Object transform = material.getParamValue(slot.transformParameter());
        Object signal = material.getParamValue(Slots.signalParameter(slot, material.getMaterialDef()));
        if (transform != null) {
            // The engine reads a .j3m's vectors as colours.
            boolean flips = transform instanceof ColorRGBA color
                    ? color.g < 0
                    : transform instanceof Vector4f vector && vector.y < 0;
            if (Slots.keepsGamesTexture(slot, material) && signal instanceof Texture kept) {
                flips = KeptTextures.tellsFlip(kept) ? flips != KeptTextures.isFlipped(kept) : own.flipY();
            } else if (signal instanceof Texture texture) {
                // A game's own definition cannot say that its texture is a sharpened one.
                flips ^= KeptTextures.isFlipped(texture);
            }
            return Placement.ofParameters(
                    flips,
                    Boolean.TRUE.equals(material.getParamValue(slot.repeatsParameter())),
                    material.getParamValue(slot.foldParameter()) instanceof Integer fold ? fold : 0);
        }
        if (signal instanceof Texture texture) {
            return new Placement(
                    texture.getKey() instanceof TextureKey key ? key.isFlipY() : own.flipY(),
                    wrap(texture, Texture.WrapAxis.S),
                    wrap(texture, Texture.WrapAxis.T));
        }
        return own;
    }

    /** Logs a warning if a bake placed as {@code own} will lie otherwise than what the slot holds. */
    public static void warnOfChange(Slot slot, Material material, Placement own, boolean isFlipKnown) {
        Placement before = inSlot(slot, material, own);
        // An earlier bake's own wrap says nothing of what the mesh needs.
        boolean wrapWasChosen = material.getParam(slot.transformParameter()) == null
                || Slots.keepsGamesTexture(slot, material)
                || material.getParam(slot.foldParameter()) != null;
        List<String> changes = new ArrayList<>();
        if (isFlipKnown && before.flipY() != own.flipY()) {
            changes.add("was loaded " + (before.flipY() ? "flipped" : "unflipped") + ", so the bake is upside down");
        }
        if (wrapWasChosen && (before.alongU() != own.alongU() || before.alongV() != own.alongV())) {
            changes.add("had the wrap " + before.wrapText() + ", where the bake has " + own.wrapText());
        }
        if (!changes.isEmpty()) {
            LOG.warning("The " + Slots.signalParameter(slot, material.getMaterialDef()) + " of the material "
                    + MaterialNames.title(material)
                    + " " + String.join(", and ", changes)
                    + ". To keep a texture's flip and wrap, call BakedTexture.replace in place of applyTo.");
        }
    }

    /** Stops a repeating bake's filter at a border where the UV is folded. A pinchmap's cells there still wrap. */
    public static Texture placed(Texture texture, Layer layer, Placement placement) {
        if (layer != Layer.PINCH && placement.alongU() != Wrap.REPEAT) {
            texture.setWrap(Texture.WrapAxis.S, Texture.WrapMode.EdgeClamp);
        }
        if (layer != Layer.PINCH && placement.alongV() != Wrap.REPEAT) {
            texture.setWrap(Texture.WrapAxis.T, Texture.WrapMode.EdgeClamp);
        }
        return texture;
    }

    /** Gives a sharpened texture or its pinchmap a wrap along each axis, unless it has that one already. */
    public static Texture wrapped(Texture texture, Placement placement) {
        for (Texture.WrapAxis axis : List.of(Texture.WrapAxis.S, Texture.WrapAxis.T)) {
            Wrap wanted = axis == Texture.WrapAxis.S ? placement.alongU() : placement.alongV();
            if (wrap(texture, axis) != wanted) {
                // A mirrored UV is folded, so it needs no more than a clamp.
                texture.setWrap(axis, wanted == Wrap.REPEAT ? Texture.WrapMode.Repeat : Texture.WrapMode.EdgeClamp);
            }
        }
        return texture;
    }

    /** A texture's wrap along one axis. */
    public static Wrap wrap(Texture texture, Texture.WrapAxis axis) {
        return switch (texture.getWrap(axis)) {
            case Repeat -> Wrap.REPEAT;
            case MirroredRepeat -> Wrap.MIRROR;
            default -> Wrap.CLAMP;
        };
    }
}
