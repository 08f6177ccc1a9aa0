/** A pinchmap's texels and the shader's lookup on the CPU, which every stage reads through. */
@NullMarked
package io.github.pinchmap.bake.pinch.lookup;

import org.jspecify.annotations.NullMarked;
