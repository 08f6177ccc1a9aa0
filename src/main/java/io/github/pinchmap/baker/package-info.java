/** Bakes a picture in memory: picks a method and a size, bakes, and measures the result. */
@NullMarked
package io.github.pinchmap.baker;

import org.jspecify.annotations.NullMarked;
