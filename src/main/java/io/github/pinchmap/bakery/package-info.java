/** The front door for tools: a source file and options in, a bake out. It uses AWT, so it is not for games. */
@NullMarked
package io.github.pinchmap.bakery;

import org.jspecify.annotations.NullMarked;
