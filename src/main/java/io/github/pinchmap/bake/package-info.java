/** What the methods' bakers share: options, grids, edge finding and solvers. */
@NullMarked
package io.github.pinchmap.bake;

import org.jspecify.annotations.NullMarked;
