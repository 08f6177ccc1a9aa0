/** Works out what shows where a given set of outlines overlap. */
@NullMarked
package io.github.pinchmap.bake.vector.paint;

import org.jspecify.annotations.NullMarked;
