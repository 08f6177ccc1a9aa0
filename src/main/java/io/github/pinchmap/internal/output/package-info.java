/** Which files an earlier run wrote, and so which may be replaced or deleted. */
@NullMarked
package io.github.pinchmap.internal.output;

import org.jspecify.annotations.NullMarked;
