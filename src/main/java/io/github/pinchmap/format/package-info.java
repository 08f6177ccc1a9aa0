/** A bake as plain data, and the descriptor that stands for it on disk. */
@NullMarked
package io.github.pinchmap.format;

import org.jspecify.annotations.NullMarked;
