package io.github.pinchmap.internal.binding;

import com.jme3.material.Material;
import io.github.pinchmap.internal.method.Slot;
import io.github.pinchmap.internal.method.StretchDescription;
import java.util.List;

/**
 * What brought a material its one stretch map: a slot's bake, or the game. The map stays until all that brought one are
 * gone. The sum of their bits is a parameter, so that it is cloned and saved with the material.
 */
public record StretchOwner(int bit) {
    /** The game, for the textures that the material has. */
    public static final StretchOwner MATERIAL = new StretchOwner(4);

    /** Saved materials hold these bits, so a slot keeps its place in the order. */
    @SuppressWarnings("EnumOrdinal")
    public static StretchOwner of(Slot slot) {
        int bit = 1 << slot.ordinal();
        return new StretchOwner(bit < MATERIAL.bit ? bit : 2 * bit);
    }

    /** Takes out any earlier map, to make room for this owner's. */
    public void claim(Material material) {
        int owners = owners(material);
        removeMap(material);
        if (material.getMaterialDef().getMaterialParam(StretchDescription.OWNERS) != null) {
            material.setInt(StretchDescription.OWNERS, owners | bit);
        }
    }

    void release(Material material) {
        int owners = owners(material);
        if (owners == bit) {
            removeMap(material);
        } else if (owners != 0) {
            material.setInt(StretchDescription.OWNERS, owners & ~bit);
        }
    }

    private static void removeMap(Material material) {
        StretchDescription.OF_MAP.forEach(parameter -> Parameters.clear(material, List.of(parameter.name())));
    }

    private static int owners(Material material) {
        Integer owners = material.getParamValue(StretchDescription.OWNERS);
        return owners == null ? 0 : owners;
    }
}
