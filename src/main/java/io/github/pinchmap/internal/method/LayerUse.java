package io.github.pinchmap.internal.method;

import io.github.pinchmap.format.Layer;
import org.jspecify.annotations.Nullable;

/**
 * How a method stores and reads one of its images.
 *
 * @param parameter the material parameter that takes it, before any slot's prefix; null for the signal, which takes
 *     the stock material's own
 * @param lowerMipsOf the layer whose mip level 1 this is. A .j3m cannot say that, so it alone uses the parameter.
 */
public record LayerUse(
        Layer layer,
        int channels,
        Reading reading,
        @Nullable String parameter,
        @Nullable Layer lowerMipsOf) {
    /** Colours or normals in the stock material's parameter. */
    static final LayerUse SIGNAL = new LayerUse(Layer.SIGNAL, 4, Reading.PICTURE, null, null);

    /** The signal's own mip level 1, where a bake has one. A .j3m gives it to {@link Slot#farParameter}. */
    static final LayerUse FAR_SIGNAL = new LayerUse(Layer.FAR, 4, Reading.PICTURE, null, Layer.SIGNAL);

    /** How a GPU must treat an image. */
    public enum Reading {
        /** Mipmapped, and sRGB in a colour bake. */
        PICTURE,
        /** Mipmapped, and never sRGB. */
        LINEAR_PICTURE,
        /** Linear, with no generated mip levels and no anisotropy. */
        DATA
    }

    static LayerUse data(Layer layer, @Nullable String parameter) {
        return new LayerUse(layer, 4, Reading.DATA, parameter, null);
    }
}
