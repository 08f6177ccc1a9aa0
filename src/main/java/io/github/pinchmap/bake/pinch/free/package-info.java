/** Fits a free pinchmap and its signal to a finer picture, and draws them on the CPU. */
@NullMarked
package io.github.pinchmap.bake.pinch.free;

import org.jspecify.annotations.NullMarked;
