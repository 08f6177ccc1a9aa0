package io.github.pinchmap;

import com.jme3.material.Material;
import java.util.List;

/** What brought a material its one stretch map. The map stays until all that brought one are gone. */
enum StretchOwner {
    COLOR_SLOT(1),
    NORMAL_SLOT(2),
    MATERIAL(4);

    /** The sum of the owners' bits. It is a parameter so that it is cloned and saved with the material. */
    static final String PARAMETER = "StretchOwners";

    private static final List<String> OWNED =
            List.of(PARAMETER, "StretchMap", "StretchRange", "StretchTransform", "StretchRepeats");

    private final int bit;

    StretchOwner(int bit) {
        this.bit = bit;
    }

    static StretchOwner of(Slot slot) {
        return slot == Slot.COLOR ? COLOR_SLOT : NORMAL_SLOT;
    }

    int bit() {
        return bit;
    }

    /** Takes out any earlier map, to make room for this owner's. */
    void claim(Material material) {
        int owners = owners(material);
        Parameters.clear(material, OWNED);
        if (material.getMaterialDef().getMaterialParam(PARAMETER) != null) {
            material.setInt(PARAMETER, owners | bit);
        }
    }

    void release(Material material) {
        int owners = owners(material);
        if (owners == bit) {
            Parameters.clear(material, OWNED);
        } else if (owners != 0) {
            material.setInt(PARAMETER, owners & ~bit);
        }
    }

    private static int owners(Material material) {
        Integer owners = material.getParamValue(PARAMETER);
        return owners == null ? 0 : owners;
    }
}
