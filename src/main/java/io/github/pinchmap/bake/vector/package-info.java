/** The vector method: a drawing's own curves, in a tree of cells. */
@NullMarked
package io.github.pinchmap.bake.vector;

import org.jspecify.annotations.NullMarked;
