/** Fits a free pinchmap to a texture that stays as it is. It runs inside games, so it needs neither AWT nor files. */
@NullMarked
package io.github.pinchmap.internal.sharpen;

import org.jspecify.annotations.NullMarked;
