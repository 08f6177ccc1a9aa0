/** Before the bake: widens hairlines, and offers ways to lay the grid over the picture. */
@NullMarked
package io.github.pinchmap.bake.pinch.layout;

import org.jspecify.annotations.NullMarked;
