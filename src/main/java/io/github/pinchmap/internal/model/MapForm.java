package io.github.pinchmap.internal.model;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;

/** What a map becomes. */
public sealed interface MapForm {
    /** Its texture memory, without lower mip levels. */
    long bytes();

    /** The map as it was. */
    record Original(long bytes) implements MapForm {}

    /** A compressed map without its finest mip levels. */
    record LowerMip(int level, Size size, long bytes) implements MapForm {}

    /** A smaller ordinary texture, upright. */
    record Smaller(Texels texels) implements MapForm {
        @Override
        public long bytes() {
            return texels.bytes().length;
        }
    }

    /** A further layer of the bake that its materials' colour became. */
    record Following(MapRole role, Texels texels) implements MapForm {
        @Override
        public long bytes() {
            return texels.bytes().length;
        }
    }

    /** A bake. */
    record Baked(Bake bake) implements MapForm {
        @Override
        public long bytes() {
            return bake.bytes();
        }
    }
}
