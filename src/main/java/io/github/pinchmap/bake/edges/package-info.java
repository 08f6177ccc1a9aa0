/** Finds a picture's sharp edges, for every method that keeps them. */
@NullMarked
package io.github.pinchmap.bake.edges;

import org.jspecify.annotations.NullMarked;
