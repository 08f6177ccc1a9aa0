/** Turns the files that artists have into pictures and curves. It uses AWT, so it is for tools and not for games. */
@NullMarked
package io.github.pinchmap.source;

import org.jspecify.annotations.NullMarked;
