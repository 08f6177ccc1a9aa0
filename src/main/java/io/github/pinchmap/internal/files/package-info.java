/** What a source file holds, and how large it may be. The raster and SVG readers share it. */
@NullMarked
package io.github.pinchmap.internal.files;

import org.jspecify.annotations.NullMarked;
