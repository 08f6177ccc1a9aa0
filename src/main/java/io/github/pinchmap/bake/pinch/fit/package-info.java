/** Fits the edge and the signal to the picture, and measures the error along the edges. */
@NullMarked
package io.github.pinchmap.bake.pinch.fit;

import org.jspecify.annotations.NullMarked;
