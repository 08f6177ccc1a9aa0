package io.github.pinchmap.internal.binding;

import com.jme3.material.Material;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.internal.method.MaterialState;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.Slot;
import java.util.Objects;
import java.util.Set;

/** Tells a material what work its bakes let it skip. The picture is the same either way. */
public final class Shortcuts implements MaterialState {
    /** The loader makes the first, and the engine the second of a .j3m's or .j3o's texture. */
    private static final Set<Image.Format> READABLE = Set.of(Image.Format.RGBA8, Image.Format.ABGR8);

    private final Material material;

    private Shortcuts(Material material) {
        this.material = material;
    }

    /** Sets the shortcuts that hold, after {@link Slots#clear} has taken out those that may not. */
    public static void update(Material material) {
        Shortcuts state = new Shortcuts(material);
        for (Slot slot : Slot.values()) {
            new GridSize(slot).offer(material);
        }
        for (Method method : Method.values()) {
            MethodDescription.of(method).shortcuts(state).forEach(state::offer);
        }
    }

    /** A custom material need not know a shortcut. */
    private void offer(String parameter) {
        if (material.getMaterialDef().getMaterialParam(parameter) != null) {
            material.setBoolean(parameter, true);
        }
    }

    @Override
    public boolean has(String parameter) {
        return material.getParamValue(parameter) != null;
    }

    @Override
    public int width(String parameter) {
        return material.getParamValue(parameter) instanceof Texture texture
                ? texture.getImage().getWidth()
                : 0;
    }

    @Override
    public boolean same(String first, String second) {
        Object one = material.getParamValue(first);
        Object other = material.getParamValue(second);
        if (one instanceof Texture texture && other instanceof Texture otherTexture) {
            return same(texture.getImage(), otherTexture.getImage());
        }
        return Objects.equals(one, other);
    }

    @Override
    public String signalParameter(Slot slot) {
        return Slots.signalParameter(slot, material.getMaterialDef());
    }

    private static boolean same(Image first, Image second) {
        if (first.getWidth() != second.getWidth()
                || first.getHeight() != second.getHeight()
                || !READABLE.contains(first.getFormat())
                || !READABLE.contains(second.getFormat())) {
            return false;
        }
        int bytes = 4 * first.getWidth() * first.getHeight();
        // The two formats hold a texel's channels in opposite orders.
        int reversal = first.getFormat() == second.getFormat() ? 0 : 3;
        for (int at = 0; at < bytes; at++) {
            if (first.getData(0).get(at) != second.getData(0).get(at ^ reversal)) {
                return false;
            }
        }
        return true;
    }
}
