/** What a source file holds, how large it may be, and the decoders of raster files, which the SVG reader uses too. */
@NullMarked
package io.github.pinchmap.internal.files;

import org.jspecify.annotations.NullMarked;
