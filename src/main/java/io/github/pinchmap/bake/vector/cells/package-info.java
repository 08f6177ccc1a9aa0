/** Cuts borders into a tree of cells, and packs it. */
@NullMarked
package io.github.pinchmap.bake.vector.cells;

import org.jspecify.annotations.NullMarked;
