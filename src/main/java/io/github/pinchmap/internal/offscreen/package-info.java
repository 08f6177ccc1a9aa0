/** The real engine with no window, for the command line, the benchmark and the tests. */
@NullMarked
package io.github.pinchmap.internal.offscreen;

import org.jspecify.annotations.NullMarked;
