/** Tarini and Cignoni, "Pinchmaps: textures with customizable discontinuities". */
@NullMarked
package io.github.pinchmap.bake.pinch;

import org.jspecify.annotations.NullMarked;
