/** The words of a vector image, which the baker writes and the loader checks. */
@NullMarked
package io.github.pinchmap.internal.vector;

import org.jspecify.annotations.NullMarked;
