/** Bi-level textures, after Loviscach, "Efficient Magnification of Bi-Level Textures". */
@NullMarked
package io.github.pinchmap.bake.bilevel;

import org.jspecify.annotations.NullMarked;
