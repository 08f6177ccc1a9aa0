/** One description for each method and each slot, which the format, the binding and the materials follow. */
@NullMarked
package io.github.pinchmap.internal.method;

import org.jspecify.annotations.NullMarked;
