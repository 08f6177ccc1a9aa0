/** Puts each pinch texel on one side of the edges. */
@NullMarked
package io.github.pinchmap.bake.pinch.sides;

import org.jspecify.annotations.NullMarked;
