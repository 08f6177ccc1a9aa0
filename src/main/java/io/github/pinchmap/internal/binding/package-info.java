/** Turns a bake into engine textures and material parameters. */
@NullMarked
package io.github.pinchmap.internal.binding;

import org.jspecify.annotations.NullMarked;
