/** Anneals single texels against the error that shows, which mends junctions and tips. */
@NullMarked
package io.github.pinchmap.bake.pinch.polish;

import org.jspecify.annotations.NullMarked;
