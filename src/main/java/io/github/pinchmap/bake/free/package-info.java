/** Draws a free pinchmap on the CPU. */
@NullMarked
package io.github.pinchmap.bake.free;

import org.jspecify.annotations.NullMarked;
