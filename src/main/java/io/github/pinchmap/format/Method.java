package io.github.pinchmap.format;

import java.util.List;

/** A way of keeping a texture sharp. */
public enum Method {
    /** Bends the lookup so that it never blends across an edge. */
    PINCHMAP(Layer.PINCH, Layer.SIGNAL),
    /** Moves one point per cell onto the edges; keeps corners and junctions. */
    SILMAP(Layer.SIGNAL, Layer.SILHOUETTE),
    /** Thresholds one channel between two colours. */
    BILEVEL(Layer.LEVEL, Layer.FAR),
    /** Gives vector paths a cross-section in the normal slot. */
    CURVES(Layer.CURVES, Layer.PROFILE, Layer.FAR),
    /** An ordinary texture whose rigid parts keep their size on a stretched mesh. */
    STRETCH(Layer.SIGNAL, Layer.STRETCH);

    private final Layer gridLayer;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Layer> requiredLayers;

    Method(Layer... requiredLayers) {
        this.gridLayer = requiredLayers[0];
        this.requiredLayers = List.of(requiredLayers);
    }

    /** The layer whose texels the bake's size and content rectangle are counted in. */
    public Layer gridLayer() {
        return gridLayer;
    }

    /** The cells across and down that show the picture, which have about the picture's proportions. */
    public Size cells(Content content) {
        return this == CURVES
                ? new Size(content.width() / 2 - 1, content.height() / 3 - 1)
                : new Size(content.width(), content.height());
    }

    /** The bytes per texel of one of this method's layers. */
    int channels(Layer layer) {
        return layer == Layer.LEVEL || (layer == Layer.FAR && this == BILEVEL) ? 1 : 4;
    }

    /** The layers that every bake of this method has. */
    public List<Layer> requiredLayers() {
        return requiredLayers;
    }
}
