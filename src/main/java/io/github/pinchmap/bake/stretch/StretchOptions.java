package io.github.pinchmap.bake.stretch;

import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Sizes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How to bake a stretch map. Immutable. */
public final class StretchOptions {
    private static final long LEAST_BYTES = 4L * Layout.MIN_SIDE * Layout.MIN_SIDE;

    final StretchModel model;
    final @Nullable Size size;
    final long maxBytes;

    private StretchOptions(StretchModel model, @Nullable Size size, long maxBytes) {
        this.model = model;
        this.size = size;
        this.maxBytes = maxBytes;
    }

    /** The rigid-region model, on a map of 256 texels along its longer side, or more where gaps are narrow. */
    public static StretchOptions defaults() {
        return new StretchOptions(StretchModel.RIGID, null, Long.MAX_VALUE);
    }

    /** These options with another model. */
    public StretchOptions withModel(StretchModel model) {
        return new StretchOptions(Objects.requireNonNull(model, "model"), size, maxBytes);
    }

    /** These options with a map of exactly this size, from 4 to 2,048 a side, in place of any budget. */
    public StretchOptions withSize(Size size) {
        if (!Sizes.suitsGrid(size)) {
            throw new IllegalArgumentException("a stretch map cannot be " + size + "; give it " + Layout.MIN_SIDE
                    + " to " + Layout.MAX_SIDE + " texels a side");
        }
        return new StretchOptions(model, size, Long.MAX_VALUE);
    }

    /** These options with a budget for the map alone, at 4 bytes a texel, in place of any size. */
    public StretchOptions withMaxBytes(long maxBytes) {
        if (maxBytes < LEAST_BYTES) {
            throw new IllegalArgumentException(
                    "a stretch map does not fit in " + maxBytes + " bytes; give it at least " + LEAST_BYTES);
        }
        return new StretchOptions(model, null, maxBytes);
    }
}
