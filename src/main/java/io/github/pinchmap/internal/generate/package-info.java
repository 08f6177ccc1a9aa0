/** Writes the material definitions and the slots' shader glue from the descriptions. */
@NullMarked
package io.github.pinchmap.internal.generate;

import org.jspecify.annotations.NullMarked;
