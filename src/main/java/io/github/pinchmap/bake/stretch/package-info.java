/** Stretch maps, after Geisler, "Variable Stretch Textures on the GPU": two bakers and the CPU decoder. */
@NullMarked
package io.github.pinchmap.bake.stretch;

import org.jspecify.annotations.NullMarked;
