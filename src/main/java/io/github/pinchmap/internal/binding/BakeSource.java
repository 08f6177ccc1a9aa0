package io.github.pinchmap.internal.binding;

import io.github.pinchmap.format.Layer;
import java.util.Map;

/**
 * The asset paths of a loaded bake.
 *
 * @param images those that a saved material may refer to
 */
public record BakeSource(String descriptor, Map<Layer, String> images) {}
