package io.github.pinchmap.format;

import io.github.pinchmap.internal.method.MethodDescription;
import java.util.List;

/** A way of keeping a texture sharp. */
public enum Method {
    /** Bends the lookup so that it never blends across an edge. */
    PINCHMAP,
    /** Moves one point per cell onto the edges; keeps corners and junctions. */
    SILMAP,
    /** Thresholds one channel between two colours. */
    BILEVEL,
    /** Gives vector paths a cross-section in the normal slot. */
    CURVES,
    /** An ordinary texture whose rigid parts keep their size on a stretched mesh. */
    STRETCH,
    /** Keeps a drawing's own curves, so that it is exact at any zoom. */
    VECTOR,
    /** Keeps a game's own texture as it is, and adds a pinchmap that sharpens its edges. */
    SHARPENED;

    /** The layer whose texels the bake's size and content rectangle are counted in. */
    public Layer gridLayer() {
        return requiredLayers().get(0);
    }

    /** The cells across and down that show the picture, which have about the picture's proportions. */
    public Size cells(Content content) {
        return MethodDescription.of(this).cells(content);
    }

    /** The layers that every bake of this method has. */
    public List<Layer> requiredLayers() {
        return MethodDescription.of(this).requiredLayers();
    }
}
