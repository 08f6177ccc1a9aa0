/** Reads a game's own textures as the engine loads them and as a graphics card sees them. */
@NullMarked
package io.github.pinchmap.internal.texture;

import org.jspecify.annotations.NullMarked;
