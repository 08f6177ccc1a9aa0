/** Sizes, channels and colour encodings, between the pictures of raster and the texels of format. */
@NullMarked
package io.github.pinchmap.internal.pixels;

import org.jspecify.annotations.NullMarked;
