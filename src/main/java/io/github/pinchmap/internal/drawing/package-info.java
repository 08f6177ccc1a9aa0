/** A drawing as filled outlines, with no trace of the file that it came from. */
@NullMarked
package io.github.pinchmap.internal.drawing;

import org.jspecify.annotations.NullMarked;
