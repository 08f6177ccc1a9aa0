/** Pictures in memory: resampling, colour spaces and error measures. */
@NullMarked
package io.github.pinchmap.raster;

import org.jspecify.annotations.NullMarked;
