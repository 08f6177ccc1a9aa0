/** Turns overlapping outlines into the borders between visible paints. */
@NullMarked
package io.github.pinchmap.bake.vector.map;

import org.jspecify.annotations.NullMarked;
